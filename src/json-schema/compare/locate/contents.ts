import type { Step } from "../difference.js";
import { itemClaims, tupleLength } from "../search/arrays.js";
import { type Case, type Claim, refusing } from "../search/case.js";
import { factsOf, isAssumed } from "../search/facts.js";
import { otherNames } from "../search/names.js";
import { allFound } from "../search/result.js";
import { holds } from "../terms/holds.js";
import { acceptsEverything, innerOf, partOf, type Term } from "../terms/term.js";
import type { Place } from "./place.js";

/** One item or property, or one that stands for all that the schemas treat alike. */
interface Slot {
  step: Step;
  /** What A asks of the value there. */
  claims: Claim[];
  /** A term which says that the value there, if there is one, fits `inner`. */
  fits(inner: Term): Term;
  isUndeclared?: boolean;
}

/** Follows a demand of B on items or properties to their own places. False when it is not one that can be. */
export function checkContents(within: Case, demand: Claim, place: Place): boolean {
  const isOpaque = within.facts.some((fact) => fact.term.test.op === "opaque" && !isAssumed(fact));
  const slots = isOpaque ? undefined : slotsOf(within, demand.term, place);
  for (const slot of slots ?? []) {
    checkSlot(slot, within, demand, place);
  }
  return slots !== undefined;
}

function checkSlot(slot: Slot, within: Case, demand: Claim, place: Place): void {
  const { solver } = place;
  const { step } = slot;
  const pair = { a: slot.claims.map(({ term }) => term), b: innerOf(demand.term) };
  if (acceptsEverything(pair.b) || pair.a.some(({ meaning }) => meaning === pair.b.meaning)) {
    return;
  }
  if (typeof step === "string" && pair.b.kinds !== 0 && !slot.isUndeclared && isRecord(within)) {
    if (canHold(within, step, place)) {
      place.inner.push({ step, pair });
    }
    return;
  }
  // Where nothing ties the slot to the rest of the value, it is enough that the slot can be filled.
  const isFree = within.choices.length === 0 && within.facts.every(({ accepts }) => accepts);
  const result = solver.askCase(within, [refusing(slot.fits(isFree ? solver.table.nothing() : pair.b))]);
  if (result.status === "empty") {
    return;
  }
  const name = typeof step === "string" ? step : undefined;
  const failure = [...place.claimsOf(pair.a), refusing(pair.b)];
  const findInner = () => solver.ask(() => solver.find(failure));
  if (pair.b.kinds === 0 && within.kind === "object") {
    place.report(result, { kind: "forbidden", name, within, demand });
  } else if (pair.b.kinds === 0) {
    const detail = `have no item at index ${(demand.term.test as { from: number }).from}`;
    place.report(result, { kind: "constraint", detail, within, demand });
  } else if (slot.isUndeclared) {
    place.report(findInner(), { kind: "undeclared", name, inner: { step, pair }, within, demand });
  } else if (!isFree && result.status === "found" && findInner().status === "empty") {
    // A condition of A declares more of the inner value than the slot's own schemas do.
    place.report(result, { kind: "constraint", detail: "fit the schemas for its contents", within, demand });
  } else {
    place.inner.push({ step, pair });
  }
}

/** Whether an object's properties are independent of each other, as they are in most schemas. */
function isRecord({ facts, choices }: Case): boolean {
  const independent = ["kinds", "property", "required", "members"];
  return (
    choices.length === 0 && facts.every(({ term, accepts }) => accepts && independent.includes(term.test.op))
  );
}

/** Whether a record can have the property. This is far cheaper than a search for the whole object. */
function canHold(record: Case, name: string, place: Place): boolean {
  const { solver } = place;
  const properties = place.propertiesOf(record);
  const hasValue = (required: string): boolean =>
    solver.ask(() => solver.find(properties.claimsOn(required))).status !== "empty";
  return (
    properties.canSend(name, true) &&
    factsOf(record.facts, "required").every(({ term }) => hasValue(term.test.name))
  );
}

function slotsOf(within: Case, term: Term, place: Place): Slot[] | undefined {
  const { test } = term;
  const { table } = place.solver;
  if (test.op === "items") {
    const tuple = Math.max(test.from, tupleLength(within.facts));
    const count = Math.min(test.to, tuple + 1) - test.from;
    return Array.from({ length: count }, (_, offset) => test.from + offset).map((from) => {
      const to = from < tuple ? from + 1 : test.to;
      return {
        step: Number.isFinite(to) ? from : { any: "item" },
        claims: itemClaims(within.facts, from),
        fits: (inner) => table.make({ op: "items", from, to }, [inner]),
      };
    });
  }
  if (test.op === "property") {
    const properties = place.propertiesOf(within);
    const claims = properties.claimsOn(test.name);
    const isUndeclared =
      !properties.isListed(test.name) && claims.every((claim) => acceptsEverything(claim.term));
    const slot: Slot = { step: test.name, claims, isUndeclared, fits: (inner) => table.make(test, [inner]) };
    return properties.doubtOn(test.name) ? undefined : [slot];
  }
  return test.op === "members" && test.keyword !== "propertyNames"
    ? memberSlots(within, term, place)
    : undefined;
}

function memberSlots(within: Case, rule: Term, place: Place): Slot[] | undefined {
  const { solver } = place;
  const { table } = solver;
  const properties = place.propertiesOf(within);
  const rules = [rule, ...factsOf(within.facts, "members").map(({ term }) => term)];
  const others = solver.ask(() => allFound(otherNames(rules, properties.names, solver), (result) => result));
  if (others.status !== "found") {
    return undefined;
  }
  const names = [...properties.names, ...(others.value as string[])];
  if (names.some((name) => holds(partOf(rule, 0), name) === undefined || properties.doubtOn(name))) {
    return undefined;
  }
  // A choice of A can treat some of the other names differently, so no one name can stand for them.
  const unlisted = table.make({ op: "all" }, [
    partOf(rule, 0),
    table.not(table.ofValues([...properties.names])),
  ]);
  const namesLike = (name: string): Term =>
    properties.names.has(name) || within.choices.length === 0 ? table.ofValues([name]) : unlisted;
  return names
    .filter((name) => holds(partOf(rule, 0), name))
    .map((name) => ({
      step: properties.names.has(name) ? name : { any: "property" },
      claims: properties.claimsOn(name),
      fits: (inner) => table.make(rule.test, [namesLike(name), inner]),
    }));
}
