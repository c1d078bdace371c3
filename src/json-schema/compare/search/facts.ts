import type { Json } from "../../../json/json.js";
import { preview } from "../../../json/values.js";
import { foreignSyntaxIn } from "../../pattern/pattern.js";
import { nearestFactor } from "../terms/arithmetic.js";
import { allHold } from "../terms/holds.js";
import { kindOf } from "../terms/kind.js";
import type { Term, Test } from "../terms/term.js";
import { type Case, type Claim, isMet } from "./case.js";
import { empty, firstFound, found, type SearchResult, type Unknown, unknown } from "./result.js";

export type Fact<Op extends Test["op"]> = Claim & { term: Term & { test: Extract<Test, { op: Op }> } };

export function factsOf<Op extends Test["op"]>(
  facts: readonly Claim[],
  op: Op,
  accepts?: boolean,
): Fact<Op>[] {
  return facts.filter(
    (fact): fact is Fact<Op> => fact.term.test.op === op && fact.accepts === (accepts ?? fact.accepts),
  );
}

/** The only values that can meet the facts, when an `enum` or `const` lists them. */
export function listedValues({ kind, facts }: Case): Json[] | undefined {
  const [list] = factsOf(facts, "values", true);
  return list && [...list.term.test.values.values()].filter((value) => kindOf(value) === kind);
}

export function excludedValues(facts: readonly Claim[]): Json[] {
  return factsOf(facts, "values", false).flatMap(({ term }) => [...term.test.values.values()]);
}

/** Where no size will do, `min` is above `max`. Otherwise a size past 2^53 is rounded, since none such is built. */
export function sizeRange(facts: readonly Claim[]): { min: number; max: number } {
  let min = 0n;
  let max: bigint | undefined;
  for (const { term, accepts } of factsOf(facts, "size")) {
    const side = (term.test.end === "min") === accepts ? "min" : "max";
    const size = nearestFactor({ limit: term.test.limit, exclusive: !accepts }, side, 1);
    if (side === "min") {
      min = size > min ? size : min;
    } else {
      max = size < (max ?? size + 1n) ? size : max;
    }
  }
  return min > (max ?? min)
    ? { min: 1, max: 0 }
    : { min: Number(min), max: Number(max ?? Number.POSITIVE_INFINITY) };
}

/** Draft-07 lets a value pass an unknown format or keyword, so an example need not be shown to. */
export function isAssumed({ term: { test }, accepts }: Claim): boolean {
  return accepts && (test.op === "format" || (test.op === "opaque" && test.ignored));
}

/** The first candidate that meets the facts. */
export function pick(candidates: Iterable<Json>, facts: readonly Claim[]): SearchResult {
  return firstFound(candidates, (value) => {
    let doubtful: Claim | undefined;
    const truth = allHold(facts, (fact) => {
      const met = isMet(fact, value) ?? (isAssumed(fact) || undefined);
      doubtful ??= met === undefined ? fact : undefined;
      return met;
    });
    if (truth === false) {
      return empty;
    }
    return doubtful ? doubtAbout(doubtful) : found(value);
  });
}

export function doubtAbout({ term: { test } }: Claim): Unknown {
  switch (test.op) {
    case "opaque":
      return unknown(test.reason);
    case "format":
      return unknown(`it depends on what the format ${preview(test.name)} allows`);
    case "pattern": {
      const [foreign] = foreignSyntaxIn(test.source);
      const cause = foreign ? `, and its ${foreign.construct} is of another dialect than ECMA-262` : "";
      return unknown(`it depends on what the pattern ${preview(test.source)} matches${cause}`);
    }
    default:
      return unknown("it depends on a reference, pattern or format that cannot be checked");
  }
}
