import type { JsonType } from "../../../format/constraint.js";
import { type Json, tryParseJson } from "../../../json/json.js";
import { quote } from "../../../text/words.js";
import {
  atom,
  canBe,
  either,
  inner,
  isAlways,
  type Logic,
  memberStep,
  misfit,
  not,
  notUnderstood,
  type Property,
  type Target,
  typedAtom,
} from "../meaning/target.js";
import { type Match, type Rule, rule, type Series } from "../parser/rule.js";
import { isFunctionWord, namesMember, namesValue } from "../syntax/nouns.js";
import { exactly } from "../syntax/quantities.js";
import { bounded } from "./bounds.js";
import { hasKey } from "./keys.js";
import { containsText } from "./patterns.js";

/** Bare words that describe values, and so are none themselves. */
const descriptions =
  /^(etc|others?|so|(string|number|integer|boolean|letter|digit|url|uri|object|array)s|lowercase|uppercase|case|empty|positive|negative)$/i;

/** Lists of allowed or forbidden values. */
export function valueRules(): Rule[] {
  const oneOf = (options: Series<Property>): Property => either(options.items);
  return [
    rule("value", "{literal}", ({ text }) => (isPlaceholder(text) ? undefined : text)),
    rule("value", "{number}", (number, { tokens }) =>
      tokens[0]?.kind === "literal" ? undefined : String(number),
    ),
    rule("value", "true|false|null", ({ tokens }) => tokens[0]?.word),
    rule("option", "{value}", equalTo),
    rule("option", "{word}", (_word, match) => bareOption(match)),

    rule("bullet", "(-|•|*) {option}", (option) => option),
    rule("options", "{bullet} {bullet*}", (first, others) => ({ items: [first, ...others] })),
    rule("options", "{option+}", (options, { rest }) => {
      // A list is not over where one more value follows.
      const next = rest
        .map(({ kind, word }) => (kind === "literal" || kind === "number" ? "`" : word))
        .join(" ");
      const goesOn = /^(, )?((and|or) )?`($| (,|and|or|if|when|unless|;))/.test(next);
      return goesOn || (!options.conjunction && /^(, )?(and|or) `/.test(next)) ? undefined : options;
    }),

    rule(
      "complement",
      "[exactly] [the] [literal|exact|fixed|constant|reserved] [value|string|number|integer|word|name] {value}",
      equalTo,
    ),
    rule("complement", "((equal|set|identical) to|the same as) [either] {complement+}", (values) =>
      values.conjunction === "or" || values.items.length === 1 ? either(values.items) : undefined,
    ),
    rule("predicate", "(equal~ [to]|=) [either] {options}", (options, match) =>
      hasBareWord(match, 1) || options.conjunction === "and" ? undefined : oneOf(options),
    ),
    rule("quality", "nonzero|non zero", () => not(equalTo("0"))),
    rule("quality", "non null", () => not(equalTo("null"))),
    rule(
      "complement",
      "enabled|disabled",
      ({ has }) =>
        (target) =>
          isAlways(target, "boolean") ? equalTo(String(has("enabled")))(target) : notUnderstood(),
    ),
    rule("predicate", "≠ {value}", (value) => not(equalTo(value))),
    rule("predicate", "(have|has|having|take~) [the|a] value [of] {options}", oneOf),
    rule("complement", "<oneOf> [:] {options}", (options, match) =>
      options.items.length > 1 || match.tokens.at(-1)?.kind !== "word" ? oneOf(options) : undefined,
    ),
    rule("complement", "(<oneOf>|in) [:] <opening> {options} <closing>", (options, { has }) =>
      // Two numbers in brackets are an interval.
      has("one") || options.items.length > 2 || !has("[", "(") ? oneOf(options) : undefined,
    ),
    rule(
      "predicate",
      "(take~|have|has|use~|match~) one of [<following>] [<choices>] [:] {options} [exactly]",
      oneOf,
    ),
    rule(
      "complement",
      "([anything|something|<a> value|any value] (other|else) than|anything (but|except)|different from|none of) {options}",
      (options) => not(oneOf(options)),
    ),
    rule("kind", "subset of [<following> [<choices>]] [:] {options}", (options) =>
      eachMember(oneOf(options)),
    ),
    rule(
      "statement",
      "[the] [only] <allowed> <choices> [for this <field>] (is|are|:) [:|either|one of] {options}",
      (options) => ({
        level: "MUST",
        property: ofValues(oneOf(options)),
      }),
    ),
    rule(
      "statement",
      "[the] [only] (value~|option~|choice~) (<allowed> (is|are) [:]|[<allowed>] :) {options}",
      (options) => ({
        level: "MUST",
        property: ofValues(oneOf(options)),
      }),
    ),
    rule("statement", "[the] [only] <allowed> {noun} (is|are|:) [:] {options}", (noun, options) => ({
      level: "MUST",
      property: (target) =>
        namesValue(target, noun) || namesMember(target, noun)
          ? ofValues(oneOf(options))(target)
          : notUnderstood(),
    })),
    rule(
      "statement",
      "[only] [the following|these|<numberWord>] <choices> (is|are) <allowed> : {options}",
      (options) => ({
        level: "MUST",
        property: ofValues(oneOf(options)),
      }),
    ),
    rule("statement", "(allowed|enum) : {options}", (options) => ({
      level: "MUST",
      property: ofValues(oneOf(options)),
    })),
    rule(
      "statement",
      "only [the <choices>] {options} (is|are) [<a>] <allowed> [<choices>]",
      (options, match) =>
        hasBareWord(match, 1) ? undefined : { level: "MUST", property: ofValues(oneOf(options)) },
    ),
    rule("content", "[the|<a>] [value|item|element|entry|string|wildcard|literal] {value}", containedValue),
    rule(
      "content",
      "(any|one|either|at least one) of [<following> [<choices>]] [:] {value+}",
      ({ items }, { has }) => (has("one") && !has("least") ? undefined : either(items.map(contains))),
    ),
  ];
}

/** `YYYY-MM-DD` and `v<major>` show a form, and are no values. */
function isPlaceholder(text: string): boolean {
  return /<\w[^>]*>|\{\w+\}|YYYY|yyyy|HH:|hh:|MAJOR|major\.minor|\b[xX]\.[yY]\b|RRGGBB|XXX|NNN|\.\.\.|…/.test(
    text,
  );
}

function bareOption({ tokens }: Match): Property | undefined {
  const { word = "", text = "" } = tokens.at(-1) ?? {};
  const isValue = text === word ? word === "none" || word === "all" || !isFunctionWord(word) : true;
  const isLiteral = /^(true|false|null|zero|one|two|three|must|should|shall|may|required)$/.test(word);
  return isValue && !isLiteral && !descriptions.test(word) ? equalTo(`"${text}"`) : undefined;
}

function hasBareWord({ tokens }: Match, from: number): boolean {
  const word = tokens.slice(from).find(({ word }) => !/^(to|either|the|values?)$/.test(word));
  return word?.kind === "word" && !/^(true|false|null|zero|one)$/.test(word.word);
}

function eachMember(property: Property): Property {
  return (target) => property(inner(target, memberStep(target) ?? "items"));
}

/** The allowed values of an array are those of its items. */
function ofValues(property: Property): Property {
  return (target) =>
    (memberStep(target) && !canBe(target, "string") ? eachMember(property) : property)(target);
}

export function equalTo(written: string): Property {
  return (target) => {
    if (target.isLength) {
      return Number.isNaN(Number(written))
        ? notUnderstood()
        : bounded({ ranges: [exactly(Number(written))] })(target);
    }
    if (written === "null" && !canBe(target, "null") && target.isNegated) {
      return { all: [] };
    }
    return atom(target, { kind: "enum", values: [valueFor(target, written)] });
  };
}

/** JSON where the type allows that; otherwise a string, written without its quotes. */
function valueFor(target: Target, written: string): Json {
  const parsed = tryParseJson(written);
  if (parsed !== undefined && canBe(target, typeOf(parsed))) {
    return parsed;
  }
  if (!canBe(target, "string") || parsed === null) {
    throw misfit(target, `the value ${quote(written)}`);
  }
  return textOf(written);
}

export function textOf(written: string): string {
  const parsed = tryParseJson(written);
  return typeof parsed === "string" ? parsed : written.replace(/^(["'])(.*)\1$/, "$2");
}

function typeOf(value: Json): JsonType {
  if (value === null || Array.isArray(value)) {
    return value === null ? "null" : "array";
  }
  return typeof value as JsonType;
}

function containedValue(value: string, { has, previous, tokens, rest, names }: Match): Property | undefined {
  // In "contain two or three items", the two is no item.
  if (
    tokens.length === 1 &&
    tokens[0]?.kind !== "literal" &&
    /^(or|,)$/.test(rest[0]?.word ?? "") &&
    !Number.isNaN(Number(value))
  ) {
    return undefined;
  }
  // A string that "has the value" or "uses" it does more than contain it.
  const isOfArrays =
    has("value") ||
    names.fields.includes(value) ||
    /^(us|specif|provid|defin|declar|hold)/.test(previous?.word ?? "");
  return (target) => (isOfArrays && !canBe(target, "array") ? notUnderstood() : contains(value)(target));
}

function contains(written: string): Property {
  return (target): Logic => {
    if (target.subject.field === undefined && !target.subject.path) {
      return notUnderstood();
    }
    if (!canBe(target, "array")) {
      return (canBe(target, "string") ? containsText(textOf(written)) : hasKey(textOf(written)))(target);
    }
    if (canBe(target, "string")) {
      return notUnderstood();
    }
    const item = inner({ ...target, isInCondition: false }, "items");
    return target.isNegated && !target.isStrict
      ? equalTo(written)(item)
      : typedAtom(target, "array", "an item", { kind: "contains", value: valueFor(item, written) });
  };
}
