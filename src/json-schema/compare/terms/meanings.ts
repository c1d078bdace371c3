import { groupBy } from "../../../report/group-by.js";
import { Holders } from "./holders.js";
import { labelOf, signatureOf, type Term } from "./term.js";

/** The terms that have one meaning so far. */
interface Block {
  size: number;
  /** Can still list terms that have left. */
  members: Term[];
}

const shallowLevels = 3;

/**
 * Gives one `meaning` to terms that are built alike all the way down, cycles included. It is Hopcroft's way to
 * minimise an automaton: start with one block for each test, and split a block whenever its members' parts turn
 * out to be in different blocks. Only the holders of a term that has just moved are looked at again.
 * Each term's `id` is its index.
 */
export function assignMeanings(terms: readonly Term[]): void {
  const blocks: Block[] = [];
  function moveToNewBlock(members: Term[]): void {
    for (const term of members) {
      term.meaning = blocks.length;
    }
    blocks.push({ size: members.length, members });
  }

  const deep = numberShallowTerms(terms, blocks);
  for (const group of groupBy(deep, (term) => labelOf(term.test)).values()) {
    moveToNewBlock(group);
  }
  const holders = new Holders(terms);
  let affected: Iterable<Term> = deep;
  for (;;) {
    const byMeaning = groupBy(affected, (term) => term.meaning);
    const leaving = [...byMeaning].flatMap(([meaning, group]) =>
      split(blocks[meaning] as Block, group, meaning),
    );
    if (leaving.length === 0) {
      return;
    }
    leaving.forEach(moveToNewBlock);
    const next = new Set<Term>();
    for (const term of leaving.flat()) {
      holders.visit(term, (holder) => next.add(holder));
    }
    affected = next;
  }
}

/**
 * Most terms are only a few levels deep, such as a property that holds a string. Those are numbered level by
 * level, which takes far less memory than splitting blocks. Returns the others.
 */
function numberShallowTerms(terms: readonly Term[], blocks: Block[]): Term[] {
  const levels = new Uint8Array(terms.length);
  for (let level = 1; level <= shallowLevels; level += 1) {
    const meanings = new Map<string, number>();
    const isBelow = ({ id }: Term): boolean => levels[id] !== 0 && levels[id] !== level;
    for (const term of terms) {
      if (levels[term.id] === 0 && term.parts.every(isBelow)) {
        const key = `${signatureOf(term)} ${labelOf(term.test)}`;
        // Such a block never splits, so it needs no list of members.
        term.meaning = meanings.get(key) ?? blocks.push({ size: 1, members: [] }) - 1;
        meanings.set(key, term.meaning);
        levels[term.id] = level;
      }
    }
  }
  return terms.filter(({ id }) => levels[id] === 0);
}

/**
 * Groups the affected members of a block by the meanings of their parts. The other members form one more group.
 * The largest group stays in the block, and the rest are returned. So a term only ever moves to a block of at
 * most half the size, which keeps a long cycle of schemas from taking quadratic time.
 */
function split(block: Block, affected: Term[], meaning: number): Term[][] {
  if (block.size === 1) {
    return [];
  }
  const groups = [...groupBy(affected, signatureOf).values()].sort(
    (left, right) => right.length - left.length,
  );
  const [largest, ...smaller] = groups;
  if (!largest || block.size - affected.length >= largest.length) {
    block.size -= affected.length;
    return groups;
  }
  const others = block.size > affected.length ? unaffectedIn(block, new Set(affected), meaning) : [];
  block.size = largest.length;
  block.members = largest;
  return others.length > 0 ? [...smaller, others] : smaller;
}

function unaffectedIn({ members }: Block, affected: Set<Term>, meaning: number): Term[] {
  return members.filter((term) => term.meaning === meaning && !affected.has(term));
}
