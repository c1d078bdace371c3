import type { FormatField } from "../format/format.js";
import type { Prose } from "./prose.js";

export const presenceByKeyword: Readonly<Record<string, FormatField["presence"]>> = {
  REQUIRED: "required",
  RECOMMENDED: "recommended",
  "NOT RECOMMENDED": "discouraged",
};

export interface Mark {
  /** In capitals, however it was written. */
  keyword: string;
  presence: FormatField["presence"];
  /** Where the rest of the description starts, in the plain text. */
  end: number;
}

/** What follows the keyword when the mark holds only sometimes. The rest is a description. */
const conditionOpenings = [
  // **REQUIRED** for jars; **REQUIRED** (in version 2)
  /^[\s,(—–-]*(?:if|iff|when|whenever|unless|where|wherever|only|for|in(?! (?:every|all) cases?\b)|on|with|without|except|provided|as|while|until|since|from|by|under|given|once|together|alongside|or|but|depending|and)\b/,
  // **REQUIRED**: if it is red
  /^[.:]\s*\(?(?:if|when|unless|only|except)\b/,
  // **REQUIRED**. If `kind` is `"red"`. A comma would start the main clause of a sentence of its own.
  /^[.:]?\s*\(?(?:If|IF|Unless|UNLESS|Except|Only (?:if|when)|(?:When|WHEN)(?= (?:the )?□))\b[^,.]*(?:\.|$)/,
];

/** The bold keyword with which a description opens, unless a condition follows it. */
export function readMark(description: Prose): Mark | undefined {
  const opening = readOpening(description);
  return opening?.isConditional === false ? opening.mark : undefined;
}

/** Whether a description opens like "**REQUIRED** if …". */
export function hasConditionalMark(description: Prose): boolean {
  return readOpening(description)?.isConditional === true;
}

function readOpening({ masked, pieces }: Prose): { mark: Mark; isConditional: boolean } | undefined {
  const [whole = "", written = ""] = /^(required|(?:not )?recommended)\b[.:]?\s*/i.exec(masked) ?? [];
  const keyword = written.toUpperCase();
  const presence = presenceByKeyword[keyword];
  if (!presence || !pieces.some(({ token, start }) => start === 0 && token.type === "strong_open")) {
    return undefined;
  }
  const rest = masked.slice(written.length);
  const isConditional = conditionOpenings.some((opening) => opening.test(rest));
  const boldEnd = pieces.find(({ token }) => token.type === "strong_close")?.start ?? 0;
  // Neither "**Required scopes** are listed" nor "**Required** scopes of the call" has a mark.
  const goesOn = boldEnd > whole.length || /^ [a-z]/.test(rest);
  const isPhrase = written !== keyword && goesOn && !/^[.:]/.test(rest);
  const isDenied = /^: ?(?:no|false)\b(?! \w)/i.test(rest);
  return isDenied || (isPhrase && !isConditional)
    ? undefined
    : { mark: { keyword, presence, end: whole.length }, isConditional };
}
