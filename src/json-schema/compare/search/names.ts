import { partOf, type Term } from "../terms/term.js";
import type { Search } from "./case.js";
import { accepting, type Claim, refusing } from "./case.js";
import type { SearchResult } from "./result.js";

/**
 * Property names other than `taken`: one for each way in which the `members` rules can cover a name or not.
 * Any other name behaves as one of these. An unknown result stands for names that could not be found.
 */
export function* otherNames(
  rules: readonly Term[],
  taken: Iterable<string>,
  search: Search,
): Iterable<SearchResult> {
  const { table } = search;
  const coverings = new Map(rules.map((rule) => [partOf(rule, 0).meaning, partOf(rule, 0)]));

  function* split(claims: Claim[], [covering, ...rest]: readonly Term[]): Iterable<SearchResult> {
    const result = search.find(claims);
    if (result.status === "empty") {
      return;
    }
    if (covering) {
      yield* split([...claims, refusing(covering)], rest);
      yield* split([...claims, accepting(covering)], rest);
    } else {
      yield result;
    }
  }

  yield* split(
    [accepting(table.ofKinds("string")), refusing(table.ofValues([...taken]))],
    [...coverings.values()],
  );
}
