import { groupBy } from "../../../report/group-by.js";
import type { Difference, Step } from "../difference.js";

/** A node of the graph in which each pair of schemas leads to the pairs for its items and properties. */
export interface InspectedPair {
  differences: Difference[];
  /** The nodes that hold this one, each with the step from there to here. */
  outer: { node: InspectedPair; step: Step }[];
}

export interface Located {
  /** For each root, the differences that it leads to, each once, by the shortest way. */
  differences: Difference[][];
  /** There were too many, so each root has only its nearest of each kind, and each is under its nearest root. */
  isAbridged: boolean;
}

/** The way from a node to `target`, as a list whose tail is shared. */
interface Route {
  target: InspectedPair;
  length: number;
  first?: { step: Step; rest: Route };
  /** For a long route, its last stretch. */
  ending?: Route;
}

const stretch = 32;

/** In one cycle of schemas every root reaches every difference, so the full list can run to millions. */
export const mostDifferences = 100_000;

/** Walks outwards from each difference, so that many roots around one large cycle do not each cost a walk of it. */
export function routeDifferences(nodes: readonly InspectedPair[], roots: readonly InspectedPair[]): Located {
  const byRoot = new Map(roots.map((root) => [root, new Map<string, Difference>()]));
  const targets = nodes.filter(({ differences }) => differences.length > 0);
  const isAbridged = hasTooMany(targets, byRoot);
  for (const target of targets) {
    for (const [node, route] of routesTo([target])) {
      const known = byRoot.get(node);
      if (known) {
        addRouted(known, target.differences, route);
      }
      if (known && isAbridged) {
        break;
      }
    }
  }
  if (isAbridged) {
    addNearestOfEachKind(targets, byRoot);
  }
  return { differences: roots.map((root) => [...(byRoot.get(root)?.values() ?? [])]), isAbridged };
}

type ByRoot = Map<InspectedPair, Map<string, Difference>>;

function hasTooMany(targets: readonly InspectedPair[], byRoot: ByRoot): boolean {
  const total = targets.reduce((sum, { differences }) => sum + differences.length, 0);
  let count = 0;
  for (const target of total * byRoot.size > mostDifferences ? targets : []) {
    for (const [node] of routesTo([target])) {
      count += byRoot.has(node) ? target.differences.length : 0;
    }
    if (count > mostDifferences) {
      return true;
    }
  }
  return false;
}

/** The answer and the kind decide what a difference means for a root, so no root loses its verdict. */
function addNearestOfEachKind(targets: readonly InspectedPair[], byRoot: ByRoot): void {
  const kindOf = ({ answer, kind }: Difference): string => `${answer} ${kind}`;
  const all = targets.flatMap((target) => target.differences.map((difference) => ({ target, difference })));
  for (const [kind, group] of groupBy(all, ({ difference }) => kindOf(difference))) {
    for (const [node, route] of routesTo(group.map(({ target }) => target))) {
      const known = byRoot.get(node);
      const nearest = route.target.differences.find((difference) => kindOf(difference) === kind);
      if (known && nearest) {
        addRouted(known, [nearest], route);
      }
    }
  }
}

function addRouted(known: Map<string, Difference>, differences: readonly Difference[], route: Route): void {
  const prefix = pathOf(route);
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

/** Each node that leads to one of the targets, nearest first, with its shortest route to any of them. */
function* routesTo(targets: readonly InspectedPair[]): Iterable<[InspectedPair, Route]> {
  const routes = new Map<InspectedPair, Route>(targets.map((target) => [target, { target, length: 0 }]));
  for (const entry of routes) {
    yield entry;
    const [inner, rest] = entry;
    for (const { node, step } of inner.outer) {
      if (!routes.has(node)) {
        const ending = rest.length === stretch ? rest : rest.ending;
        routes.set(node, { target: rest.target, length: rest.length + 1, first: { step, rest }, ending });
      }
    }
  }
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
