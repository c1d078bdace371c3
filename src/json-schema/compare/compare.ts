// How two schemas are compared
//
// The question is whether schema B accepts every value that schema A accepts. Comparing keywords cannot answer
// it, because one set of values has many spellings: `{"enum": [1, 2]}` is also an integer from 1 to 2. So we look
// for a witness, a value that A accepts and B refuses. If we find one, the answer is no. If we prove that there
// is none, it is yes. Otherwise it is unknown.
//
// Take these two, in which `id` is unchanged and `size` has a lower maximum:
//
//   A: {"properties": {"id": {"$ref": "#/Id"},    "size": {"type": "integer", "maximum": 100}}}
//   B: {"properties": {"id": {"type": "string"}, "size": {"type": "integer", "maximum": 50}}}
//
// 1. Read (`terms/`). Each schema becomes a graph of terms. A term is one simple test, such as "at most 100" or
//    "the property `size` passes this other term", or it joins terms with all, any, one or not. References and
//    annotations are gone. Terms that are built alike get the same number, their `meaning`, even if they are
//    recursive. If `#/Id` is `{"type": "string"}`, both `id`s get one number and need no further look.
//
// 2. Locate (`locate/`). We walk both graphs together. At each place, A is split by the kind of value (null,
//    boolean, integer, fraction, string, array, object) and by the branches of its unions, and each of those
//    alternatives meets each demand of B in turn. A demand on an item or a property leads to a new place: here,
//    to `.size`. There A allows only integers, and the one demand of B that A does not make is "at most 50".
//
// 3. Search (`search/`). That gives a list of claims about one value: it is an integer, it passes "at most 100",
//    and it fails "at most 50". Each kind of value has a builder for such claims. The one for numbers finds the
//    range from 51 to 100, and picks 51. The one for strings runs the automata of the patterns side by side.
//    Those for arrays and objects search again for each item or property. Had the range been empty, that would
//    have proved that this demand refuses nothing.
//
// 4. Confirm (`locate/place.ts`). The ordinary validator tries 51 on the two schemas as they were written. Only
//    if A accepts it and B refuses it is the difference reported: at `.size`, 51 was valid and is not any more.
//
// Why this ends, and quickly. Each pair of schemas is inspected once, however many routes lead to it, and the
// routes are worked out afterwards, outwards from each difference. The search remembers each list of claims that
// it has solved. It picks a branch of a union only when the value that it built without one fails that union.
// The problem is exponential at worst all the same, so each question has a budget of steps, and past it the
// answer is unknown.

import type { Json, ResolveRef } from "../../json/json.js";
import type { Difference } from "./difference.js";
import type { Located } from "./locate/routes.js";
import { locateDifferences } from "./locate/walk.js";
import { Solver } from "./search/solver.js";
import { type References, SchemaReader } from "./terms/read.js";
import { TermTable } from "./terms/table.js";
import type { SchemaSource, Term } from "./terms/term.js";

export type { References } from "./terms/read.js";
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
  const pair = { a: comparer.read(a.schema, a), b: comparer.read(b.schema, b) };
  const [differences = []] = comparer.compare([pair], options).differences;
  if (differences.length === 0) {
    return { answer: "yes", differences };
  }
  return { answer: differences.some(({ answer }) => answer === "no") ? "no" : "unknown", differences };
}

/** Compares many pairs of schemas, and does the work on what they share only once. */
export class Comparer {
  private readonly table = new TermTable();
  private readonly readers = new Map<ResolveRef, SchemaReader>();
  private solver: Solver | undefined;

  /** All schemas are read before any are compared. */
  read(schema: Json, references: References): Term {
    const { readers, table } = this;
    const reader = readers.get(references.resolveRef) ?? new SchemaReader(table, references, readers.size);
    readers.set(references.resolveRef, reader);
    return reader.read(schema);
  }

  remoteDependencies(): Map<Term, string> {
    return this.table.remoteDependencies();
  }

  /** For each pair, the ways in which `b` refuses what `a` accepts. */
  compare(pairs: readonly { a: Term; b: Term }[], options: CompareOptions = {}): Located {
    if (!this.solver) {
      this.table.settle();
      this.solver = new Solver(this.table);
    }
    const roots = pairs.map(({ a, b }) => ({ a: [a], b }));
    return locateDifferences(roots, this.solver, options.declaredOnly ?? false);
  }
}
