import { kinds } from "../terms/kind.js";
import type { TermTable } from "../terms/table.js";
import type { Search } from "./case.js";
import { type Case, type Claim, emptyCase, extend, keyOf } from "./case.js";
import { empty, firstFound, type SearchResult, unknown } from "./result.js";
import { searchCase } from "./search.js";

const stepsPerQuestion = 300_000;
const deepest = 150;

class GaveUp extends Error {}

/** Finds a value that meets a set of claims, or proves that there is none. It remembers what it has solved. */
export class Solver implements Search {
  private readonly known = new Map<string, SearchResult>();
  /** The goals being worked on, and whether a deeper goal has relied on their being empty. */
  private readonly open = new Map<string, boolean>();
  /** The goals shown to be empty during this question, in order. */
  private readonly proofs: string[] = [];
  private stepsLeft = 0;

  constructor(readonly table: TermTable) {}

  /** Runs one question with a fresh allowance of work. */
  ask(question: () => SearchResult): SearchResult {
    this.stepsLeft = stepsPerQuestion;
    this.proofs.length = 0;
    try {
      return question();
    } catch (error) {
      if (!(error instanceof GaveUp || error instanceof RangeError)) {
        throw error;
      }
      this.open.clear();
      this.retractFrom(0);
      return unknown("the schemas are too intricate to compare here");
    }
  }

  askCase(base: Case, claims: readonly Claim[] = []): SearchResult {
    const extended = extend(base, claims);
    if (extended?.kind !== "string") {
      return extended ? this.ask(() => searchCase(extended, this)) : empty;
    }
    // The same two patterns meet at many places, and to compare them is the dearest step.
    const goal = `string ${goalOf([...extended.facts, ...extended.choices])}`;
    const result = this.known.get(goal) ?? this.ask(() => searchCase(extended, this));
    this.known.set(goal, result);
    return result;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0 || this.open.size > deepest) {
      throw new GaveUp();
    }
  }

  find(claims: readonly Claim[]): SearchResult {
    this.spend(1);
    const goal = goalOf(claims);
    if (this.open.has(goal)) {
      // The goal has come up again inside its own value. If any value meets it, so does one without such
      // nesting, since values are finite. So this branch can be given up.
      this.open.set(goal, true);
      return empty;
    }
    return this.known.get(goal) ?? this.solve(goal, claims);
  }

  private solve(goal: string, claims: readonly Claim[]): SearchResult {
    const earlierProofs = this.proofs.length;
    this.open.set(goal, false);
    const result = firstFound(kinds, (kind) => {
      const start = extend(emptyCase(kind), claims);
      return start ? searchCase(start, this) : empty;
    });
    if (result.status === "empty") {
      this.proofs.push(goal);
    } else if (this.open.get(goal)) {
      this.retractFrom(earlierProofs);
    }
    this.open.delete(goal);
    this.known.set(goal, result);
    return result;
  }

  /** Forgets the proofs that can have relied on a goal which then was not shown to be empty. */
  private retractFrom(index: number): void {
    for (const goal of this.proofs.splice(index)) {
      this.known.delete(goal);
    }
  }
}

function goalOf(claims: readonly Claim[]): string {
  const keys = claims.map(keyOf);
  return (keys.length < 2 ? keys : [...new Set(keys)].sort()).join();
}
