import type { Json } from "../../../json/json.js";
import { allHold, holds, negate, type Truth } from "../terms/holds.js";
import { hasKind, type Kind } from "../terms/kind.js";
import type { TermTable } from "../terms/table.js";
import { concerns, isLogical, type Term } from "../terms/term.js";
import type { SearchResult } from "./result.js";

/** Says of the value being sought that a term accepts it, or refuses it. */
export interface Claim {
  term: Term;
  accepts: boolean;
  /** It comes from the schema of a sender that keeps to the properties it declares. */
  sender: boolean;
  /** The term of the schema in which this piece is written. */
  holder?: Term;
}

/** What is claimed of a value of one kind. */
export interface Case {
  kind: Kind;
  /** Claims about single tests. */
  facts: Claim[];
  /** Claims that can be met in several ways. */
  choices: Claim[];
  /** The keys of all claims so far. */
  keys: Set<number>;
}

/** What the search for one kind of value needs of the solver. */
export interface Search {
  table: TermTable;
  /** Looks for a value of any kind: an item, a property's value or a name. */
  find(claims: readonly Claim[]): SearchResult;
  /** Counts work, and throws when there has been too much. */
  spend(steps: number): void;
}

export function accepting(term: Term, sender = false): Claim {
  return { term, accepts: true, sender };
}

export function refusing(term: Term): Claim {
  return { term, accepts: false, sender: false };
}

/** The same claim, or with `accepts` given another, about a part of the term. */
export function about(claim: Claim, term: Term, accepts: boolean = claim.accepts): Claim {
  return { term, accepts, sender: claim.sender, holder: claim.term.source ? claim.term : claim.holder };
}

export function keyOf({ term, accepts, sender }: Claim): number {
  return term.meaning * 4 + (accepts ? 2 : 0) + (sender ? 1 : 0);
}

export function isMet({ term, accepts }: Claim, value: Json): Truth {
  return accepts ? holds(term, value) : negate(holds(term, value));
}

export function emptyCase(kind: Kind): Case {
  return { kind, facts: [], choices: [], keys: new Set() };
}

/** Whether the claim is false at a glance. */
export function contradicts({ kind, keys }: Case, { term, accepts }: Claim): boolean {
  const opposite = keyOf({ term, accepts: !accepts, sender: false });
  if (keys.has(opposite) || keys.has(opposite + 1)) {
    return true;
  }
  const isPossible = hasKind(term.kinds, kind);
  return accepts ? !isPossible : isPossible && (term.test.op === "kinds" || !concerns(term.test, kind));
}

/** The case with more claims, taken apart as far as needs no choice. Undefined when they contradict it. */
export function extend(base: Case, claims: readonly Claim[]): Case | undefined {
  if (claims.some((claim) => contradicts(base, claim))) {
    return undefined;
  }
  const { kind } = base;
  const next: Case = { kind, facts: [...base.facts], choices: [...base.choices], keys: new Set(base.keys) };
  const queue = [...claims];
  for (const claim of queue) {
    if (contradicts(next, claim)) {
      return undefined;
    }
    const { test, kinds } = claim.term;
    if (next.keys.has(keyOf(claim)) || !hasKind(kinds, kind) || !concerns(test, kind)) {
      continue;
    }
    next.keys.add(keyOf(claim));
    const implied = isLogical(test) ? consequences(claim, kind) : undefined;
    for (const consequence of implied ?? []) {
      queue.push(consequence);
    }
    if (!implied) {
      (isLogical(test) ? next.choices : next.facts).push(claim);
    }
  }
  return next;
}

/** The branches that can accept a value of the kind. A repeated one counts only for `oneOf`. */
export function branchesOf(union: Term, kind: Kind): Term[] {
  const branches = union.parts.filter((part) => hasKind(part.kinds, kind));
  if (union.test.op === "one" || branches.length < 2) {
    return branches;
  }
  return [...new Map(branches.map((branch) => [branch.meaning, branch])).values()];
}

/** What a claim about a combination comes down to. Undefined when that takes a choice. */
function consequences(claim: Claim, kind: Kind): Claim[] | undefined {
  const { term, accepts } = claim;
  const { op } = term.test;
  if (op === "not") {
    return term.parts.map((part) => about(claim, part, !accepts));
  }
  const parts = op === "all" ? term.parts : branchesOf(term, kind);
  const isSettled = parts.length === 1 || op === (accepts ? "all" : "any");
  return isSettled ? parts.map((part) => about(claim, part)) : undefined;
}

/** The case without one of its choices, once for each way to meet that choice. */
export function* decide(base: Case, choice: Claim, table: TermTable): Iterable<Case> {
  const rest = { ...base, choices: base.choices.filter((other) => other !== choice) };
  for (const claims of waysToMeet(choice, base, table)) {
    const next = extend(rest, claims);
    if (next) {
      yield next;
    }
  }
}

function* waysToMeet(choice: Claim, base: Case, table: TermTable): Iterable<Claim[]> {
  const { term, accepts } = choice;
  if (term.test.op !== "one") {
    // Tests of the value itself come before those that lead deeper.
    const parts = term.parts.toSorted(
      (left, right) => Math.sign(left.parts.length) - Math.sign(right.parts.length),
    );
    yield* parts.map((part) => [about(choice, part)]);
    return;
  }
  const branches = branchesOf(term, base.kind);
  if (accepts) {
    for (const chosen of branches.keys()) {
      yield branches.map((branch, index) => about(choice, branch, index === chosen));
    }
    return;
  }
  // `oneOf` refuses a value that fits no branch, and one that fits a branch and a later one.
  yield branches.map((branch) => about(choice, branch, false));
  const open = branches.filter((branch) => !contradicts(base, accepting(branch)));
  for (const [index, branch] of open.entries()) {
    const later = table.make({ op: "any" }, open.slice(index + 1));
    yield [about(choice, branch, true), about(choice, later, true)];
  }
}

/** Whether the value is not known to fail any of the claims. */
export function mayMeet(claims: readonly Claim[], value: Json): boolean {
  return allHold(claims, (claim) => isMet(claim, value)) !== false;
}

export function isUnion({ term: { test }, accepts }: Claim): boolean {
  return accepts && (test.op === "one" || (test.op === "any" && test.keyword === "anyOf"));
}
