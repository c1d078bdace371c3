import type { Bound, JsonType } from "../../../format/constraint.js";
import {
  both,
  canBe,
  either,
  inner,
  isAlways,
  Misfit,
  memberStep,
  misfit,
  not,
  notUnderstood,
  type Property,
  type Target,
  typedAtom,
} from "../meaning/target.js";
import { type Quantity, type Range, type Rule, rule } from "../parser/rule.js";
import { describesValue, namesMember, namesUnit } from "../syntax/nouns.js";
import { atMost, exactly } from "../syntax/quantities.js";
import { consistingOf, countOfCharacters } from "./characters.js";
import { unique } from "./uniqueness.js";

const measures: Readonly<Record<Bound["measure"], [type: JsonType, what: string]>> = {
  value: ["number", "a number"],
  characters: ["string", "a number of characters"],
  items: ["array", "a number of items"],
  entries: ["object", "a number of entries"],
};

/** Bounds on a number, on the length of a string, and on the size of an array or a map. */
export function boundRules(): Rule[] {
  const sign = (side: keyof Range): Property =>
    bounded({ ranges: [{ [side]: { limit: 0, exclusive: true } }] });
  return [
    rule("complement", "[somewhere|anywhere] {quantity}", bounded),
    rule("complement", "{quantity} <long> {exclusion?}", (quantity, isExcluded) =>
      isExcluded ? undefined : length(quantity),
    ),
    rule("complement", "{number} <long>", (number) => length({ ranges: [exactly(number)] })),
    rule("complement", "(limited|restricted|capped) (to|at) [<atMost>] {amount}", ({ number, unit }) =>
      bounded({ ranges: [atMost(number)], unit }),
    ),
    rule("complement", "outside [of] [the (range|interval) [of]] {quantity}", (quantity) =>
      not(bounded(quantity)),
    ),
    rule("predicate", "(<lie>|satisfy~|<be> comprised) {quantity}", bounded),
    rule("predicate", "(exceed~|surpass~) {amount} [<long>]", ({ number, unit }, { has }) =>
      bounded({
        ranges: [{ min: { limit: number, exclusive: true } }],
        unit,
        isLength: has("long", "length"),
      }),
    ),
    rule(
      "predicate",
      "fit~ (in|into|within) {amount}",
      ({ number, unit }) => unit && length({ ranges: [atMost(number)], unit }),
    ),
    rule("complement", "of (length|size) {number}", (number) => length({ ranges: [exactly(number)] })),
    rule("complement", "of (length|size) {quantity}", length),
    rule("complement", "{quantity} old", bounded),
    rule("predicate", "<consist> {quantity}", (quantity) => length(quantity)),
    rule("modifier", "[of] {quantity} [<long>]", (quantity, { has }) =>
      has("long", "length") ? length(quantity) : bounded(quantity),
    ),
    rule("modifier", "of (length|size) {quantity}", length),
    rule("modifier", "of (length|size) {number}", (number) => length({ ranges: [exactly(number)] })),
    rule("content", "{quantity}", (quantity, { tokens, previous }) => {
      if (quantity.unit?.kind !== "class") {
        return length(quantity);
      }
      // In "at least one digit and one letter", the second count is a minimum too.
      const isElliptical =
        tokens.length < 5 &&
        /^(and|,)$/.test(previous?.word ?? "") &&
        /^(one|two|\d+)$/.test(tokens[0]?.word ?? "");
      const ranges = isElliptical ? quantity.ranges.map(({ min }) => ({ min })) : quantity.ranges;
      return countOfCharacters(quantity.unit.characters, { ranges });
    }),
    rule("content", "[a] (length|size) [of] {quantity}", length),
    rule("content", "a value [of] {quantity}", bounded),
    rule("content", "[a] [fixed] (length|size) [of] {number}", (number) =>
      length({ ranges: [exactly(number)] }),
    ),
    rule("content", "[a] (minimum|min|maximum|max) (length|size|value) [of] {amount}", (amount, { has }) => {
      const range = { [has("minimum", "min") ? "min" : "max"]: { limit: amount.number, exclusive: false } };
      return bounded({ ranges: [range], unit: amount.unit, isLength: !has("value") });
    }),
    rule("modifier", "'(' {quantity} [<long>] ')'", (quantity) => bounded(quantity)),
    rule("quality", "{number} {unit} [long]", (number, unit, { rest }) =>
      unit.kind === "noun" || (unit.kind === "class" && rest.some(({ word }) => word.startsWith("hex")))
        ? undefined
        : length({ ranges: [exactly(number)], unit }),
    ),
    rule("quality", "{number} digit (hex|hexadecimal)", (number, { rest }) =>
      /^colou?r/.test(rest[0]?.word ?? "")
        ? undefined
        : length({ ranges: [exactly(number)], unit: { kind: "class", characters: { set: "0-9A-Fa-f" } } }),
    ),
    rule(
      "quality",
      "finite",
      () => (target) => (isAlways(target, "number") ? both([])(target) : notUnderstood()),
    ),
    rule("quality", "[strictly] positive", () => sign("min")),
    rule("quality", "[strictly] negative", () => sign("max")),
    rule("quality", "nonnegative|unsigned", () => not(sign("max"))),
    rule("quality", "empty", () => empty),
    rule("quality", "nonempty", () => not(empty)),
    rule("complement", "the empty (string|<array>|<map>)", () => empty),
    rule("kind", "[signed|unsigned] {numeral} bit [signed|unsigned] integer~", ({ word }, { has }) =>
      has("signed", "unsigned") ? integerOfBits(Number(word), has("signed")) : undefined,
    ),
  ];
}

function integerOfBits(bits: number, isSigned: boolean): Property | undefined {
  const low = isSigned ? -(2 ** (bits - 1)) : 0;
  const range = {
    min: { limit: low, exclusive: false },
    max: { limit: low + 2 ** bits - 1, exclusive: false },
  };
  const whole: Property = (target) =>
    typedAtom(target, "number", "a number", { kind: "type", type: "integer" });
  return bits <= 53 ? both([whole, bounded({ ranges: [range] })]) : undefined;
}

/** A union of a string and an array is empty in either way. */
function empty(target: Target): ReturnType<Property> {
  const bounds = sizeMeasures(target).map((measure) => within(measure, atMost(0)));
  if (bounds.length === 0) {
    throw misfit(target, "being empty");
  }
  return either(bounds)(target.type.kind === "any" ? { ...target, isStrict: !target.isNegated } : target);
}

function sizeMeasures(target: Target): Bound["measure"][] {
  return (["characters", "items", "entries"] as const).filter((measure) =>
    canBe(target, measures[measure][0]),
  );
}

export function length(quantity: Quantity): Property {
  return bounded({ ...quantity, isLength: true });
}

export function bounded(quantity: Quantity): Property {
  const { ranges, unit } = quantity;
  return (target) => {
    const measure = measureOf(quantity, target);
    const bounds = either(ranges.map((range) => within(measure, range)));
    if (unit?.kind === "class") {
      return target.isNegated ? notUnderstood() : both([bounds, consistingOf([unit.characters])])(target);
    }
    if (unit?.kind === "noun" && unit.areUnique) {
      // "At least two distinct items" leaves room for a third that repeats one.
      const isSure = ranges.every(({ min, max }) => max !== undefined || (min?.limit ?? 0) <= 1);
      return isSure && !target.isNegated ? both([bounds, unique])(target) : notUnderstood();
    }
    return bounds(target);
  };
}

function measureOf({ unit, isLength }: Quantity, target: Target): Bound["measure"] {
  const sizes = sizeMeasures(target);
  const counts = sizes.filter((measure) => measure !== "characters");
  const only = (found: Bound["measure"][], otherwise: Bound["measure"]): Bound["measure"] =>
    found.length > 1 ? notUnderstood() : (found[0] ?? otherwise);
  if (unit?.kind === "characters" || unit?.kind === "class") {
    return "characters";
  }
  if (isAlways(target, "number") && !target.isLength && unit?.kind === "noun") {
    return namesUnit(target, unit.words) ? "value" : notUnderstood();
  }
  if (unit?.kind === "noun") {
    // "At most 5 URLs" says more than a count, unless the row has called them that.
    const isPlain =
      memberStep(target) === "items" &&
      /^(name|path|identifier|id|label|code|pattern)s?$/.test(unit.words.join());
    const isCounted =
      namesMember(target, unit.words) ||
      (isPlain && describesValue(inner({ ...target, isInCondition: false }, "items"), unit.words));
    return isCounted ? only(counts, "items") : notUnderstood();
  }
  if (unit?.kind === "items") {
    return only(counts, "items");
  }
  return isLength || target.isLength ? only(sizes, "characters") : "value";
}

function within(measure: Bound["measure"], range: Range): Property {
  const [type, what] = measures[measure];
  const sides = (["min", "max"] as const).flatMap((side): Property[] => {
    const end = range[side];
    if (end === undefined) {
      return [];
    }
    const bound: Bound = {
      kind: "bound",
      measure,
      side,
      limit: end.limit,
      ...(end.exclusive && { exclusive: true }),
    };
    return [
      (target) => {
        if (measure !== "value" && (!Number.isInteger(end.limit) || end.limit < 0)) {
          throw new Misfit(`The sentence speaks of ${what}, which cannot be ${end.limit}.`);
        }
        return typedAtom(target, type, what, bound);
      },
    ];
  });
  return both(sides);
}
