import type { Json } from "../../../json/json.js";
import type { TermTable } from "../terms/table.js";
import { findArray } from "./arrays.js";
import { type Case, type Claim, decide, isMet, mayMeet } from "./case.js";
import { doubtAbout, isAssumed, listedValues, pick } from "./facts.js";
import { findNumber } from "./numbers.js";
import { findObject } from "./objects.js";
import { empty, firstFound, found, type Outcome, type Unknown, unknown } from "./outcome.js";
import { findString } from "./strings.js";
import { weigh } from "./weight.js";

export interface Search {
  table: TermTable;
  /** Looks for a value of any kind: an item, a property's value or a name. */
  find(claims: readonly Claim[]): Outcome;
  /** Counts work, and throws when there has been too much. */
  spend(steps: number): void;
}

const heaviestValue = 5_000_000;

/**
 * Builds a value from the facts alone, and decides only a choice which that value fails. Most choices never
 * have to be decided, such as that a value fits none of a union's other branches.
 */
export function searchCase(current: Case, search: Search): Outcome {
  search.spend(1 + (current.facts.length + current.choices.length) / 8);
  const outcome = meetFacts(current, search);
  if (outcome.status === "empty") {
    const choice = declaringChoice(current, search);
    return choice ? branch(current, choice, search) : empty;
  }
  if (outcome.status === "unknown") {
    return current.choices.length === 0 ? outcome : searchBlind(current, unknown(outcome.reason), search);
  }
  const truths = current.choices.map((choice) => isMet(choice, outcome.value));
  const unmet = current.choices[truths.indexOf(false)] ?? current.choices[truths.indexOf(undefined)];
  return unmet ? branch(current, unmet, search) : outcome;
}

function branch(current: Case, choice: Claim, search: Search): Outcome {
  return firstFound(decide(current, choice, search.table), (next) => searchCase(next, search));
}

/** With no value as a guide, what is left is to find one choice that cannot be met. */
function searchBlind(current: Case, doubt: Unknown, search: Search): Outcome {
  const union = current.choices.find((choice) => choice.accepts);
  if (union) {
    return branch(current, union, search);
  }
  const isImpossible = (choice: Claim): boolean =>
    branch({ ...current, choices: [choice] }, choice, search).status === "empty";
  return current.choices.some(isImpossible) ? empty : doubt;
}

/** A choice that can declare more properties, when the lack of them is all that stands in the way. */
function declaringChoice(current: Case, search: Search): Claim | undefined {
  const choice = current.choices.find(({ sender, accepts }) => sender && accepts);
  if (!choice || (current.kind !== "object" && current.kind !== "array")) {
    return undefined;
  }
  const facts = current.facts.map((fact) => ({ ...fact, sender: false }));
  return meetFacts({ ...current, facts }, search).status === "empty" ? undefined : choice;
}

function meetFacts(current: Case, search: Search): Outcome {
  const listed = listedValues(current);
  if (listed) {
    search.spend(listed.length / 8);
    const possible = listed.filter((value) => mayMeet(current.choices, value));
    return pick(possible, current.facts);
  }
  const outcome = build(current, search);
  if (outcome.status === "empty") {
    return empty;
  }
  const opaque = current.facts.find((fact) => fact.term.test.op === "opaque" && !isAssumed(fact));
  if (opaque) {
    return doubtAbout(opaque);
  }
  const isTooHeavy = outcome.status === "found" && weigh(outcome.value) > heaviestValue;
  return isTooHeavy ? unknown("an example would be too large") : outcome;
}

function build({ kind, facts }: Case, search: Search): Outcome {
  switch (kind) {
    case "null":
      return pick([null], facts);
    case "boolean":
      return pick([true, false], facts);
    case "integer":
    case "fraction":
      return findNumber(kind, facts);
    case "string":
      return findString(facts, search);
    default: {
      const outcome = kind === "array" ? findArray(facts, search) : findObject(facts, search);
      return outcome.status === "found" ? avoidListed(outcome.value, facts) : outcome;
    }
  }
}

function avoidListed(value: Json, facts: readonly Claim[]): Outcome {
  const exclusions = facts.filter(({ term }) => term.test.op === "values");
  return mayMeet(exclusions, value) ? found(value) : unknown('"enum" or "const" lists arrays or objects');
}
