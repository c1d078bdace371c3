import type { Solver } from "../search/solver.js";
import { inspect } from "./inspect.js";
import { type Pair, Place } from "./place.js";
import { type InspectedPair, type Located, routeDifferences } from "./routes.js";

/** Inspects each pair of schemas that the roots lead to, once, and gives the differences under each root. */
export function locateDifferences(roots: readonly Pair[], solver: Solver, declaredOnly: boolean): Located {
  const nodes = new Map<string, InspectedPair & { pair: Pair }>();

  function nodeOf(pair: Pair): InspectedPair & { pair: Pair } {
    const key = pair.a.reduce((ids, { id }) => `${ids} ${id}`, String(pair.b.id));
    const node = nodes.get(key) ?? { pair, differences: [], outer: [] };
    nodes.set(key, node);
    return node;
  }

  const starts = roots.map(nodeOf);
  for (const node of nodes.values()) {
    const place = new Place(node.pair, solver, declaredOnly);
    inspect(place);
    node.differences = place.differences();
    for (const { step, pair } of place.inner) {
      nodeOf(pair).outer.push({ node, step });
    }
  }
  return routeDifferences([...nodes.values()], starts);
}
