import {
  type Amount,
  type Match,
  type Quantity,
  type Range,
  type Rule,
  rule,
  type Unit,
} from "../parser/rule.js";

/** How many, or how much: "at least 3 items", "between 0 and 1", "(0, 1]". A range includes its ends unless it says not. */
export function quantityRules(): Rule[] {
  return [
    rule("unit", "<character>", () => ({ kind: "characters" })),
    rule("unit", "<item>|<entry>|of them", () => ({ kind: "items" })),
    rule("unit", "{characters}", (characters, { tokens }) =>
      tokens[0]?.kind === "word" ? { kind: "class", characters } : undefined,
    ),
    rule("unit", "[<unique>] {noun}", (words, { has }) =>
      nounUnit(words, has("unique", "distinct", "different")),
    ),
    rule("unit", "%|°", ({ tokens }) => nounUnit([tokens[0]?.word ?? ""], false)),
    rule("amount", "{number} {unit?}", (number, unit) => ({ number, unit })),
    rule("amount", "[a] single {unit}", (unit) => ({ number: 1, unit })),
    rule("exclusion", "[,] <inclusive>|'(' <inclusive> ')'", () => false),
    rule("exclusion", "[,] <excluded>|'(' <excluded> ')'", () => true),

    rule("limit", "<atLeast> {amount}", (amount, match) => limit("min", amount, false, match)),
    rule("limit", "<atMost> {amount}", (amount, match) => limit("max", amount, false, match)),
    rule("limit", "[strictly] <above> {amount}", (amount, match) => limit("min", amount, true, match)),
    rule("limit", "([strictly] <below>|up to [,] but not including [,]) {amount}", (amount, match) =>
      limit("max", amount, true, match),
    ),
    rule("limit", "{amount} [long] <orMore> {unit?}", (amount, unit, match) =>
      limit("min", { ...amount, unit: amount.unit ?? unit }, false, match),
    ),
    rule("limit", "{amount} [long] <orLess> {unit?}", (amount, unit, match) =>
      limit("max", { ...amount, unit: amount.unit ?? unit }, false, match),
    ),

    rule("quantity", "{limit}", (quantity) => quantity),
    rule("quantity", "{limit} {exclusion}", (quantity, isExcluded) => {
      const { min, max } = quantity.ranges[0] ?? {};
      return (min ?? max)?.exclusive === isExcluded ? quantity : undefined;
    }),
    // The unit stands only once in "at least 1 and at most 4 items".
    rule("quantity", "{limit} (<and>|,) {limit}", (first, second) =>
      sharesUnit(first, second) && !first.ranges[0]?.min !== !second.ranges[0]?.min
        ? { ...second, ranges: [{ ...first.ranges[0], ...second.ranges[0] }] }
        : undefined,
    ),
    rule("quantity", "{limit} <long> <and> {limit}", (first, second) =>
      first.unit && !second.unit && !first.ranges[0]?.min !== !second.ranges[0]?.min
        ? { ...first, ranges: [{ ...first.ranges[0], ...second.ranges[0] }] }
        : undefined,
    ),
    rule("quantity", "no <less> than {amount} nor <greater> than {amount}", (low, high) =>
      range(low, false, high, false),
    ),
    rule("quantity", "{limit} <or> {limit}", (first, second) =>
      sharesUnit(first, second) ? { ...second, ranges: [...first.ranges, ...second.ranges] } : undefined,
    ),
    rule("quantity", "[<exactly>|one and only] {amount}", ({ number, unit }, { has }) =>
      unit || has("exactly", "precisely", "only") ? { ranges: [exactly(number)], unit } : undefined,
    ),
    rule("quantity", "[either|exactly] {number+} {unit}", ({ items, conjunction }, unit) =>
      conjunction === "or" ? { ranges: items.map(exactly), unit } : undefined,
    ),
    ...rangeRules(),
  ];
}

function rangeRules(): Rule[] {
  return [
    rule(
      "quantity",
      "[<range>] [strictly] between {amount} {exclusion?} (and|to) {amount} {exclusion?}",
      (low, lowExcluded, high, highExcluded, { has }) => {
        const byDefault = has("strictly");
        return range(low, lowExcluded ?? highExcluded ?? byDefault, high, highExcluded ?? byDefault);
      },
    ),
    rule(
      "quantity",
      "[<range>] [from] {amount} {exclusion?} (to|through|up to [and including]|—|. .) {amount} {exclusion?}",
      (low, lowExcluded, high, highExcluded, { has, tokens }) => {
        // "0 to 360, exclusive" can leave out one end or both.
        const isUnsure = highExcluded && lowExcluded === undefined && !has("both");
        const isPower = tokens.at(-1)?.word === "1" && has("^", "*");
        return isUnsure || (isPower && high.number === 1)
          ? undefined
          : range(low, lowExcluded ?? highExcluded ?? false, high, highExcluded ?? false);
      },
    ),
    rule(
      "quantity",
      "[from] {amount} [,] (up to|to) [,] but (not including|excluding) [,] {amount}",
      (low, high) => range(low, false, high, true),
    ),
    rule(
      "quantity",
      "(<range>|in|within|in the open (interval|range)) ('['|'(') {number} , {number} (']'|')')",
      (low, high, { has }) => range({ number: low }, has("("), { number: high }, has(")")),
    ),
    rule("quantity", "{number} ('<'|≤) {field} ('<'|≤) {number}", (low, field, high, match) =>
      field === match.names.own ? inequality(low, high, match) : undefined,
    ),
    rule("quantity", "{number} ('<'|≤) (x|n|value) ('<'|≤) {number}", inequality),
  ];
}

function nounUnit(words: string[], areUnique: boolean): Unit {
  return { kind: "noun", words, areUnique };
}

function sharesUnit(first: Quantity, second: Quantity): boolean {
  return first.unit === undefined && second.unit !== undefined;
}

export function atMost(number: number): Range {
  return { max: { limit: number, exclusive: false } };
}

export function exactly(number: number): Range {
  return { min: { limit: number, exclusive: false }, max: { limit: number, exclusive: false } };
}

function limit(
  side: keyof Range,
  { number, unit }: Amount,
  exclusive: boolean,
  { has, tokens, rest }: Match,
): Quantity | undefined {
  // In "no less than 0 or greater than 9", the "no" covers both.
  if (
    /^not?$/.test(tokens[0]?.word ?? "") &&
    /^n?or$/.test(rest[0]?.word ?? "") &&
    /er$|^(more|less)$/.test(rest[1]?.word ?? "")
  ) {
    return undefined;
  }
  return { ranges: [{ [side]: { limit: number, exclusive } }], unit, isLength: has("longer", "shorter") };
}

function range(low: Amount, lowExcluded: boolean, high: Amount, highExcluded: boolean): Quantity | undefined {
  const [min, max] = [
    { limit: low.number, exclusive: lowExcluded },
    { limit: high.number, exclusive: highExcluded },
  ];
  const names = [low, high].map(({ unit }) => JSON.stringify(unit)?.replace(/s"/g, '"'));
  const unitsAgree = low.unit === undefined || names[0] === names[1];
  return unitsAgree ? { ranges: [{ min, max }], unit: high.unit } : undefined;
}

function inequality(low: number, high: number, { tokens }: Match): Quantity | undefined {
  const [first, second] = tokens.filter(({ word }) => word === "<" || word === "≤");
  return range({ number: low }, first?.word === "<", { number: high }, second?.word === "<");
}
