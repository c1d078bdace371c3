import type { FieldType, FormatField } from "../format/format.js";
import type { Prose } from "./prose.js";

/**
 * The fixed phrases through which plain English becomes a constraint. CONTRIBUTING.md lists them.
 * Where a phrase has two forms, the second is the one that older texts use.
 */
export const objectPhrases = {
  extensible: /^This object MAY (?:carry|be extended with) /,
  open: /^This object is open\b/,
  keys: /(?:\bkeys\b[^`]* MUST match|MUST use keys that match)[^`]*`([^`]+)`/,
} as const;

/** How a section that defines no object says what a link to it stands for. */
export const sectionTypePhrase = /^An? [\w -]+ is an? `(string|boolean|integer|number)`/;

const presenceMarks: Record<string, FormatField["presence"]> = {
  REQUIRED: "required",
  RECOMMENDED: "recommended",
  "NOT RECOMMENDED": "discouraged",
};

export interface Mark {
  keyword: string;
  presence: FormatField["presence"];
  /** Where the rest of the description starts, in the plain text. */
  end: number;
}

/** The bold keyword with which a description opens. */
export function readMark(description: Prose): Mark | undefined {
  const opensBold = description.pieces.some(
    ({ token, start }) => start === 0 && token.type === "strong_open",
  );
  const [whole = "", keyword = ""] =
    /^(REQUIRED|(?:NOT )?RECOMMENDED)\b[.:]?\s*/.exec(description.text) ?? [];
  const presence = presenceMarks[keyword];
  return opensBold && presence ? { keyword, presence, end: whole.length } : undefined;
}

export interface PhraseContext {
  field: FormatField;
  siblingNames: string[];
  /** The type of the object that has this title. */
  objectType(title: string): FieldType | undefined;
}

interface FieldPhrase {
  pattern: RegExp;
  /** Gives the constraint, or says why the phrase makes no sense here. */
  read(captured: string[], context: PhraseContext): Partial<FormatField> | string;
}

export const fieldPhrases: FieldPhrase[] = [
  {
    pattern: /^(?:Defaults to|Default value is) `([^`]+)`/,
    read: ([value = ""]) => ({ default: parseDefault(value) }),
  },
  {
    pattern:
      /^(?:It |Value |This )?(MUST|SHOULD) be (?:in the (?:format|form) of )?(a URL|an email address)\.?$/,
    read: ([level, what]) => ({
      format: { name: what === "a URL" ? "uri" : "email", level: level === "MUST" ? "MUST" : "SHOULD" },
    }),
  },
  {
    pattern: /^It MUST NOT be empty\.?$/,
    read: () => ({ nonEmpty: true }),
  },
  {
    pattern: /^It MUST match `([^`]+)`\.?$/,
    read: ([pattern = ""]) => patternFault(pattern) ?? { pattern },
  },
  {
    pattern: /^It MUST be a semantic version(?: with major version (\d+))?\.?$/,
    read: ([major]) => ({ pattern: semanticVersionPattern(major) }),
  },
  {
    pattern: /^Its keys MUST match `([^`]+)`\.?$/,
    read: ([pattern = ""], { field }) => patternFault(pattern) ?? { keys: { pattern, anchor: field.anchor } },
  },
  {
    pattern:
      /^It MUST NOT appear together with `([^`]+)`\.?$|`([^`]+)` field and `([^`]+)` field are mutually exclusive/,
    read: (names, { field, siblingNames }) => {
      const other = names.find((name) => name !== undefined && name !== field.name) ?? field.name;
      const isSibling = other !== field.name && siblingNames.includes(other);
      return isSibling ? { excludes: other } : `This object has no other field named "${other}".`;
    },
  },
  {
    pattern: /^Its `([^`]+)` MUST be an? (.+ Object)\.?$/,
    read: ([field = "", title = ""], { objectType }) => {
      const type = objectType(title);
      return type ? { narrows: { field, type } } : `The text defines no "${title}".`;
    },
  },
];

/** Says why a pattern does not compile in the way that validators compile it. */
export function patternFault(pattern: string): string | undefined {
  try {
    new RegExp(pattern, "u");
    return undefined;
  } catch (error) {
    return `${(error as SyntaxError).message}.`;
  }
}

/** JSON where it parses, so that `false` is a boolean; otherwise a string written without its quotes. */
function parseDefault(written: string): FormatField["default"] {
  try {
    return JSON.parse(written);
  } catch {
    return written;
  }
}

function semanticVersionPattern(major: string | undefined): string {
  const number = "(0|[1-9][0-9]*)";
  const identifier = "(0|[1-9][0-9]*|[0-9]*[A-Za-z-][0-9A-Za-z-]*)";
  const preRelease = `(-${identifier}(\\.${identifier})*)?`;
  const build = "(\\+[0-9A-Za-z-]+(\\.[0-9A-Za-z-]+)*)?";
  return `^${major ?? number}\\.${number}\\.${number}${preRelease}${build}$`;
}
