import type { Constraint, StatedConstraint } from "../../format/constraint.js";
import { summaryKeys } from "../../format/constraint-keys.js";
import type { SpecField, SpecObject } from "../model.js";

/** Moves unconditional presence from the constraints to the fields, and fills the keys that sum up the rest. */
export function summarize(object: SpecObject, inSection: StatedConstraint[]): void {
  const byName = new Map(object.fields.map((field) => [field.name, field]));
  const withoutPresence = (constraints: StatedConstraint[] = []): StatedConstraint[] =>
    constraints.filter(
      (constraint) => !takeAsPresence(constraint, byName.get(constraint.subject.field ?? "")),
    );
  for (const field of object.fields) {
    setConstraints(field, withoutPresence(field.constraints));
  }
  setConstraints(object, withoutPresence(inSection));
  for (const field of object.fields) {
    Object.assign(
      field,
      summaryKeys(field.name, [...(object.constraints ?? []), ...(field.constraints ?? [])]),
    );
  }
  for (const { subject, predicate, when } of [object, ...object.fields].flatMap(
    ({ constraints = [] }) => constraints,
  )) {
    const deprecated = subject.field === undefined ? object : byName.get(subject.field);
    if (deprecated && predicate.kind === "deprecated" && !when && !subject.path) {
      deprecated.deprecated = true;
    }
  }
}

function setConstraints(holder: SpecObject | SpecField, constraints: StatedConstraint[]): void {
  holder.constraints = constraints;
  if (constraints.length === 0) {
    delete holder.constraints;
  }
}

function takeAsPresence(
  { level, subject, predicate, when }: Constraint,
  field: SpecField | undefined,
): boolean {
  const presences: Record<string, SpecField["presence"]> = {
    "MUST present": "required",
    "SHOULD present": "recommended",
    "SHOULD absent": "discouraged",
  };
  const presence = when || subject.path ? undefined : presences[`${level} ${predicate.kind}`];
  // A second presence stays a constraint, and is reported if it contradicts the first.
  if (!field || !presence || (field.presence !== "optional" && field.presence !== presence)) {
    return false;
  }
  field.presence = presence;
  return true;
}
