import type { Constraint, StatedConstraint, Step } from "../../format/constraint.js";
import { isValuePredicate, type ValuePredicate } from "../../format/constraint.js";
import type { FormatObject } from "../../format/format.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import type { Key } from "../../json/read/source-file.js";
import { own } from "../../json/values.js";
import { meets, meetsCondition } from "./meets.js";

const none: Key[][] = [];

/** What the object's rows and its section state. */
export function constraintsOf(object: FormatObject): StatedConstraint[] {
  return [...object.fields, object].flatMap(({ constraints = [] }) => constraints);
}

/** The path to each place at which the object breaks the constraint. That of a missing field is empty. */
export function breachesOf({ subject, predicate, when }: Constraint, object: JsonObject): Iterable<Key[]> {
  const value = subject.field === undefined ? object : own(object, subject.field);
  const path = subject.field === undefined ? [] : [subject.field];
  if (when && !meetsCondition(when, object)) {
    return none;
  }
  if (isValuePredicate(predicate)) {
    if (value === undefined || (!subject.path && meets(predicate, value))) {
      return none;
    }
    return breachesBelow(predicate, value, subject.path ?? [], path);
  }
  if ("fields" in predicate) {
    const count = predicate.fields.filter((name) => Object.hasOwn(object, name)).length;
    return (predicate.kind === "at-least-one" ? count === 0 : count > 1) ? [[]] : none;
  }
  if (predicate.kind === "present") {
    return value === undefined ? [[]] : none;
  }
  return value === undefined ? none : [path];
}

export function isBreached(constraint: Constraint, object: JsonObject): boolean {
  const breaches = breachesOf(constraint, object);
  return breaches !== none && !breaches[Symbol.iterator]().next().done;
}

function* breachesBelow(
  predicate: ValuePredicate,
  value: Json,
  steps: readonly Step[],
  path: Key[],
): Iterable<Key[]> {
  const [step, ...rest] = steps;
  if (step === undefined) {
    yield* meets(predicate, value) ? none : [path];
    return;
  }
  for (const key of keysOf(value, step)) {
    const member = step === "keys" ? String(key) : ((value as Record<Key, Json>)[key] as Json);
    if (rest.length > 0) {
      yield* breachesBelow(predicate, member, rest, [...path, key]);
    } else if (!meets(predicate, member)) {
      yield [...path, key];
    }
  }
}

function keysOf(value: Json, step: Step): Iterable<Key> {
  if (step === "items") {
    return Array.isArray(value) ? value.keys() : [];
  }
  if (!isJsonObject(value)) {
    return [];
  }
  return typeof step === "object"
    ? [step.field].filter((key) => Object.hasOwn(value, key))
    : Object.keys(value);
}
