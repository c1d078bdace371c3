import type { JsonType } from "../../../format/constraint.js";
import type { FieldType } from "../../../format/format.js";
import { optionsOf } from "../../../format/type-options.js";
import { withArticle } from "../../../text/words.js";
import {
  allOf,
  atom,
  both,
  canBe,
  inner,
  isAlways,
  type Logic,
  Misfit,
  memberStep,
  misfit,
  notUnderstood,
  type Property,
  type Target,
} from "../meaning/target.js";
import { type Match, type Quantity, type Rule, rule } from "../parser/rule.js";
import { isPlural, namesMember, namesValue } from "../syntax/nouns.js";
import { exactly } from "../syntax/quantities.js";
import { joined } from "../syntax/series.js";
import { length } from "./bounds.js";

const typeNames: readonly [template: string, type: JsonType][] = [
  ["[json|text] string~ [value~]", "string"],
  ["[json|real|decimal|floating point] number~|numeric value~", "number"],
  ["integer~ [value~|number~]|whole number~", "integer"],
  ["boolean~ [value~]", "boolean"],
  ["[json] (array~|list~)", "array"],
  ["[json] (object~|map~)", "object"],
];

/** Nouns for a type, which can narrow a union, and the phrases that are built around a noun. */
export function typeRules(): Rule[] {
  return [
    ...typeNames.map(([template, type]) => rule("kind", template, () => ofType(type))),
    rule("complement", "whole|integral", () => ofType("integer")),
    rule("kind", "(integer~|[whole] number) of {word}", ({ word }, { has }) =>
      isPlural(word) ? ofType(has("integer", "whole") ? "integer" : "number") : undefined,
    ),
    rule("kind", "{noun} object", (_noun, { tokens }) => {
      const words = tokens.map(({ text }) => text);
      return words.every((word) => /^[A-Z]/.test(word)) && words[0] !== "JSON"
        ? objectTitled(words.join(" "))
        : undefined;
    }),
    rule("kind", "(<array>|set) of {quantity?} {nounPhrase}", (quantity, phrase, { tokens }) => (target) => {
      if (target.isNegated || quantity?.unit || tokens[0]?.word === "set") {
        return notUnderstood();
      }
      const items: Property = (array) => phrase(inner(array, "items"));
      return described(ofType("array"), quantity ? [length(quantity), items] : [items])(target);
    }),

    rule("adjective", "{quality} [,]", (quality) => quality),
    rule("content", "{quantity} {nounPhrase}", countedMembers),
    rule("kind", "pair of {nounPhrase}", (phrase) =>
      both([length({ ranges: [exactly(2)] }), (array) => phrase(inner(array, "items"))]),
    ),
    rule(
      "nounPhrase",
      "[<valid> [,]] {adjective*} [<valid>] {kind} {modifier*}",
      (qualities, kind, modifiers) => described(kind, [...qualities, ...modifiers]),
    ),
    // The field's own noun adds nothing, so something else has to.
    rule(
      "nounPhrase",
      "[<valid>] {adjective*} {noun} {modifier*}",
      (qualities, noun, modifiers, { has, tokens }) => {
        const acronyms = tokens.filter(({ text }) => /^[A-Z]{3,}$/.test(text)).map(({ word }) => word);
        const details = [...qualities, ...modifiers];
        const isPlain =
          (noun.length === 1 || /^(code|name|identifier)s?$/.test(noun.at(-1) ?? "")) &&
          !has("valid", "formed", "legal", "correct");
        const isVague = /^(value|code|name|identifier|token|percentage|fraction)s?$/.test(noun.join());
        // Whatever a number is called, "a valid TCP port (1-65535)" says all of it by the range.
        const isRanged = (target: Target): boolean =>
          isAlways(target, "number") &&
          modifiers.length > 0 &&
          has("between", "to") &&
          noun.every(
            (word) => /^(number|code)$/.test(word) || acronyms.includes(word) || namesValue(target, [word]),
          );
        // "Currency code" is as good as "currency".
        const own =
          noun.length > 1 && /^(code|name|identifier)s?$/.test(noun.at(-1) ?? "") ? noun.slice(0, -1) : noun;
        return details.length === 0 || /^(string|number|integer)s?$/.test(noun.join())
          ? undefined
          : (target) =>
              (isPlain || isAlways(target, "number")) &&
              (isRanged(target) || isVague || namesValue(target, noun) || namesValue(target, own))
                ? both(details)(target)
                : notUnderstood();
      },
    ),
    rule("modifier", "[,] (that|which) [must|shall] {predicate+}", joined),
    rule("modifier", "[,] {predicate}", (predicate, { tokens }) =>
      /(ing|ed)$/.test(tokens.find(({ kind }) => kind === "word")?.word ?? "") ? predicate : undefined,
    ),
  ];
}

/** "One to five unique URLs" says what all the items are. "At most two negative numbers" does not. */
function countedMembers(
  quantity: Quantity,
  phrase: Property,
  { tokens, has, previous }: Match,
): Property | undefined {
  const head = tokens.at(-1)?.word ?? "";
  const isOfAll = quantity.ranges.every(({ min, max }) =>
    min ? max !== undefined || min.limit === 1 : has("unique", "distinct", "non"),
  );
  const isOfSome = previous?.word.startsWith("includ") || (has("empty", "negative") && !has("non"));
  if (quantity.unit || !isOfAll || isOfSome || !isPlural(head)) {
    return undefined;
  }
  // Where the row has the noun already, it is only counted.
  const isBare =
    tokens.at(-2)?.kind === "number" ||
    /^(more|one|two|three|four|five|six|seven|eight|nine|ten|unique|distinct)$/.test(
      tokens.at(-2)?.word ?? "",
    );
  return (target) =>
    target.isNegated ||
    memberStep(target) !== "items" ||
    (isBare && !has("non") && namesMember(target, [head]))
      ? notUnderstood()
      : both([length(quantity), ofMembers(phrase)])(target);
}

/** A noun with its adjectives, which speak of a value of the noun's type. */
function described(kind: Property, details: readonly Property[]): Property {
  return (target) => {
    const head = kind(target);
    const type = "predicate" in head && head.predicate.kind === "type" ? head.predicate.type : undefined;
    const narrowed = type ? { ...target, type: narrowedType(target, type) } : target;
    return allOf(target, [head, both(details)(narrowed)]);
  };
}

function narrowedType(target: Target, wanted: JsonType): FieldType {
  const options = optionsOf(target.type).flatMap((option): FieldType[] => {
    if (option.kind !== "any" && !(wanted === "integer" && option.kind === "primitive")) {
      return canBe({ ...target, type: option }, wanted) ? [option] : [];
    }
    if (wanted === "array" || wanted === "object") {
      return [wanted === "array" ? { kind: "array", items: option } : { kind: "map", values: option }];
    }
    return wanted === "null" ? [] : [{ kind: "primitive", name: wanted }];
  });
  return { kind: "union", options };
}

function ofType(type: JsonType): Property {
  return (target) => {
    if (target.isLength && (type === "number" || type === "integer")) {
      return allOf(target, []);
    }
    if (!canBe(target, type)) {
      throw misfit(target, withArticle(type));
    }
    return atom(target, { kind: "type", type });
  };
}

function objectTitled(title: string): Property {
  return (target): Logic => {
    const name = target.context.objectTitled(title)?.name;
    if (name === undefined) {
      throw new Misfit(`The text defines no "${title}".`);
    }
    if (!canBe(target, "object")) {
      throw misfit(target, withArticle(title));
    }
    const isDeclared = target.type.kind === "object" && target.type.name === name;
    return isDeclared ? allOf(target, []) : atom(target, { kind: "object", name });
  };
}

/** A plural, said of an array or a map, is said of each thing that it holds. */
export function ofMembers(property: Property): Property {
  return (target) => {
    const step = memberStep(target);
    return property(step ? inner(target, step) : target);
  };
}
