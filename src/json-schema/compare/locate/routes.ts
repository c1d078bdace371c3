import { JobError } from "../../../report/job-error.js";
import { formatCount } from "../../../text/amounts.js";
import type { Difference, Step } from "../difference.js";

/** A pair of schemas that has been inspected. */
export interface Stop {
  differences: Difference[];
  /** The stops that hold this one, each with the step from there to here. */
  outer: { stop: Stop; step: Step }[];
}

/** The way from a stop to a difference, as a list whose tail is shared. */
interface Route {
  length: number;
  first?: { step: Step; rest: Route };
  /** For a long route, its last stretch. */
  ending?: Route;
}

const stretch = 32;
const mostDifferences = 500_000;

/**
 * The differences that each root leads to, each once, by the shortest way. It walks outwards from each
 * difference, so that many roots around one large cycle do not each cost a walk of the cycle.
 */
export function routeDifferences(stops: Iterable<Stop>, roots: readonly Stop[]): Difference[][] {
  const byRoot = new Map(roots.map((root) => [root, new Map<string, Difference>()]));
  let count = 0;
  for (const stop of stops) {
    for (const [start, route] of stop.differences.length > 0 ? routesTo(stop) : []) {
      const known = byRoot.get(start);
      if (known) {
        count += stop.differences.length;
        addRouted(known, stop.differences, pathOf(route));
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
    const routed = { ...difference, path: [...prefix, ...difference.path] };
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

function routesTo(target: Stop): Map<Stop, Route> {
  const routes = new Map<Stop, Route>([[target, { length: 0 }]]);
  for (const [inner, rest] of routes) {
    for (const { stop, step } of inner.outer) {
      if (!routes.has(stop)) {
        const ending = rest.length === stretch ? rest : rest.ending;
        routes.set(stop, { length: rest.length + 1, first: { step, rest }, ending });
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
