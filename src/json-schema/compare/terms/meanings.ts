import { groupBy } from "../../../report/group-by.js";
import { labelOf, signatureOf, type Term } from "./term.js";

/**
 * Gives one `meaning` to terms that are built alike all the way down, cycles included. It starts from the
 * terms' own tests and splits a group whenever its members' parts turn out to differ. Only the holders of a
 * term that has just moved are looked at again, which keeps a long chain of schemas linear.
 * Each term's `id` is its index.
 */
export function assignMeanings(terms: readonly Term[]): void {
  const sizes: number[] = [];
  const holders = holdersOf(terms);
  for (const group of groupBy(terms, (term) => labelOf(term.test)).values()) {
    moveToNewMeaning(group, sizes);
  }
  let unsettled: Iterable<Term> = terms;
  for (;;) {
    const byMeaning = groupBy(unsettled, (term) => term.meaning);
    const leaving = [...byMeaning.values()].flatMap((group) => split(group, sizes));
    if (leaving.length === 0) {
      return;
    }
    for (const group of leaving) {
      const { meaning } = group[0] as Term;
      sizes[meaning] = (sizes[meaning] ?? 0) - group.length;
      moveToNewMeaning(group, sizes);
    }
    unsettled = new Set(leaving.flat().flatMap((term) => holders[term.id] ?? []));
  }
}

/** For each term's `id`, the terms that have it as a part. */
export function holdersOf(terms: readonly Term[]): (Term[] | undefined)[] {
  const holders = terms.map((): Term[] | undefined => undefined);
  for (const term of terms) {
    for (const { id } of term.parts) {
      holders[id]?.push(term);
      holders[id] ??= [term];
    }
  }
  return holders;
}

/**
 * Groups terms of one meaning by the meanings of their parts, and returns the groups that need a new number.
 * The old number stays with the terms whose parts did not change. If there are none, the largest group keeps
 * it, so that as few terms as possible have to be looked at again.
 */
function split(unsettled: Term[], sizes: readonly number[]): Term[][] {
  const groups = [...groupBy(unsettled, signatureOf).values()].sort(
    (left, right) => right.length - left.length,
  );
  return unsettled.length === sizes[(unsettled[0] as Term).meaning] ? groups.slice(1) : groups;
}

function moveToNewMeaning(group: readonly Term[], sizes: number[]): void {
  for (const term of group) {
    term.meaning = sizes.length;
  }
  sizes.push(group.length);
}
