import {
  compareNumbers,
  fromDecimal,
  isMultipleOf,
  isNumber,
  type JsonNumber,
  toDecimal,
} from "../../../json/numbers.js";
import { type End, isTractable, leastCommonMultiple, nearestFactor, times } from "../terms/arithmetic.js";
import { type IntegerRange, integerRange } from "../terms/formats.js";
import { kindOf } from "../terms/kind.js";
import type { Claim } from "./case.js";
import { excludedValues, factsOf, pick } from "./facts.js";
import { empty, type SearchResult, unknown } from "./result.js";

type NumberKind = "integer" | "fraction";

/** An end that is missing is infinite. */
interface Range {
  min?: End;
  max?: End;
}

/** The numbers from `first` × `step` to `last` × `step`. */
interface Multiples {
  step: JsonNumber;
  first?: bigint;
  last?: bigint;
}

const spareCandidates = 40;

/**
 * Tries the numbers of the allowed range that are nearest to zero, and those at its ends. That none of them will
 * do is a proof only if the range holds no others. All arithmetic is exact.
 */
export function findNumber(kind: NumberKind, facts: readonly Claim[]): SearchResult {
  const range = rangeOf(facts);
  const order = range.min && range.max ? compareNumbers(range.min.limit, range.max.limit) : -1;
  const steps = [...stepsOf(facts, true).filter(isTractable), ...(kind === "integer" ? [1] : [])];
  const required = steps.length > 0 ? multiplesIn(range, steps.reduce(leastCommonMultiple)) : undefined;
  if (order > 0 || isRuledOut(kind, facts, required)) {
    return empty;
  }
  const count = spareCandidates + 2 * excludedValues(facts).length;
  const series = required ? [required] : fractionSteps(facts).map((step) => multiplesIn(range, step));
  const result = pick(doublesFirst(kind, candidates(series, range, facts, count)), facts);
  const { first, last } = required ?? {};
  const triedAll = order === 0 || (first !== undefined && last !== undefined && last - first <= count);
  return result.status === "empty" && !triedAll ? unknown("no number tried tells them apart") : result;
}

function stepsOf(facts: readonly Claim[], accepts: boolean): JsonNumber[] {
  return factsOf(facts, "multiple", accepts).map(({ term }) => term.test.step);
}

function formatRanges(facts: readonly Claim[], accepts: boolean): IntegerRange[] {
  return factsOf(facts, "format", accepts).flatMap(({ term }) => integerRange(term.test.name) ?? []);
}

function isBounded({ max }: IntegerRange): boolean {
  return max !== Number.POSITIVE_INFINITY;
}

function rangeOf(facts: readonly Claim[]): Range {
  const range: Range = {};
  function tighten(side: "min" | "max", end: End): void {
    const known = range[side];
    const order = known ? compareNumbers(end.limit, known.limit) * (side === "min" ? 1 : -1) : 1;
    range[side] = order > 0 || (order === 0 && end.exclusive) ? end : known;
  }
  for (const { min, max } of formatRanges(facts, true).filter(isBounded)) {
    tighten("min", { limit: min, exclusive: false });
    tighten("max", { limit: max, exclusive: false });
  }
  for (const { term, accepts } of factsOf(facts, "bound")) {
    const { end, limit, exclusive } = term.test;
    tighten((end === "min") === accepts ? "min" : "max", { limit, exclusive: exclusive === accepts });
  }
  return range;
}

/** An end that is too large to divide is left out. Each candidate is tested against it all the same. */
function multiplesIn(range: Range, step: JsonNumber): Multiples {
  const [first, last] = (["min", "max"] as const).map((side) => {
    const end = range[side];
    return end && isTractable(end.limit) ? nearestFactor(end, side, step) : undefined;
  });
  return { step, first, last };
}

function isRuledOut(kind: NumberKind, facts: readonly Claim[], required: Multiples | undefined): boolean {
  if (kind === "fraction" && formatRanges(facts, true).length > 0) {
    return true;
  }
  if (!required) {
    return false;
  }
  const { step, first, last } = required;
  const avoided = [...stepsOf(facts, false), ...(kind === "fraction" ? [1] : [])];
  const lowest = first === undefined ? Number.NEGATIVE_INFINITY : times(first, step);
  const highest = last === undefined ? Number.POSITIVE_INFINITY : times(last, step);
  const holdsAll = ({ min, max }: IntegerRange): boolean =>
    compareNumbers(min, lowest) <= 0 && compareNumbers(highest, max) <= 0;
  return (
    avoided.some((divisor) => isMultipleOf(step, divisor)) ||
    (kind === "integer" && formatRanges(facts, false).some(holdsAll))
  );
}

/** Halves and tenths read best. The last step is finer than any number in the facts, so it falls between them. */
function fractionSteps(facts: readonly Claim[]): JsonNumber[] {
  const limits = factsOf(facts, "bound").map(({ term }) => term.test.limit);
  const numbers = [...limits, ...stepsOf(facts, false), ...excludedValues(facts).filter(isNumber)];
  const finest = numbers
    .filter(isTractable)
    .reduce((least: number, value) => Math.min(least, toDecimal(value).exponent), -1);
  return [0.5, 0.1, fromDecimal({ digits: 1n, exponent: finest - 1 })];
}

function* candidates(
  series: readonly Multiples[],
  { min, max }: Range,
  facts: readonly Claim[],
  count: number,
): Iterable<JsonNumber> {
  for (const multiples of series) {
    yield* multiplesAround(0n, multiples, count);
    for (const format of formatRanges(facts, false).filter(isBounded)) {
      for (const limit of [format.max, format.min]) {
        yield* multiplesAround(
          nearestFactor({ limit, exclusive: false }, "min", multiples.step),
          multiples,
          count,
        );
      }
    }
  }
  for (const { limit } of [min, max].filter((end) => end !== undefined)) {
    yield* [times(2n, limit), limit];
  }
}

/** Outwards from a factor, or from the nearest one that the series has. */
function* multiplesAround(
  factor: bigint,
  { step, first, last }: Multiples,
  count: number,
): Iterable<JsonNumber> {
  const raised = first !== undefined && first > factor ? first : factor;
  const start = last !== undefined && last < raised ? last : raised;
  for (let distance = 0n; distance <= count; distance += 1n) {
    for (const next of new Set([start + distance, start - distance])) {
      if (next >= (first ?? next) && next <= (last ?? next)) {
        yield times(next, step);
      }
    }
  }
}

/** Most programs read JSON numbers as doubles, so a witness that survives this convinces more of them. */
function* doublesFirst(kind: NumberKind, values: Iterable<JsonNumber>): Iterable<JsonNumber> {
  const others: JsonNumber[] = [];
  for (const value of values) {
    if (kindOf(value) === kind && typeof value === "number") {
      yield value;
    } else if (kindOf(value) === kind) {
      others.push(value);
    }
  }
  yield* others;
}
