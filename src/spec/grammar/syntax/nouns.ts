import { optionsOf } from "../../../format/type-options.js";
import { canBe, isAlways, memberStep, type Target, typesOf } from "../meaning/target.js";
import { type Rule, rule } from "../parser/rule.js";
import { tokensOf } from "../parser/tokens.js";
import type { SentenceContext } from "../reading.js";

// A noun names a value only where the row itself shows that: by the field's name, its type, or the words that
// open its description. "The width MUST be even" is sure in a row "Window width.", and in no other.

/** Words that are never part of a noun. */
const functionWords =
  " a an the this that these those it its they their them each every all any no not none both either neither one of in on at to for from by with without within per as and or nor but if when unless where whether which who whose what how than then is are be must shall should may can has have only other more less between used valid unique distinct long ";

/** Each line is one unit. A bound in a unit is sure only where the row names that unit and no other. */
const units = [
  "nanosecond ns",
  "microsecond",
  "millisecond ms milli msec",
  "second sec s",
  "minute",
  "hour hr",
  "day",
  "week",
  "month",
  "year",
  "bit",
  "byte octet",
  "kilobyte kb",
  "kibibyte kib",
  "megabyte mb",
  "mebibyte mib",
  "gigabyte gb",
  "gibibyte gib",
  "percent percentage pct %",
  "pixel px",
  "degree deg °",
  "radian",
  "metre meter m",
  "kilometre kilometer km",
  "centimetre centimeter cm",
  "millimetre millimeter mm",
  "gram g",
  "kilogram kg",
  "cent",
  "dollar usd",
  "euro eur",
  "hertz hz",
  "digit",
  "word",
  "line",
];

/** A description that opens with one of these speaks of something that the value only points at. */
const pointers = [
  "path",
  "url",
  "uri",
  "name",
  "id",
  "identifier",
  "reference",
  "link",

  "address",
];

/** What the last word of a field's name can be short for. */
const spelledOut = new Map([
  ["id", "identifier"],
  ["addr", "address"],
  ["desc", "description"],
  ["dir", "directory"],
  ["len", "length"],
  ["msg", "message"],
  ["qty", "quantity"],
  ["ref", "reference"],
  ["email", "address"],
  ["url", "address"],
]);

/** Common nouns for a value. Those of one line can name one thing, and those of two lines cannot. */
const stringNouns = [
  "url uri link address endpoint location site callback webhook email",
  "name path filename filepath identifier id key code token label slug",
  "title description message summary comment",
  "version",
  "date timestamp",
  "pattern expression template",
];
const numberNouns = [
  "count total limit size",
  "duration timeout interval delay",
  "index position offset",
  "rate ratio",
];

export function nounRules(): Rule[] {
  const nounOf = (...words: string[]): string[] | undefined =>
    words.some(isFunctionWord) ? undefined : words;
  return [
    rule("noun", "{word}", ({ word }) => nounOf(word)),
    rule("noun", "{word} {word}", (first, second) => nounOf(first.word, second.word)),
    rule("noun", "{word} {word} {word}", (first, second, third) =>
      nounOf(first.word, second.word, third.word),
    ),
  ];
}

/** False for a word that can name nothing where it stands. */
export function canBeNoun(word: string, context: SentenceContext): boolean {
  const { field, fields, before = [] } = context;
  if (field === undefined) {
    return fields.some(({ name }) => name.toLowerCase().includes(singular(word)));
  }
  const single = singular(word);
  // Only a row's first sentence gives its value a name, but any can give it a unit or something to count.
  const isNumeric = typesOf(field.type).some((type) => type === "number" || type === "integer");
  const texts = (isNumeric ? before : before.slice(0, 1)).map(({ text }) =>
    isNumeric ? text : text.slice(0, 60),
  );
  const known = [...fields.map(({ name, type }) => name + JSON.stringify(type)), field.name, ...texts];
  const isGeneric = [
    "text",
    "amount",
    "figure",
    "quantity",
    "flag",
    "code",
    "token",
    "fraction",
    ...pointers,
    ...spelledOut.values(),
    "file",
  ].includes(single);
  return (
    isGeneric ||
    [...stringNouns, ...numberNouns].some(
      (nouns) => nouns.includes(single) && nouns.split(" ").includes(single),
    ) ||
    unitOf(single) !== undefined ||
    known.join(" ").toLowerCase().includes(single.replace(/y$/, ""))
  );
}

export function isFunctionWord(word: string): boolean {
  return functionWords.includes(` ${word} `);
}

export function isPlural(word: string): boolean {
  return singular(word) !== word;
}

function singular(word: string): string {
  if (word.length < 3 || /(ss|us|sis|alias)$/.test(word)) {
    return word;
  }
  return word.replace(/(?<=ss|x|ch|sh|alias|status)es$|(?<=i)es$|s$/, "").replace(/(?<!^ur|^ap|^ir)i$/, "y");
}

/** Whether the noun is the target's value itself: "the port number". */
export function namesValue(target: Target, noun: readonly string[]): boolean {
  const head = noun.at(-1) ?? "";
  if (target.parent) {
    return target.subject.path?.at(-1) !== "keys" && namesMember(target.parent, noun);
  }
  if (memberStep(target) === undefined) {
    return isNameOf(target, noun, typeNouns(target));
  }
  // In a list of tags, "the tags" are its items.
  return !isPlural(head) && (typeNouns(target).includes(head) ? isNameOf(target, noun, [head]) : false);
}

/** Whether the noun is what the target's array or map holds: "tags". */
export function namesMember(target: Target, noun: readonly string[]): boolean {
  const members = optionsOf(target.type).flatMap((option) => {
    if (option.kind === "array" || option.kind === "map") {
      return optionsOf(option.kind === "array" ? option.items : option.values);
    }
    return [];
  });
  const titles = members.flatMap((member) => (member.kind === "object" ? [wordsOfName(member.name)] : []));
  const words = noun.map(singular);
  const isTitle = titles.some((title) => [title, title.slice(0, -1)].some((name) => endsWith(name, words)));
  const nouns = members.length === 1 ? members.flatMap((type) => typeNouns({ ...target, type })) : [];
  return members.length > 0 && (isTitle || isNameOf(target, noun, [...nouns, "item", "entry", "element"]));
}

/** Whether a common noun can only be the value itself, as "the path" is in a row that speaks of no other such thing. */
export function describesValue(target: Target, noun: readonly string[]): boolean {
  const word = singular(noun.join(""));
  const groups = isAlways(target, "string") ? stringNouns : numberNouns;
  const group = groups.find((nouns) => nouns.split(" ").includes(word));
  if (group === undefined || !(isAlways(target, "string") || isAlways(target, "number"))) {
    return false;
  }
  const others = groups
    .filter((nouns) => nouns !== group)
    .join(" ")
    .split(" ");
  const { opening, rest } = describedAs(target);
  const own = [...wordsOfName(target.subject.field ?? "").map(singular), ...opening];
  return !rest.includes(word) && !own.some((other) => others.includes(other));
}

/** Whether the noun is what the target's number counts: "seconds" in a row that says "in seconds". */
export function namesUnit(target: Target, noun: readonly string[]): boolean {
  const written = rowWords(target).map(singular);
  const unit = noun.length === 1 ? unitOf(singular(noun[0] ?? "")) : undefined;
  if (unit === undefined) {
    return noun.every((word) => written.includes(singular(word))) && !written.some(isLongUnit);
  }
  const named = written.filter((word) => isLongUnit(word) || unitOf(word) === unit).map(unitOf);
  return named.length > 0 && named.every((other) => other === unit);
}

function unitOf(word: string): string | undefined {
  return units.find((names) => names.includes(word) && names.split(" ").includes(word));
}

/** A single letter in a description is seldom a unit. */
function isLongUnit(word: string): boolean {
  return word.length > 1 && unitOf(word) !== undefined;
}

function typeNouns(target: Target): string[] {
  return [
    "value",
    ...(canBe(target, "string") ? ["string", "text"] : []),
    ...(canBe(target, "number") ? ["number", "integer", "amount", "figure", "quantity"] : []),
    ...(canBe(target, "boolean") ? ["boolean", "flag"] : []),
    ...(canBe(target, "array") ? ["array", "list", "sequence", "collection", "set"] : []),
    ...(canBe(target, "object") ? ["map", "mapping", "dictionary"] : []),
  ];
}

function isNameOf(target: Target, noun: readonly string[], generic: readonly string[]): boolean {
  const words = noun.map(singular);
  const head = words.at(-1) ?? "";
  const name = wordsOfName(target.subject.field ?? "").map(singular);
  const { opening, rest } = describedAs(target);
  const isPointedAt =
    pointers.includes(opening.at(-1) ?? "") && rest.includes(head) && !opening.includes(head);
  const last = name.findLast((word) => !isLongUnit(word)) ?? "";
  const heads = [last, spelledOut.get(last), name.at(-1), opening.at(-1)];
  const isHead = generic.includes(head) || (heads.includes(head) && !isPointedAt);
  return isHead && words.slice(0, -1).every((word) => name.includes(word) || opening.includes(word));
}

/** The first noun of the row's description, and the words after it. "A list of" does not count. */
function describedAs({ subject, context }: Target): { opening: string[]; rest: string[] } {
  const isOwnRow = subject.field === context.field?.name;
  const words = (isOwnRow ? earlierWords(context) : []).join(" ");
  const all = words
    .replace(/^(required \. |optional \. )?(an? |the )?(\w+ 's )?((list|array|set|map) of (the )?)?/, "")
    .split(" ");
  const end = all.findIndex((word) => isFunctionWord(word) || !/^[a-z]/.test(word));
  const opening = end < 0 ? all : all.slice(0, end);
  // "The fee levied" is a fee.
  const noun = opening.length > 1 && /[^e]ed$/.test(opening.at(-1) ?? "") ? opening.slice(0, -1) : opening;
  return { opening: noun.map(singular), rest: all.slice(opening.length).map(singular) };
}

function rowWords({ subject, context }: Target): string[] {
  const isOwnRow = subject.field === context.field?.name;
  return [...wordsOfName(subject.field ?? ""), ...(isOwnRow ? earlierWords(context) : [])];
}

function earlierWords({ before = [] }: SentenceContext): string[] {
  return before.flatMap((sentence) => [...tokensOf(sentence).map(({ word }) => word), "."]);
}

function wordsOfName(name: string): string[] {
  return (name.match(/[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

function endsWith(words: readonly string[], ending: readonly string[]): boolean {
  return words.slice(-ending.length).join() === ending.join();
}
