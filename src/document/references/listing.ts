import { groupBy } from "../../report/group-by.js";
import { childOf, type Node } from "../node.js";
import type { Reference, ResolvedReferences } from "./resolver.js";
import { isUnresolved, type Unresolved } from "./target.js";

/** The `$ref` member itself. */
export function refNode({ part }: Reference): Node {
  return childOf(part, "$ref") ?? part;
}

export function* unresolvedBy(
  { references }: ResolvedReferences,
  cause: Unresolved["cause"],
): Iterable<Reference & { resolution: Unresolved }> {
  for (const { part, text, resolution } of references.values()) {
    if (isUnresolved(resolution) && resolution.cause === cause) {
      yield { part, text, resolution };
    }
  }
}

/** The first of each group, with the size of the group. */
export function firstOfEach<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown,
): Iterable<{ first: Item; count: number }> {
  return [...groupBy(items, keyOf).values()].map((group) => ({ first: group[0], count: group.length }));
}
