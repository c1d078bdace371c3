import { groupBy } from "../report/group-by.js";
export interface Pairing<T> {
  pairs: [old: T, current: T][];
  removed: T[];
  added: T[];
}

/** Past this many comparisons, items stay unpaired, which errs towards the larger release. */
const maxComparisons = 1_000_000;

export function unpaired<T>(old: readonly T[], current: readonly T[]): Pairing<T> {
  return { pairs: [], removed: [...old], added: [...current] };
}

/**
 * Pairs the leftover items that have the same key, the best scores first. An item with no key, or a pair
 * with no positive score, is left over again.
 */
export function pairBy<T>(
  pairing: Pairing<T>,
  keyOf: (item: T) => string | undefined,
  score: (old: T, current: T) => number = () => 1,
): Pairing<T> {
  const addedByKey = groupBy(pairing.added, keyOf);
  // Having no key is not the same as sharing one.
  addedByKey.delete(undefined);
  const pairs = [...pairing.pairs];
  const taken = { old: new Set<T>(), current: new Set<T>() };
  for (const [key, removed] of groupBy(pairing.removed, keyOf)) {
    for (const { old, current } of candidates(removed, addedByKey.get(key) ?? [], score)) {
      if (!taken.old.has(old) && !taken.current.has(current)) {
        pairs.push([old, current]);
        taken.old.add(old);
        taken.current.add(current);
      }
    }
  }
  return {
    pairs,
    removed: pairing.removed.filter((item) => !taken.old.has(item)),
    added: pairing.added.filter((item) => !taken.current.has(item)),
  };
}

/** How much two sets have in common, from 0 to 1. */
export function overlap(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const shared = [...left].filter((member) => right.has(member)).length;
  return shared === 0 ? 0 : (2 * shared) / (left.size + right.size);
}

function candidates<T>(
  removed: T[],
  added: T[],
  score: (old: T, current: T) => number,
): { old: T; current: T }[] {
  if (removed.length * added.length > maxComparisons) {
    return [];
  }
  return removed
    .flatMap((old) => added.map((current) => ({ old, current, points: score(old, current) })))
    .filter(({ points }) => points > 0)
    .sort((left, right) => right.points - left.points);
}
