import { list } from "../../text/words.js";
import { readSentence } from "./grammar.js";
import { fieldNamed } from "./meaning/target.js";
import { tokensOf } from "./parser/tokens.js";
import type { SentenceContext, SentenceText } from "./reading.js";

/** What a sentence has to offer to a model wording. */
interface Parts {
  /** In lower case, without its code spans. */
  words: string;
  numbers: string[];
  /** Code spans that name other fields, and the rest of them. */
  fields: string[];
  values: string[];
}

const opensWithCondition =
  /^(?:If|When|Unless|Where) (?!(?:it is )?(?:present|provided|specified|given|set)\b)/;

/** Each completes "It MUST …", where the sentence has its cue and the parts that it needs. */
const models: readonly [cue: RegExp, predicate: (parts: Parts) => string | undefined][] = [
  [
    /exclu|together|not .*both|conflict|instead/,
    ({ fields: [field] }) => field && `NOT appear together with ${field}`,
  ],
  [
    /between|range/,
    ({ numbers: [low, high], words }) => high && `be between ${low} and ${high}${unitIn(words)}`,
  ],
  [
    /least|minimum|not .*(fewer|less|short|below)/,
    ({ numbers: [n], words }) => n && `be at least ${n}${unitIn(words)}`,
  ],
  [
    /most|maximum|limit|not .*(more|exceed|longer|above|past|beyond|over)/,
    ({ numbers: [n], words }) => n && `be at most ${n}${unitIn(words)}`,
  ],
  [/duplicat|twice|repeat|unique|distinct/, () => "NOT contain duplicates"],
  [/regular expression|regex|pattern/, ({ values: [pattern] }) => pattern && `match ${pattern}`],
  [
    /(start|begin)s? with|prefix/,
    ({ values: [prefix], words }) => prefix && `${notIn(words)}start with ${prefix}`,
  ],
  [/ends? (with|in)|suffix/, ({ values: [suffix], words }) => suffix && `${notIn(words)}end with ${suffix}`],
  [
    /one of|either|values/,
    ({ values, words }) => (values.length > 1 ? `${notIn(words)}be ${list(values, "or")}` : undefined),
  ],
  [/e-?mail/, () => "be an email address"],
  [/(ur[li])[ -]reference|relative (ur[li]|reference)/, () => "be a URI reference"],
  [/\b(be|form of) an? (\w+ )?ur[li]\b/, () => "be a URL"],
  [/timestamp|date-time/, () => "be an RFC 3339 date-time"],
  [/not .*\b(empty|blank)/, () => "NOT be empty"],
];

/**
 * A sentence that compiles here and is near to one that does not: the same words with another subject, the
 * same without its end, or a model wording with the sentence's own numbers and values.
 */
export function nearestWording(sentence: SentenceText, context: SentenceContext): string | undefined {
  const keyword = /\b(MUST|SHALL|SHOULD|must|shall|should)\b/.exec(sentence.masked);
  const level = keyword?.[0].toUpperCase() === "SHOULD" ? "SHOULD" : "MUST";
  const parts = partsOf(sentence, context);
  const predicates = [
    ...(keyword ? shortenings(sentence, keyword.index + keyword[0].length) : []),
    ...models.flatMap(([cue, predicate]) => (cue.test(parts.words) ? (predicate(parts) ?? []) : [])),
  ];
  const candidates = [
    ...predicates.flatMap((predicate) =>
      subjectsFor(context, parts).map((subject) => `${subject} ${level} ${predicate}.`),
    ),
    ...groupWordings(parts, context),
  ];
  const alone = { ...context, after: [], list: [] };
  // A wording that dropped the sentence's condition would demand more than the editor did.
  const keepsCondition = (text: string): boolean =>
    !opensWithCondition.test(sentence.masked) || / if /.test(text);
  return [...new Set(candidates)].filter(keepsCondition).find((text) => {
    const masked = text.replace(/`[^`]*`/g, (code) => "□".repeat(code.length));
    const reading = text === sentence.text ? undefined : readSentence({ text, masked }, alone);
    return reading?.status === "compiled" && reading.constraints.length > 0;
  });
}

function partsOf(sentence: SentenceText, context: SentenceContext): Parts {
  const tokens = tokensOf(sentence);
  const literals = tokens.filter(({ kind }) => kind === "literal").map(({ text }) => text);
  const quoted = (texts: string[]): string[] => [...new Set(texts)].map((text) => `\`${text}\``);
  return {
    words: sentence.masked.toLowerCase(),
    numbers: tokens.filter(({ kind }) => kind === "number").map(({ word }) => word),
    fields: quoted(literals.filter((text) => text !== context.field?.name && fieldNamed(context, text))),
    values: quoted(literals.filter((text) => !fieldNamed(context, text))),
  };
}

/** What follows the keyword, then that up to each of its first few joints. */
function shortenings({ text, masked }: SentenceText, start: number): string[] {
  const joints = /[,;]| \(| (and|that|which|if|when|unless|as|in|for|within|among|amongst|after|before) /g;
  const ends = [...masked.slice(start).matchAll(joints)].map(({ index }) => start + index).slice(0, 3);
  const predicates = [text.length, ...ends.reverse()].map((end) =>
    text
      .slice(start, end)
      .trim()
      .replace(/[.:!]$/, ""),
  );
  // "It MUST be used" would say that the field is required, which is seldom what was meant.
  const isOnValue =
    /^(not )?(be|have|contain|match|start|begin|end|exceed|consist|include) (?!\w+ed\b|set\b|present\b)/i;
  return predicates.filter((predicate) => isOnValue.test(predicate));
}

function subjectsFor({ field }: SentenceContext, { words }: Parts): string[] {
  if (field?.type.kind === "map") {
    return [/\b(key|name)s?\b/.test(words) ? "Each key" : "It", "Each value"];
  }
  if (field?.type.kind === "array") {
    return ["It", "Each item"];
  }
  return field ? ["It"] : [];
}

function groupWordings({ words, fields }: Parts, { field }: SentenceContext): string[] {
  const [other] = fields;
  const names = list(field ? [`\`${field.name}\``, ...fields] : fields, "and");
  if (other === undefined) {
    return [];
  }
  const count = /(exactly|at least|at most) one/.exec(words)?.[1];
  if (count) {
    return [`${count.charAt(0).toUpperCase()}${count.slice(1)} one of ${names} MUST be present.`];
  }
  if (/mutually exclusive/.test(words)) {
    return [`${names} are mutually exclusive.`];
  }
  return field && /\brequired (if|when)\b/.test(words) ? [`It is REQUIRED if ${other} is present.`] : [];
}

function unitIn(words: string): string {
  const unit = /\b(char|byte|letter)|\b(item|element|entr)/.exec(words);
  if (unit === null) {
    return "";
  }
  return unit[1] ? " characters long" : " items long";
}

function notIn(words: string): string {
  return /\b(not|never)\b/.test(words) ? "NOT " : "";
}
