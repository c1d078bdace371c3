import type { Json, ResolveRef } from "../../json/json.js";
import type { Difference } from "./difference.js";
import { locateDifferences } from "./locate/walk.js";
import { Solver } from "./search/solver.js";
import { SchemaReader } from "./terms/read.js";
import { TermTable } from "./terms/table.js";
import type { SchemaSource, Term } from "./terms/term.js";

export type { SchemaSource } from "./terms/term.js";

export interface CompareOptions {
  /** Leave out the values with a property that schema A does not declare. By default, every value counts. */
  declaredOnly?: boolean;
}

export interface SchemaComparison {
  answer: "yes" | "no" | "unknown";
  differences: Difference[];
}

/** Does schema B accept every value that schema A accepts? */
export function compareSchemas(
  a: SchemaSource,
  b: SchemaSource,
  options: CompareOptions = {},
): SchemaComparison {
  const comparer = new Comparer();
  const pair = { a: comparer.read(a.schema, a.resolveRef), b: comparer.read(b.schema, b.resolveRef) };
  const [differences = []] = comparer.compare([pair], options);
  if (differences.length === 0) {
    return { answer: "yes", differences };
  }
  return { answer: differences.some(({ answer }) => answer === "no") ? "no" : "unknown", differences };
}

/**
 * Compares many pairs of schemas, and does the work on what they share only once. There are three stages:
 * `terms/` boils schemas down to a few kinds of test, `search/` finds a value that passes some terms and
 * fails others, and `locate/` walks both schemas and asks for such a value at each place.
 */
export class Comparer {
  private readonly table = new TermTable();
  private readonly readers = new Map<ResolveRef, SchemaReader>();
  private solver: Solver | undefined;

  /** All schemas are read before any are compared. */
  read(schema: Json, resolveRef: ResolveRef): Term {
    const reader = this.readers.get(resolveRef) ?? new SchemaReader(this.table, resolveRef);
    this.readers.set(resolveRef, reader);
    return reader.read(schema);
  }

  /** For each pair, the ways in which `b` refuses what `a` accepts. */
  compare(pairs: readonly { a: Term; b: Term }[], options: CompareOptions = {}): Difference[][] {
    if (!this.solver) {
      this.table.settle();
      this.solver = new Solver(this.table);
    }
    const roots = pairs.map(({ a, b }) => ({ a: [a], b }));
    return locateDifferences(roots, this.solver, options.declaredOnly ?? false);
  }
}
