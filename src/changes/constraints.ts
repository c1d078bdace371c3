import { constraintKey, isValuePredicate, type StatedConstraint } from "../format/constraint.js";
import { describeConstraint } from "../format/constraint-words.js";
import type { SpecObject } from "../spec/model.js";
import type { SpecChange } from "./change.js";
import type { ValueComparer } from "./values.js";

/** Whether the schema of one field holds the constraint, so that the comparison of that field covers it. */
export function isOnFieldValue({ level, subject, predicate, when }: StatedConstraint): boolean {
  return level === "MUST" && subject.field !== undefined && when === undefined && isValuePredicate(predicate);
}

/** Those of `constraints` that `others` do not have. */
export function missingFrom(others: StatedConstraint[], constraints: StatedConstraint[]): StatedConstraint[] {
  const keys = new Set(others.map(constraintKey));
  return constraints.filter((constraint) => !keys.has(constraintKey(constraint)));
}

/**
 * The conditions, the rules among fields and the SHOULDs of an object. A constraint of one text is a change
 * unless the other text guarantees it already, in whatever words.
 */
export function compareConstraints(
  old: SpecObject,
  current: SpecObject,
  values: ValueComparer,
): SpecChange[] {
  const change = (constraint: StatedConstraint, bump: SpecChange["bump"], verb: string): SpecChange => ({
    bump,
    action: "altered",
    subject: "object",
    // Either of two rows can state an exclusion.
    anchor: constraint.predicate.kind === "at-most-one" ? current.anchor : constraint.anchor,
    message: `The ${current.title} ${verb}: ${describeConstraint(constraint)}`,
  });
  const gained = unguaranteed(current, old, values).map((constraint) =>
    constraint.level === "MUST"
      ? change(constraint, "major", "has a stricter rule")
      : change(constraint, "minor", "has new advice"),
  );
  const lost = unguaranteed(old, current, values).map((constraint) =>
    change(constraint, "minor", constraint.level === "MUST" ? "no longer demands" : "no longer advises"),
  );
  return [...gained, ...lost];
}

/** A field that only `object` has counts as absent from the other, so a rule about a new field comes with it. */
function unguaranteed(object: SpecObject, other: SpecObject, values: ValueComparer): StatedConstraint[] {
  const own = [...values.constraintsOf(object), ...adviceOnPatterned(object)];
  const theirs = [...values.constraintsOf(other), ...adviceOnPatterned(other)];
  const absent = object.fields
    .map(({ name }) => name)
    .filter((name) => !other.fields.some((field) => field.name === name));
  const advice = theirs.filter(
    ({ level, predicate }) => level === "SHOULD" && predicate.kind !== "deprecated",
  );
  return missingFrom(theirs, own)
    .filter((constraint) => !isToldByField(constraint))
    .filter((constraint) => {
      const given = constraint.level === "SHOULD" ? advice : [];
      return !values.guarantees(other, constraint, { given, absent });
    });
}

function adviceOnPatterned({ patternedFields }: SpecObject): StatedConstraint[] {
  return patternedFields.flatMap(({ constraints = [] }) =>
    constraints.filter(({ level }) => level === "SHOULD"),
  );
}

function isToldByField(constraint: StatedConstraint): boolean {
  const { level, predicate, when } = constraint;
  const isPresence = predicate.kind === "deprecated" || (predicate.kind === "present" && level === "MUST");
  return isOnFieldValue(constraint) || (isPresence && when === undefined);
}
