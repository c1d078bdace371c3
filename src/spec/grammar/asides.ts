import type { Token } from "./tokens.js";

// The parts of a sentence that explain it and demand nothing: examples, reasons, glosses. None is dropped
// if it has a word that could limit or extend the demand.

const qualifying =
  /^(must|shall|should|may|can|required|if|when|unless|except|only|but|however|otherwise|least|most|max|maximum|min|minimum|up|than|inclusive|exclusive|included|excluded|insensitive|insensitively|ignoring|regardless|any|also|not)$/;
const idle = ["also", "always", "likewise", "simply", "therefore", "itself", "actually"];
const characterNames =
  /^(space|hyphen|dash|underscore|dot|period|slash|backslash|colon|semicolon|comma|sign|symbol|mark|hash|asterisk|tilde|character)(e?s)?$/;

export function withoutAsides(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const end = parenthesisEnd(tokens, at) ?? exampleEnd(tokens, at) ?? closingEnd(tokens, at);
    const token = tokens[at];
    if (end === undefined && token && !idle.includes(token.text)) {
      kept.push(token);
    }
    at = end ?? at + 1;
  }
  return kept;
}

function wordsFrom(tokens: readonly Token[], start: number, count: number): string {
  return tokens
    .slice(start, start + count)
    .map(({ word }) => word || "`")
    .join(" ");
}

function isHarmless(tokens: readonly Token[]): boolean {
  return !tokens.some(({ word }) => qualifying.test(word));
}

function parenthesisEnd(tokens: readonly Token[], at: number): number | undefined {
  const close =
    tokens[at]?.word === "(" ? tokens.findIndex(({ word }, index) => index > at && word === ")") : -1;
  if (close < 0) {
    return undefined;
  }
  const inside = tokens.slice(at + 1, close);
  const [words, before] = [wordsFrom(inside, 0, inside.length), tokens[at - 1]];
  const isExample =
    /^(e\.g|for (example|instance)|such as|see (?!rfc|iso)|(the )?default|case sensitive$)/.test(words);
  // "A slash (`/`)", "digits (0-9)".
  const isSpelledOut =
    (characterNames.test(before?.word ?? "") &&
      words === "`" &&
      /^"?\W"?$|^"?_"?$/.test(inside[0]?.text ?? "")) ||
    (/^digits?$/.test(before?.word ?? "") &&
      (words === "0 to 9" || inside[0]?.text === "0-9") &&
      inside.length <= 3);
  // "`-1` (no limit)", among listed values.
  const isGloss =
    (before?.kind === "literal" || before?.kind === "number") &&
    inside.every(({ kind, word }) => kind === "word" && !/^(or|and|in|case|optional\w*|\w+ly)$/.test(word)) &&
    /^(be|are|is|of|either|or|and|,|:|-)$/.test(tokens[at - 2]?.word ?? "") &&
    !tokens.slice(0, at).some(({ word }) => /^(between|maximum|minimum|length|multiple)$/.test(word));
  return (isExample || isSpelledOut || isGloss) && isHarmless(inside) ? close + 1 : undefined;
}

/** ", for example `a` or `b`". */
function exampleEnd(tokens: readonly Token[], at: number): number | undefined {
  const lead = /^(?:[,;—] )?(?:e\.g|for example|for instance|such as|as in)(?: [,:])? (?=[`\d-])/.exec(
    wordsFrom(tokens, at, 5),
  );
  if (lead === null || at === 0) {
    return undefined;
  }
  const isValue = (index: number): boolean => ["literal", "number"].includes(tokens[index]?.kind ?? "");
  let end = at + lead[0].trim().split(" ").length + 1;
  for (;;) {
    const separator =
      /^(, (or|and)|,|or|and)(?= )/.exec(wordsFrom(tokens, end, 3))?.[0].split(" ").length ?? 0;
    if (separator === 0 || !isValue(end + separator)) {
      break;
    }
    end += separator + 1;
  }
  if (end < tokens.length && !/^[,;)]$/.test(tokens[end]?.word ?? "")) {
    return undefined;
  }
  // An example between commas takes both with it.
  return /^, (must|shall|should)\b/.test(wordsFrom(tokens, end, 2)) ? end + 1 : end;
}

/** A reason or an idle phrase at the end. */
function closingEnd(tokens: readonly Token[], at: number): number | undefined {
  if (at === 0 || !/^([,;—]|since|because|so|to|in|too|as|and)$/.test(tokens[at]?.word ?? "")) {
    return undefined;
  }
  const rest = tokens.slice(at);
  const words = wordsFrom(rest, 0, 6);
  const isReason = /^([,—] )?(because|so that|in order to|to (avoid|prevent|ensure))\b|^, since\b/.test(
    words,
  );
  const isIdle =
    /^(, and|[,;]|and) (no other values?|nothing else)( (is|are) (allowed|permitted|valid|accepted))?$/.test(
      wordsFrom(rest, 0, 9),
    ) || /^(, )?(too|as well)$|^[,;] ((and|which) (is|are) )?case sensitive$/.test(words);
  const demands = rest.some(
    ({ word, text }) =>
      /^(MUST|SHALL|SHOULD|REQUIRED)$/.test(text) || /^(unless|except|but|if|when|;|and|or)$/.test(word),
  );
  return isIdle || (isReason && !demands) ? tokens.length : undefined;
}

const hedges =
  /^(default|defaults|example|examples|typical|usual|normal|common|recommended|suggested|preferred|often|sometimes|e\.g|not|no|never|was|were|\w+ly)$/;

/** Splits "The package name (MUST be lowercase)" into the words that name the field and what is said of it. */
export function splitOpening(tokens: readonly Token[]): { opening: Token[]; rest: Token[] } | undefined {
  const end = tokens.findIndex(({ kind }) => kind !== "word");
  const [opening, mark] = [tokens.slice(0, end), tokens[end]?.word ?? ""];
  const words = opening.map(({ word }) => word);
  const isName =
    end >= 2 &&
    isHarmless(opening) &&
    !words.some((word) => hedges.test(word)) &&
    !/^(for|in|on|at|with|without|by|after|before|once|while|where|whenever|during|under|as|to|from|given)$/.test(
      words[0] ?? "",
    );
  if (!isName || !/^[(,;:—-]$/.test(mark) || (mark === "(" && tokens.at(-1)?.word !== ")")) {
    return undefined;
  }
  const rest = tokens.slice(end + 1, mark === "(" ? -1 : undefined);
  if (rest[0]?.word !== "which") {
    return { opening, rest };
  }
  // In "The path of a file, which MUST NOT be empty", it can be either.
  const hasOneNoun = !words.slice(1).some((word) => /^(of|to|for|in|on|from|with|by|an?|the)$/.test(word));
  return hasOneNoun ? { opening, rest: rest.slice(1) } : undefined;
}
