import { JobError } from "../../../report/job-error.js";
import { formatCount } from "../../../text/amounts.js";
import type { Difference, Step } from "../difference.js";
import type { Solver } from "../search/solver.js";
import { inspect } from "./inspect.js";
import { type Pair, Place } from "./place.js";

/** A node of the graph in which each pair of schemas leads to the pairs for its items and properties. */
interface InspectedPair {
  pair: Pair;
  differences: Difference[];
  /** The nodes that hold this one, each with the step from there to here. */
  outer: { node: InspectedPair; step: Step }[];
}

/** The way from a node to a difference, as a list whose tail is shared. */
interface Route {
  length: number;
  first?: { step: Step; rest: Route };
  /** For a long route, its last stretch. */
  ending?: Route;
}

const stretch = 32;
const mostDifferences = 500_000;

/** Inspects each pair of schemas that the roots lead to, once, and gives the differences under each root. */
export function locateDifferences(
  roots: readonly Pair[],
  solver: Solver,
  declaredOnly: boolean,
): Difference[][] {
  const nodes = new Map<string, InspectedPair>();

  function nodeOf(pair: Pair): InspectedPair {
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
  return routeDifferences(nodes.values(), starts);
}

/**
 * The differences that each root leads to, each once, by the shortest way. It walks outwards from each
 * difference, so that many roots around one large cycle do not each cost a walk of the cycle.
 */
function routeDifferences(nodes: Iterable<InspectedPair>, roots: readonly InspectedPair[]): Difference[][] {
  const byRoot = new Map(roots.map((root) => [root, new Map<string, Difference>()]));
  let count = 0;
  for (const node of nodes) {
    for (const [start, route] of node.differences.length > 0 ? routesTo(node) : []) {
      const known = byRoot.get(start);
      if (known) {
        count += node.differences.length;
        addRouted(known, node.differences, pathOf(route));
      }
    }
    if (count > mostDifferences) {
      throw new JobError(
        `Cannot compare the schemas: they differ in more than ${formatCount(mostDifferences)} places, which is the limit.`,
      );
    }
  }
  return roots.map((root) => [...(byRoot.get(root)?.values() ?? [])]);
}

function addRouted(known: Map<string, Difference>, differences: readonly Difference[], prefix: Step[]): void {
  for (const difference of differences) {
    const routed = {
      ...difference,
      path: difference.path.length > 0 ? prefix.concat(difference.path) : prefix,
    };
    const rival = known.get(routed.origin);
    if (!rival || isBetter(routed, rival)) {
      known.set(routed.origin, routed);
    }
  }
}

function isBetter(difference: Difference, rival: Difference): boolean {
  return difference.answer === rival.answer
    ? difference.path.length < rival.path.length
    : difference.answer === "no";
}

function routesTo(target: InspectedPair): Map<InspectedPair, Route> {
  const routes = new Map<InspectedPair, Route>([[target, { length: 0 }]]);
  for (const [inner, rest] of routes) {
    for (const { node, step } of inner.outer) {
      if (!routes.has(node)) {
        const ending = rest.length === stretch ? rest : rest.ending;
        routes.set(node, { length: rest.length + 1, first: { step, rest }, ending });
      }
    }
  }
  return routes;
}

function pathOf(route: Route): Step[] {
  if (route.ending && route.length > 2 * stretch) {
    return [...firstSteps(route, stretch), { any: "steps" }, ...firstSteps(route.ending, stretch)];
  }
  return firstSteps(route, route.length);
}

function firstSteps(route: Route, count: number): Step[] {
  const steps: Step[] = [];
  for (let next = route.first; next && steps.length < count; next = next.rest.first) {
    steps.push(next.step);
  }
  return steps;
}
