import { isMultipleOf } from "../../../json/numbers.js";
import { integerRange, type Range } from "../terms/formats.js";
import { kindOf } from "../terms/kind.js";
import type { Claim } from "./case.js";
import { excludedValues, factsOf, pick } from "./facts.js";
import { empty, type SearchResult, unknown } from "./result.js";

interface Candidates {
  values: number[];
  /** No other number can meet the facts. */
  isComplete: boolean;
}

const spareCandidates = 40;
const largestFactor = 10_000;

export function findNumber(kind: "integer" | "fraction", facts: readonly Claim[]): SearchResult {
  const range = rangeOf(facts, kind);
  const steps = [...stepsOf(facts, true), ...(kind === "integer" ? [1] : [])];
  const step = steps.length > 0 ? steps.reduce(commonMultiple) : undefined;
  if (range.min > range.max || isRuledOut(kind, facts, range, step)) {
    return empty;
  }
  const count = spareCandidates + 2 * excludedValues(facts).length;
  const { values, isComplete } = step ? multiples(range, step, count) : fractions(range, count);
  const candidates = [...values, ...landmarks(range, facts)].filter(
    (value) => Number.isFinite(value) && kindOf(value) === kind,
  );
  const result = pick(candidates, facts);
  return result.status === "empty" && !isComplete ? unknown("no number tried tells them apart") : result;
}

function stepsOf(facts: readonly Claim[], accepts: boolean): number[] {
  return factsOf(facts, "multiple", accepts).map(({ term }) => term.test.step);
}

function formatRanges(facts: readonly Claim[], accepts: boolean): Range[] {
  return factsOf(facts, "format", accepts).flatMap(({ term }) => integerRange(term.test.name) ?? []);
}

/** Both ends are included. An exclusive end of a range of fractions is left to the test of each candidate. */
function rangeOf(facts: readonly Claim[], kind: "integer" | "fraction"): Range {
  const formats = formatRanges(facts, true);
  let min = Math.max(...formats.map((range) => range.min));
  let max = Math.min(...formats.map((range) => range.max));
  for (const { term, accepts } of factsOf(facts, "bound")) {
    const { end, limit, exclusive } = term.test;
    const isLower = (end === "min") === accepts;
    const nearest = kind === "integer" ? nearestInteger(limit, isLower, exclusive === accepts) : limit;
    [min, max] = isLower ? [Math.max(min, nearest), max] : [min, Math.min(max, nearest)];
  }
  return { min, max };
}

function nearestInteger(limit: number, isLower: boolean, isExclusive: boolean): number {
  if (isLower) {
    return isExclusive ? Math.floor(limit) + 1 : Math.ceil(limit);
  }
  return isExclusive ? Math.ceil(limit) - 1 : Math.floor(limit);
}

function isRuledOut(kind: string, facts: readonly Claim[], range: Range, step: number | undefined): boolean {
  const avoided = [...stepsOf(facts, false), ...(kind === "fraction" ? [1] : [])];
  if (step && avoided.some((divisor) => isMultipleOf(step, divisor))) {
    return true;
  }
  if (kind === "fraction") {
    return formatRanges(facts, true).length > 0;
  }
  const isInside = ({ min, max }: Range): boolean => min <= range.min && range.max <= max;
  return formatRanges(facts, false).some(isInside);
}

/** The least common multiple. Where that is out of reach, `left`: each multiple of both is one of it too. */
function commonMultiple(left: number, right: number): number {
  for (let factor = 1; factor <= largestFactor; factor += 1) {
    if (isMultipleOf(times(factor, left), right)) {
      return times(factor, left);
    }
  }
  return left;
}

function times(factor: number, step: number): number {
  return Number.isInteger(step) || factor === 1 ? factor * step : Number((factor * step).toPrecision(15));
}

/** The multiples in the range that are nearest to zero. */
function multiples({ min, max }: Range, step: number, count: number): Candidates {
  const [first, last] = [Math.floor(min / step), Math.ceil(max / step)];
  const middle = Math.min(Math.max(0, first), last);
  const factors = [middle];
  for (let distance = 1; distance <= count; distance += 1) {
    factors.push(middle + distance, middle - distance);
  }
  const isExact = Number.isInteger(step) ? Number.isSafeInteger(middle * step * 2) : Math.abs(middle) < 1e9;
  return {
    values: factors
      .filter((factor) => first <= factor && factor <= last)
      .map((factor) => times(factor, step) + 0),
    isComplete: min === max || (isExact && last - first <= count),
  };
}

function fractions({ min, max }: Range, count: number): Candidates {
  const near = Math.min(Math.max(0, min), max);
  const width = Math.min(1, max - min);
  const offsets = [0.5, 0.25, 0.1, ...Array.from({ length: count }, (_, index) => 1 / (index + 3))];
  const values = offsets.flatMap((offset) => [near + offset * width, near - offset * width]);
  return { values, isComplete: min === max };
}

/** The ends of the range and what lies just past a format's. Doubling gets past an end too large to add 1 to. */
function landmarks({ min, max }: Range, facts: readonly Claim[]): number[] {
  const beyond = formatRanges(facts, false).flatMap((range) => [range.max + 1, range.min - 1, range.max * 2]);
  return [min, max, ...beyond, min / 2 + max / 2, min * 2, max * 2];
}
