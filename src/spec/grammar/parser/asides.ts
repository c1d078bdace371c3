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
    const end =
      reasonEnd(tokens, at) ?? parenthesisEnd(tokens, at) ?? exampleEnd(tokens, at) ?? closingEnd(tokens, at);
    const token = tokens[at];
    if (end === undefined && token && !idle.includes(token.text)) {
      kept.push(token);
    }
    at = end ?? at + 1;
  }
  return withPronounsFilled(kept);
}

/** "It MUST start with `/` and MUST NOT end with one." */
function withPronounsFilled(tokens: Token[]): Token[] {
  if (tokens.at(-1)?.word !== "one" || tokens.at(-2)?.word !== "with") {
    return tokens;
  }
  const start = tokens.findIndex(({ word }) => word === "with") + 1;
  const end = tokens.findIndex(({ word }, at) => at > start && /^(and|but|,)$/.test(word));
  return end < 0 ? tokens : [...tokens.slice(0, -1), ...tokens.slice(start, end)];
}

function wordsFrom(tokens: readonly Token[], start: number, count: number): string {
  return tokens
    .slice(start, start + count)
    .map(({ word }) => word || "`")
    .join(" ");
}

export function isHarmless(tokens: readonly Token[]): boolean {
  return !tokens.some(({ word }) => qualifying.test(word));
}

/** "To fit on a label, it MUST …". "To be listed, it MUST" is a condition. */
function reasonEnd(tokens: readonly Token[], at: number): number | undefined {
  const opensReason =
    at === 0 &&
    /^(because|since|to|for|in)$/.test(tokens[0]?.word ?? "") &&
    /^(because|since (it|this|they)|(in order )?to (fit|(avoid|prevent) (collisions|conflicts|clashes|ambiguity|confusion|overflow|abuse))|for (\w+ )?(compatibility|security|safety|readability|simplicity|consistency) (,|with|reasons))( |$)/.test(
      wordsFrom(tokens, 0, 5),
    );
  const comma = opensReason ? tokens.findIndex(({ word }) => word === ",") : -1;
  return comma > 0 && isHarmless(tokens.slice(0, comma)) ? comma + 1 : undefined;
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
  // "3600 (one hour)".
  const isConverted =
    before?.kind === "number" &&
    inside.length === 2 &&
    /^(\d+|an?|one|two) (second|minute|hour|day|week|month|year|[kmg]i?b)s?$/.test(words);
  const isGloss =
    (before?.kind === "literal" || before?.kind === "number") &&
    inside.every(({ kind, word }) => kind === "word" && !/^(or|and|in|case|optional\w*|\w+ly)$/.test(word)) &&
    /^(be|are|is|of|either|or|and|,|:|-)$/.test(tokens[at - 2]?.word ?? "") &&
    !tokens.slice(0, at).some(({ word }) => /^(between|maximum|minimum|length|multiple)$/.test(word));
  return (isExample || isSpelledOut || isConverted || isGloss) && isHarmless(inside) ? close + 1 : undefined;
}

/** ", for example `a` or `b`". */
function exampleEnd(tokens: readonly Token[], at: number): number | undefined {
  const lead = /^(?:[,;—] )?(?:e\.g|for example|for instance|such as|as in)(?: [,:])? (?=[`\d-])/.exec(
    wordsFrom(tokens, at, 5),
  );
  // "Not a URL such as `a`" bans only some URLs.
  if (
    lead === null ||
    at === 0 ||
    (lead[0].includes("such") && tokens.slice(0, at).some(({ word }) => word === "not"))
  ) {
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
  const isReason =
    /^([,—] )?(because|so that|in order to|to (avoid|prevent|ensure))\b|^, (since|as (it|this|they))\b/.test(
      words,
    );
  // "; longer ones MUST be rejected" only draws the consequence.
  const isConsequence =
    /^(;|, and) (\w+er|(any|all) other|other|anything else)( \w+)? ((must be|shall be|is|are) (rejected|invalid|an error|forbidden|not (allowed|permitted|valid|accepted))|(must|shall) not (be used|appear))$/.test(
      wordsFrom(rest, 0, 10),
    );
  // `readDefault` reads this part.
  const isDefault = /^((, )?and defaults to|; the default is) (`|-?[\d.]+|true|false)$/.test(words);
  // ", where 1 is Monday", of a number that the sentence has given.
  const isLegend =
    /^, (where|with) -?\d+ (is|being|means|meaning) /.test(words) &&
    tokens.slice(0, at).some(({ word }) => word === rest[2]?.word) &&
    isHarmless(rest.slice(3));
  const isIdle =
    isConsequence ||
    isDefault ||
    isLegend ||
    /^(;|, (and|but)) (their |the )?order (is (not significant|insignificant|irrelevant|not important)|does not matter)$/.test(
      wordsFrom(rest, 0, 9),
    ) ||
    /^(, and|[,;]|and) (no other values?|nothing else)( (is|are) (allowed|permitted|valid|accepted))?$/.test(
      wordsFrom(rest, 0, 9),
    ) ||
    /^(, )?(too|as well)$|^[,;] ((and )?(it is )?ignored otherwise|otherwise (it is )?ignored)$|^[,;] ((and|which) (is|are) )?case sensitive$/.test(
      words,
    );
  const demands = rest.some(
    ({ word, text }) =>
      /^(MUST|SHALL|SHOULD|REQUIRED)$/.test(text) || /^(unless|except|but|if|when|;|and|or)$/.test(word),
  );
  return isIdle || (isReason && !demands) ? tokens.length : undefined;
}
