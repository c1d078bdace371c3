import {
  literalPattern,
  namedPatterns,
  semanticVersionPattern,
} from "../../../format/constraint-patterns.js";
import { compilePattern, syntaxErrorIn } from "../../../json-schema/pattern/pattern.js";
import { either, Misfit, not, notUnderstood, type Property, typedAtom } from "../meaning/target.js";
import { type Match, type Rule, rule } from "../parser/rule.js";
import { mapSeries } from "../syntax/series.js";

/** The words for each pattern that has a name. */
const qualities: readonly [template: string, name: keyof typeof namedPatterns][] = [
  ["[all|entirely] (lowercase|lower case)", "in lower case"],
  ["[all|entirely] (uppercase|upper case)|all caps", "in upper case"],
  ["[lower] (camelcase|camel case)|lowercamelcase", "in camel case"],
  ["pascalcase|pascal case|uppercamelcase|upper camel case", "in Pascal case"],
  ["snake_case|snake case", "in snake case"],
  ["kebab case", "in kebab case"],
  ["(base64|base 64) [encoded]", "Base64 text"],
  ["(base64url|base64 url|url safe base64) [encoded]", "Base64url text"],
];

/** Regular expressions, and the words that stand for one: prefixes, suffixes, letter case, versions. */
export function patternRules(): Rule[] {
  const affix =
    (template: string): ((piece: string) => Property) =>
    (piece) =>
      matching(template.replace("_", () => piece));
  const [starting, ending] = [affix("^_"), affix("_$")];
  return [
    rule(
      "predicate",
      "[fully|entirely] <conform> [<following>|this|<a>] [ecma 262|ecmascript] [<regex>] [:] {literal} [<regex>] [in full|in its entirety|exactly|entirely]",
      ({ text }, match) => writtenPattern(text, match),
    ),
    rule("statement", "<regex> : {literal}", ({ text }, match) => ({
      level: "MUST",
      property: writtenPattern(text, match),
    })),
    rule("predicate", "<start> [either|one of] {piece+}", (pieces, { has }) =>
      has("of") ? either(pieces.items.map(starting)) : mapSeries(pieces, starting),
    ),
    rule("predicate", "<end> [either|one of] {piece+}", (pieces, { has }) =>
      has("of") ? either(pieces.items.map(ending)) : mapSeries(pieces, ending),
    ),
    rule("predicate", "(start~|begin~) (and|or|nor) end~ (with|in) {piece+}", (pieces, { tokens }) => {
      const conjunction = tokens[1]?.word === "and" ? "and" : "or";
      return mapSeries({ items: [starting, ending], conjunction }, (side) => mapSeries(pieces, side));
    }),
    rule("content", "(the|<a>) (prefix|suffix|[file] extension) [of] {piece+}", (pieces, { has }) =>
      mapSeries(pieces, has("prefix") ? starting : ending),
    ),
    rule("content", "(the|<a>) {text} (prefix|suffix|[file] extension)", (text, { has }) =>
      (has("prefix") ? starting : ending)(literalPattern(text)),
    ),
    rule("content", "[<a>] (leading|trailing) [(or|nor|and) trailing] {piece+}", ({ items }, { has }) => {
      const sides = [...(has("leading") ? [starting] : []), ...(has("trailing") ? [ending] : [])];
      return either(sides.flatMap((side) => items.map(side)));
    }),
    rule("content", "(consecutive|adjacent|two consecutive|double) {characters}", ({ set }) =>
      matching(`[${set}]{2}`),
    ),
    rule(
      "statement",
      "(the|its) (first|last) character {modal} be {piece+}",
      ({ level, isNegated }, pieces, { has }) => {
        const property = mapSeries(pieces, has("first") ? starting : ending);
        return { level, property: isNegated ? not(property) : property };
      },
    ),
    rule("complement", "{piece}", (piece, { has }) =>
      has("followed", "then") ? matching(`^${piece}$`) : undefined,
    ),
    rule("predicate", "<consist> {piece}", (piece, { has }) =>
      has("followed", "then") ? matching(`^${piece}$`) : undefined,
    ),
    ...qualities.map(([template, name]) => rule("quality", template, () => matching(namedPatterns[name]))),
    rule("quality", "blank|(whitespace|white space) only", () =>
      not(matching(namedPatterns["more than white space"])),
    ),
    rule(
      "kind",
      "semantic version~ [number] with [the|<a>] major version [of] {number+}",
      ({ items }, { rest }) =>
        /^(,|or)$/.test(rest[0]?.word ?? "") && rest[1]?.word !== "and"
          ? undefined
          : matching(semanticVersionPattern(items.length > 1 ? `(${items.join("|")})` : String(items[0]))),
    ),
    rule("kind", "(semantic (version~|versioning)|semver) [2.0.0|2.0] [version] [number|string]", () =>
      matching(semanticVersionPattern()),
    ),
  ];
}

export function matching(pattern: string): Property {
  return (target) => typedAtom(target, "string", "the text of a string", { kind: "pattern", pattern });
}

export function containsText(text: string): Property {
  return text === "" ? notUnderstood : matching(literalPattern(text));
}

function writtenPattern(written: string, { has, names }: Match): Property {
  const source = written.replace(/^"(.*)"$/, "$1").replace(/^\/(\^.*)\/$/, "$1");
  const isCalledRegex = has("regular", "regex", "regexp") || source.startsWith("^");
  const showsForm = /<\w+>|YYYY|HH:|\{[a-z]+\}/.test(source.replace(/\(\?<\w+>|\\p\{\w+\}/gi, ""));
  const isPlainText = !/[\\^$*+?[{(|]/.test(source);
  const isUnsure =
    showsForm || names.fields.includes(source) || (isPlainText && (!has("match") || has("pattern")));
  if (isUnsure && !isCalledRegex) {
    return notUnderstood;
  }
  const isWhole = has("fully", "entirely", "full", "entirety", "exactly") && !/^\^[^|]*\$$/.test(source);
  return (target) => {
    const fault = patternFault(source);
    if (fault) {
      throw new Misfit(fault);
    }
    return matching(isWhole ? `^(?:${source})$` : source)(target);
  };
}

/** Says why a pattern does not compile with the `u` flag, which validators give it. */
function patternFault(pattern: string): string | undefined {
  const reason = syntaxErrorIn(pattern) ?? "it has an escape or a bracket that the `u` flag does not allow";
  return compilePattern(pattern)?.expression.unicode
    ? undefined
    : `Invalid regular expression: /${pattern}/u: ${reason}.`;
}
