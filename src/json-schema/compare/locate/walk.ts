import type { Difference } from "../difference.js";
import type { Solver } from "../search/solver.js";
import { inspect } from "./inspect.js";
import { type Pair, Place } from "./place.js";
import { routeDifferences, type Stop } from "./routes.js";

/** Inspects each pair of schemas that the roots lead to, once, and gives the differences under each root. */
export function locateDifferences(
  roots: readonly Pair[],
  solver: Solver,
  declaredOnly: boolean,
): Difference[][] {
  const stops = new Map<string, Stop & { pair: Pair }>();

  function stopAt(pair: Pair): Stop {
    const key = [pair.b, ...pair.a].map(({ id }) => id).join();
    const stop = stops.get(key) ?? { pair, differences: [], outer: [] };
    stops.set(key, stop);
    return stop;
  }

  const starts = roots.map(stopAt);
  for (const stop of stops.values()) {
    const place = new Place(stop.pair, solver, declaredOnly);
    inspect(place);
    stop.differences = place.differences();
    for (const { step, pair } of place.inner) {
      stopAt(pair).outer.push({ stop, step });
    }
  }
  return routeDifferences(stops.values(), starts);
}
