import type { Json } from "../../../json/json.js";
import { findArray } from "./arrays.js";
import { type Case, type Claim, decide, isMet, mayMeet, type Search } from "./case.js";
import { doubtAbout, isAssumed, listedValues, pick } from "./facts.js";
import { findNumber } from "./numbers.js";
import { findObject } from "./objects.js";
import {
  empty,
  firstFound,
  found,
  printedLength,
  type SearchResult,
  type Unknown,
  unknown,
} from "./result.js";
import { findString } from "./strings.js";

const longestValue = 5_000_000;

/**
 * Builds a value from the facts alone, and decides only a choice which that value fails. Most choices never
 * have to be decided, such as that a value fits none of a union's other branches.
 */
export function searchCase(current: Case, search: Search): SearchResult {
  search.spend(1 + (current.facts.length + current.choices.length) / 8);
  const result = meetFacts(current, search);
  if (result.status === "empty") {
    const choice = declaringChoice(current, search);
    return choice ? branch(current, choice, search) : empty;
  }
  if (result.status === "unknown") {
    return current.choices.length === 0
      ? result
      : searchWithoutValue(current, unknown(result.reason), search);
  }
  const truths = current.choices.map((choice) => isMet(choice, result.value));
  const unmet = current.choices[truths.indexOf(false)] ?? current.choices[truths.indexOf(undefined)];
  return unmet ? branch(current, unmet, search) : result;
}

function branch(current: Case, choice: Claim, search: Search): SearchResult {
  return firstFound(decide(current, choice, search.table), (next) => searchCase(next, search));
}

/** The facts gave no value to test the choices on. The case is still empty if one choice cannot be met. */
function searchWithoutValue(current: Case, doubt: Unknown, search: Search): SearchResult {
  const union = current.choices.find((choice) => choice.accepts);
  if (union) {
    return branch(current, union, search);
  }
  const isImpossible = (choice: Claim): boolean =>
    branch({ ...current, choices: [choice] }, choice, search).status === "empty";
  return current.choices.some(isImpossible) ? empty : doubt;
}

/** When a value is ruled out only by having undeclared properties, a union of the sender that may declare them. */
function declaringChoice(current: Case, search: Search): Claim | undefined {
  const choice = current.choices.find(({ sender, accepts }) => sender && accepts);
  if (!choice || (current.kind !== "object" && current.kind !== "array")) {
    return undefined;
  }
  const facts = current.facts.map((fact) => ({ ...fact, sender: false }));
  return meetFacts({ ...current, facts }, search).status === "empty" ? undefined : choice;
}

function meetFacts(current: Case, search: Search): SearchResult {
  const listed = listedValues(current);
  if (listed) {
    search.spend(listed.length / 8);
    const possible = listed.filter((value) => mayMeet(current.choices, value));
    return pick(possible, current.facts);
  }
  const result = build(current, search);
  if (result.status === "empty") {
    return empty;
  }
  const opaque = current.facts.find((fact) => fact.term.test.op === "opaque" && !isAssumed(fact));
  if (opaque) {
    return doubtAbout(opaque);
  }
  const isTooLong = result.status === "found" && printedLength(result.value) > longestValue;
  return isTooLong ? unknown("an example would be too large") : result;
}

function build({ kind, facts }: Case, search: Search): SearchResult {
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
      const result = kind === "array" ? findArray(facts, search) : findObject(facts, search);
      return result.status === "found" ? avoidListed(result.value, facts) : result;
    }
  }
}

function avoidListed(value: Json, facts: readonly Claim[]): SearchResult {
  const exclusions = facts.filter(({ term }) => term.test.op === "values");
  return mayMeet(exclusions, value) ? found(value) : unknown('"enum" or "const" lists arrays or objects');
}
