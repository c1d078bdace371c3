import type { Json } from "../../../json/json.js";
import { innerOf } from "../terms/term.js";
import type { Search } from "./case.js";
import { about, type Claim, keyOf, refusing } from "./case.js";
import { type Fact, factsOf, sizeRange } from "./facts.js";
import { allFound, empty, firstFound, found, type SearchResult, tooLarge, unknown } from "./result.js";

/** Claims about single items, beyond those that the schemas make of each. */
type Placed = readonly { index: number; claim: Claim }[];

const longestArray = 200_000;

/** What the facts ask of the item at an index, if there is one. */
export function itemClaims(facts: readonly Claim[], index: number): Claim[] {
  return factsOf(facts, "items", true)
    .filter(({ term: { test } }) => test.from <= index && index < test.to)
    .map((fact) => about(fact, innerOf(fact.term)));
}

/** The index from which the facts treat all items alike. */
export function tupleLength(facts: readonly Claim[]): number {
  const ends = factsOf(facts, "items").map(({ term: { test } }) =>
    Number.isFinite(test.to) ? test.to : test.from,
  );
  return ends.reduce((longest, end) => Math.max(longest, end), 0);
}

export function findArray(facts: readonly Claim[], search: Search): SearchResult {
  const { min, max } = sizeRange(facts);
  const demands = factsOf(facts, "items", false);
  const [uniqueness] = factsOf(facts, "unique");
  const tuple = tupleLength(facts);
  // Past the tuple, there is use for one index for each demand, and for two more to hold a repeat.
  const span = Math.min(max, tuple + demands.length + (uniqueness?.accepts === false ? 2 : 0));

  function claimsAt(index: number, placed: Placed): Claim[] {
    const extra = placed.filter((each) => each.index === index).map(({ claim }) => claim);
    return [...itemClaims(facts, index), ...extra];
  }

  /** Each demand says that some item in its range fails a schema. This tries each index for it. */
  function place([demand, ...rest]: readonly Fact<"items">[], placed: Placed): SearchResult {
    if (!demand) {
      return uniqueness?.accepts === false ? withRepeat(placed) : build(placed, []);
    }
    const { from, to } = demand.term.test;
    return firstFound(indexes(from, Math.min(to, span)), (index) => {
      const next = [...placed, { index, claim: about(demand, innerOf(demand.term)) }];
      return search.find(claimsAt(index, next)).status === "empty" ? empty : place(rest, next);
    });
  }

  function withRepeat(placed: Placed): SearchResult {
    return firstFound(indexes(1, span), (second) =>
      firstFound(indexes(0, second), (first) => build(placed, [first, second])),
    );
  }

  function build(placed: Placed, repeated: readonly number[]): SearchResult {
    const length = Math.max(
      min,
      ...[...repeated, ...placed.map(({ index }) => index)].map((index) => index + 1),
    );
    const distinct = uniqueness?.accepts ? Math.min(length, longestArray) : Math.min(length, span + 1);
    const goals = indexes(0, distinct).map((index) =>
      repeated.includes(index) ? repeated.flatMap((each) => claimsAt(each, placed)) : claimsAt(index, placed),
    );
    const items = allFound(goals, (goal) => search.find(goal));
    if (items.status !== "found") {
      return items;
    }
    if (uniqueness?.accepts) {
      return findDistinct(goals, search);
    }
    const filler = items.value.at(-1) ?? null;
    return length > longestArray
      ? tooLarge
      : found([...items.value, ...Array(length - distinct).fill(filler)]);
  }

  return min > max ? empty : place(demands, []);
}

/** Picks the items one by one, the most constrained first. */
function findDistinct(goals: readonly Claim[][], search: Search): SearchResult {
  const items: Json[] = [];
  const taken: Json[] = [];
  for (const [index, goal] of [...goals.entries()].sort(
    ([, left], [, right]) => right.length - left.length,
  )) {
    search.spend(taken.length);
    const item = search.find([...goal, refusing(search.table.ofValues(taken))]);
    if (item.status !== "found") {
      // When all items are asked the same, no other pick would have left more to choose from.
      const areAlike = new Set(goals.map((claims) => claims.map(keyOf).join())).size === 1;
      return item.status === "empty" && areAlike ? empty : unknown('no array tried meets "uniqueItems"');
    }
    items[index] = item.value;
    taken.push(item.value);
  }
  return found(items);
}

function indexes(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}
