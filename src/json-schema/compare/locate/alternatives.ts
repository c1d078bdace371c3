import { type Case, type Claim, decide } from "../search/case.js";
import type { TermTable } from "../terms/table.js";

const mostCombinations = 500;

export function isUnion({ term: { test }, accepts }: Claim): boolean {
  return accepts && (test.op === "one" || (test.op === "any" && test.keyword === "anyOf"));
}

/** Splits a case by the branches of its unions. Where several unions multiply too far, the rest stay whole. */
export function* alternativesOf(start: Case, table: TermTable, combinations = 1): Iterable<Case> {
  const union = start.choices.find(isUnion);
  const product = combinations * (union?.term.parts.length ?? 1);
  if (!union || (combinations > 1 && product > mostCombinations)) {
    yield start;
    return;
  }
  for (const next of decide(start, union, table)) {
    yield* alternativesOf(next, table, product);
  }
}
