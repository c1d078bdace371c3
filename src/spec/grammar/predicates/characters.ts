import { literalPattern } from "../../../format/constraint-patterns.js";
import { matchesPattern } from "../../../json-schema/pattern/pattern.js";
import { both, either, not, notUnderstood, type Property } from "../meaning/target.js";
import { type CharacterClass, type Match, type Quantity, type Rule, rule } from "../parser/rule.js";
import { isPlural } from "../syntax/nouns.js";
import { matching } from "./patterns.js";

const classes: readonly [template: string, characters: CharacterClass][] = [
  ["letter~|alphabetic [<character>]|alphabetical <character>", { set: "A-Za-z", unicode: "\\p{L}" }],
  [
    "(ascii|latin|english) letter~|(upper [case]|uppercase) (and|or) (lower case|lowercase) letter~",
    { set: "A-Za-z" },
  ],
  ["(lowercase|lower case|small) (letter~|<character>)", { set: "a-z", unicode: "\\p{Ll}" }],
  ["(uppercase|upper case|capital) (letter~|<character>)|capitals", { set: "A-Z", unicode: "\\p{Lu}" }],
  ["((lowercase|lower case) (ascii|latin)|ascii (lowercase|lower case)) letter~", { set: "a-z" }],
  ["((uppercase|upper case) (ascii|latin)|ascii (uppercase|upper case)) letter~", { set: "A-Z" }],
  ["[decimal|ascii|numeric] digit~ [0 to 9]|numeral~|numeric <character>|numbers|0 to 9", { set: "0-9" }],
  ["[ascii] (alphanumeric~|alpha numeric) [<character>]", { set: "0-9A-Za-z" }],
  ["(lowercase|lower case) alphanumeric~ [<character>]", { set: "0-9a-z" }],
  ["(uppercase|upper case) alphanumeric~ [<character>]", { set: "0-9A-Z" }],
  ["(hex|hexadecimal) [digit~|<character>]", { set: "0-9A-Fa-f" }],
  ["(lowercase|lower case) (hex|hexadecimal) [digit~|<character>]", { set: "0-9a-f" }],
  ["(uppercase|upper case) (hex|hexadecimal) [digit~|<character>]", { set: "0-9A-F" }],
  ["[us] ascii [<character>]", { set: "\\x00-\\x7F" }],
  ["non ascii <character>", { set: "\\x80-\\u{10FFFF}" }],
  ["printable ascii [<character>]", { set: " -~" }],
  ["(whitespace|white space) [<character>]", { set: "\\s" }],
  ["non (whitespace|white space|blank) <character>", { set: "\\S" }],
  ["(line (break~|feed~)|newline~|new line~) [<character>]", { set: "\\n\\r" }],
  ["control <character>", { set: "\\x00-\\x1F\\x7F" }],
];

const characterNames: readonly [template: string, character: string][] = [
  ["space~", " "],
  ["tab~", "\t"],
  ["hyphen~|dash~", "-"],
  ["underscore~", "_"],
  ["dot~|period~|full stop~", "."],
  ["[forward] slash~", "/"],
  ["backslash~", "\\"],
  ["colon~", ":"],
  ["semicolon~", ";"],
  ["comma~", ","],
  ["at (sign~|symbol~)", "@"],
  ["plus [sign~]", "+"],
  ["(hash|number|pound) (sign~|symbol~|mark~)|hash", "#"],
  ["dollar sign~", "$"],
  ["question mark~", "?"],
  ["asterisk~", "*"],
  ["tilde~", "~"],
];

/** Which characters a string is made of. */
export function characterRules(): Rule[] {
  return [
    ...classes.map(([template, characters]) => rule("characters", template, () => characters)),
    ...characterNames.map(([template, character]) =>
      rule("text", `(${template}) [<character>]`, () => character),
    ),
    rule(
      "text",
      "[prefix|suffix|string|substring|sequence|letter|extension|<character>] {literal} [<character>|sign|symbol|prefix|suffix|[file] extension]",
      ({ text }, match) => literalText(text, match),
    ),
    rule("characters", "{text}", (text, { tokens }) => classOfText(text, tokens.at(-1)?.kind === "literal")),

    rule(
      "characters",
      "[lowercase|uppercase|lower case|upper case|capital|ascii] letter~ ('('|[from|in the range]) {literal+} [')']",
      ({ items }) =>
        items.every(({ text }) => /^(a-z|A-Z|a-zA-Z|A-Za-z)$/.test(text))
          ? {
              set: items
                .map(({ text }) => text)
                .sort()
                .join(""),
            }
          : undefined,
    ),
    rule("part", "[the|<a>] [leading|trailing] {text}", literalPattern),
    rule("part", "[the|<a>] {characters}", ({ set, unicode }) => anyOf(unicode ?? set)),
    rule("part", "{quantity}", ({ ranges: [range, other], unit }) => {
      const isSure = range && !other && !range.min?.exclusive && !range.max?.exclusive;
      const [min = 0, max = ""] = [range?.min?.limit, range?.max?.limit];
      return isSure && unit?.kind === "class"
        ? `[${unit.characters.set}]{${min === max ? min : `${min},${max}`}}`
        : undefined;
    }),
    rule("piece", "{part}", (part) => part),
    rule("piece", "{part} [,] [and] (followed by|then) {piece+}", (part, { items, conjunction }, match) => {
      // "Followed by digits" does not say how many, nor "followed by a or b" where the choice starts.
      const isCounted = !isPlural(match.tokens.at(-1)?.word ?? "") || items.at(-1)?.endsWith("}");
      const [next, after] = match.rest;
      const isClause = /^(must|shall|should|it|be|not|contain|have|end|start|and)$/.test(after?.word ?? "");
      const goesOn = next?.word === "or" || (/^(,|and)$/.test(next?.word ?? "") && !isClause);
      return isCounted && !goesOn && conjunction !== "or" ? part + items.join("") : undefined;
    }),

    rule(
      "predicate",
      "(<consist>|<have> <only>|only <have>|<be> (limited|restricted) to) [<following>] [<character> [:]] {characters+} [only]",
      ({ items }) => consistingOf(items),
    ),
    rule("predicate", "<have> {characters+} only", ({ items }) => consistingOf(items)),
    rule("complement", "{characters+} only", ({ items }) => consistingOf(items)),
    rule("complement", "(<only>|all) {characters+}", ({ items }) => consistingOf(items)),
    rule("modifier", "of [only] {characters+}", ({ items }) => consistingOf(items)),
    rule(
      "content",
      "(anything|[any] <character>) (other than|except|outside [of]|besides) {characters+}",
      ({ items }) => not(consistingOf(items)),
    ),
    rule(
      "statement",
      "(only|[the] <allowed> <character> (are|:)) {characters+} [(is|are) <allowed>]",
      ({ items }, { has }) =>
        has("allowed", "permitted", "valid", "accepted")
          ? { level: "MUST", property: consistingOf(items) }
          : undefined,
    ),
    rule(
      "complement",
      "<a> {text} prefixed {characters} [encoded] [string|value|number]",
      (prefix, { set }) => prefixed(prefix, set),
    ),
    rule(
      "complement",
      "<a> {number?} [digit] {characters} [encoded] (string|value|number|code|color|colour) [,] (<start>|with [<a>|the] prefix) {text}",
      (count, { set }, prefix, { has }) =>
        // Where the prefix is of the alphabet, the plain reading says it all.
        matchesPattern(`^[${set}]*$`, prefix) || (count === undefined) === has("digit")
          ? undefined
          : prefixed(prefix, set, count),
    ),
    rule("kind", "(single|one) word", () => not(matching("\\s"))),
    rule("quality", "{characters} [encoded]", (characters, { tokens, rest }) =>
      // A hex colour has a sign in front.
      !/^colou?r/.test(rest[0]?.word ?? "") &&
      tokens.every(({ word }) => /^(alpha.*|numeric|hex.*|ascii|printable|us|encoded)$/.test(word))
        ? consistingOf([characters])
        : undefined,
    ),
    rule("content", "[<a>|any|the] {characters}", ({ set, unicode }, { tokens }) =>
      tokens.some(({ kind }) => kind === "literal") ? undefined : matching(anyOf(unicode ?? set)),
    ),
    rule(
      "content",
      "[<a>|any|<following>|any of <following>] [wildcard|reserved|special|separator] (substring~|sequence~|<character>) [:] {text+}",
      ({ items }) =>
        (target) =>
          target.isNegated || items.length === 1
            ? either(items.map((text) => matching(literalPattern(text))))(target)
            : notUnderstood(),
    ),
    rule("content", "[<a>|the] {literal} (<character>|sign|symbol)", ({ text }) =>
      matching(literalPattern(text.replace(/^"(.+)"$/, "$1"))),
    ),
    rule("complement", "[<a>|on a] (single|one) line [of text]", () => not(matching("[\\n\\r]"))),
  ];
}

function prefixed(prefix: string, set: string, count?: number): Property {
  return matching(`^${literalPattern(prefix)}[${set}]${count === undefined ? "*" : `{${count}}`}$`);
}

function literalText(written: string, { names }: Match): string | undefined {
  const text = written.replace(/^(["'])(.*)\1$/, "$2");
  // `prefix` can stand for the value of the field of that name.
  const isUnsure = text === "" || names.fields.includes(written) || /<\w+>|\{\w+\}/.test(text);
  return isUnsure ? undefined : text;
}

function classOfText(text: string, isWritten: boolean): CharacterClass | undefined {
  if (text.length === 1) {
    return { set: text.replace(/[\\\]^-]/, "\\$&").replace("\t", "\\t") };
  }
  const set = /^\[?((?:\w-\w)+[\w.]*-?)\]?$/.exec(text)?.[1];
  return isWritten && set ? { set: set.replace(/-$/, "\\-") } : undefined;
}

/** The shortest pattern for one character of the set. */
function anyOf(set: string): string {
  if (/^\\[sS]$/.test(set)) {
    return set;
  }
  return /^\\?[^t]$/.test(set) ? literalPattern(set.slice(-1)) : `[${set}]`;
}

/** "Letters" are those of any script, unless digits or a letter case show that an identifier's alphabet is meant. */
export function consistingOf(alphabet: readonly CharacterClass[]): Property {
  const isAscii = alphabet.some(({ set }) => /0-9|^a-z|^A-Z$/.test(set));
  const sets = alphabet.map(({ set, unicode }) => (isAscii || !unicode ? set : `${unicode}\\p{M}`));
  return matching(`^[${[...new Set(sets)].sort().join("")}]*$`);
}

/** "Contain at least two digits", which says nothing of the other characters. */
export function countOfCharacters({ set, unicode = set }: CharacterClass, { ranges }: Quantity): Property {
  const atLeast = (count: number): Property =>
    matching(count === 1 ? anyOf(unicode) : `^(?:[^${unicode}]*[${unicode}]){${count}}`);
  const counts = ranges.map(({ min, max }) => {
    const fewest = min ? min.limit + Number(min.exclusive) : 0;
    const tooMany = max ? [not(atLeast(max.limit + Number(!max.exclusive)))] : [];
    return both([...(fewest > 0 ? [atLeast(fewest)] : []), ...tooMany]);
  });
  return either(counts);
}
