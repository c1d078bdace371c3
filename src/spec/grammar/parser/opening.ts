import { isHarmless } from "./asides.js";
import type { Token } from "./tokens.js";

// "The package name (MUST be lowercase)" is two sentences in one: words that describe the field, and a demand.
// The first part demands nothing, so it need not be understood, as long as it cannot limit the second.

const hedges =
  /^(defaults?|examples?|typical|usual|normal|common|recommended|suggested|preferred|good|best|ideal|sensible|reasonable|popular|tested|often|sometimes|e\.g|no|never|was|were|\w+(ally|ely|tly))$/;
const prepositions =
  /^(for|in|on|at|with|without|by|after|before|once|while|where|whenever|during|under|as|to|from|given|of)$/;
const pointers = /^(path|url|uri|name|id|identifier|reference|link|location|address|key|index)s?$/;

/** Something else is made from such a value, or found through it. */
const sources = /^(template|pattern|prefix|suffix|variable|expression|selector|query|holding|containing)s?$/;

/** Things that can be empty or long, or have a form, just as a value can. */
const valueLike =
  /^(file|director|folder|list|array|map|column|field|propert|message|document|queue|table|key|body|text|string|value|variable|header|script|template|page|image|group|parameter|secret|setting)(y|ies|s)?$/;

export interface Split {
  /** The number of tokens that only describe. */
  length: number;
  rest: Token[];
}

export function splitOpening(
  tokens: readonly Token[],
  isFirstSentence: boolean,
  fieldName: string,
): Split | undefined {
  const relative = tokens.findIndex((_, at) => isJoint(tokens, at));
  const length =
    relative > 0 ? relative : tokens.findIndex(({ kind, word }) => kind !== "word" && word !== "'s");
  const opening = tokens.slice(0, Math.max(length, 0));
  const words = opening.map(({ word }) => word);
  const [mark = "", next = ""] = tokens.slice(length, length + 2).map(({ word }) => word);
  const isRelative = next === "which" && mark === ",";
  // "When the offer ends, which MUST be a date" opens with no condition.
  const plain = isRelative && /^(when|where)$/.test(words[0] ?? "") ? opening.slice(1) : opening;
  const isOfField = /^(it|this)$/.test(words[0] ?? "");
  const isDescription =
    length >= 2 &&
    isHarmless(plain) &&
    plain.every(({ kind, word }) => kind !== "number" && !hedges.test(word)) &&
    !prepositions.test(plain[0]?.word ?? "") &&
    (isOfField || (isFirstSentence && (isRelative || !hasOwnVerb(words))));
  if (!isDescription) {
    return undefined;
  }
  if (isRelative || mark === "that" || mark === "of") {
    const isSure = isRelative
      ? !pointsAtValue(words, tokens.slice(length))
      : namesOneThing(words, tokens.slice(length));
    return isSure ? { length, rest: tokens.slice(length + (isRelative ? 2 : 1)) } : undefined;
  }
  // "Free tier: at most 5" is one case among several, and "It is decoded and MUST …" speaks of the result.
  const isLabel =
    mark === ":" &&
    !/^(an?|the)$/.test(words[0] ?? "") &&
    !words.some((word) => word === "of" || fieldName.toLowerCase().includes(word));
  const isChanged =
    isOfField && words.some((word) => /ed$/.test(word) && !/^(used|displayed|printed)$/.test(word));
  if (isLabel || isChanged) {
    return undefined;
  }
  if (mark === "(") {
    return tokens.at(-1)?.word === ")" ? { length, rest: tokens.slice(length + 1, -1) } : undefined;
  }
  const width = next === "and" || next === "but" ? 2 : 1;
  return /^([,;:—-]|and)$/.test(mark) ? { length, rest: tokens.slice(length + width) } : undefined;
}

/** ", which MUST", "and MUST", "that MUST", "of at most". */
function isJoint(tokens: readonly Token[], at: number): boolean {
  if (!/^(,|and|that|of)$/.test(tokens[at]?.word ?? "")) {
    return false;
  }
  const words = tokens.slice(at, at + 4).map(({ word }) => word);
  return /^((, which|(, )?and( it)?|that) (must|shall|should)|of (at (most|least)|up to|no (more|fewer)|exactly|\d+ to))\b/.test(
    words.join(" "),
  );
}

/** "The slug is made from it" has a subject of its own. In "Text that is shown", the verb is not the sentence's. */
function hasOwnVerb(words: readonly string[]): boolean {
  const verb = words.findIndex((word) => /^(is|are|has|have|will)$/.test(word));
  return verb >= 0 && !words.slice(0, verb).some((word) => /^(that|which|who|what|how|whether)$/.test(word));
}

/** In "The path of a file, which MUST NOT be empty", it can be either. */
function pointsAtValue(words: readonly string[], rest: readonly Token[]): boolean {
  const preposition = words.findIndex((word) => prepositions.test(word));
  const isPointer = preposition > 0 && pointers.test(words[preposition - 1] ?? "");
  // Only a name ends in `.png`, or starts with `/`.
  const isOnName = rest.some(
    ({ kind, text, word }) => word === "match" || (kind === "literal" && /^"?[./]/.test(text)),
  );
  const hasVerb = /^(it|this)$/.test(words[0] ?? "") || /^\w+s (an?|the|to) /.test(words.join(" "));
  return (
    hasVerb ||
    words.slice(0, -1).some((word) => sources.test(word)) ||
    (isPointer && !isOnName && valueLike.test(words.at(-1) ?? ""))
  );
}

/** "A code that MUST match" limits the code, but "The fields that MUST be present" only says which are meant. */
function namesOneThing(words: readonly string[], rest: readonly Token[]): boolean {
  const isOnForm = !rest.some(({ word }) => /^(present|absent|appear|exist|set|\w+ed)$/.test(word));
  return (
    /^an?$/.test(words[0] ?? "") &&
    !words.some((word) => prepositions.test(word)) &&
    isOnForm &&
    !/^(file|document|page)$/.test(words.at(-1) ?? "")
  );
}
