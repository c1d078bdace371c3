import {
  type Constraint,
  constraintKey,
  isValuePredicate,
  type ValuePredicate,
} from "../format/constraint.js";
import type { FieldType, FormatObject } from "../format/format.js";
import { objectsIn } from "../spec/field-type.js";

/** What the meta-schema and the types both ask of the model. */

export interface ObjectConstraints {
  /** Those on the value of one field, with no condition. */
  byField: Map<string | undefined, Constraint[]>;
  others: Constraint[];
}

/** The MUSTs of an object and of its rows. Two rows often state one exclusion, which is given once. */
export function constraintsOf(object: FormatObject): ObjectConstraints {
  const musts = [...object.fields, object]
    .flatMap(({ constraints = [] }) => constraints)
    .filter(({ level }) => level === "MUST");
  const byField = new Map<string | undefined, Constraint[]>(object.fields.map(({ name }) => [name, []]));
  const others: Constraint[] = [];
  for (const constraint of new Map(musts.map((must) => [constraintKey(must), must])).values()) {
    const isOnValue = !constraint.when && isValuePredicate(constraint.predicate);
    ((isOnValue && byField.get(constraint.subject.field)) || others).push(constraint);
  }
  return { byField, others };
}

/** The names of the objects for which a reference can stand. */
export function referableObjects(objects: FormatObject[]): Set<string> {
  const references = new Set(objects.filter(({ kind }) => kind === "reference").map(({ name }) => name));
  const unions = objects.flatMap(({ fields }) => fields.map(({ type }) => objectsIn(type)));
  const withReference = unions.filter((names) => names.some((name) => references.has(name)));
  return new Set(withReference.flat().filter((name) => !references.has(name)));
}

/** What a constraint on a field with several types asks of one of them, if anything. */
export function forAlternative(constraint: Constraint, type: FieldType): Constraint[] {
  const { subject, predicate } = constraint;
  if (predicate.kind !== "any-of" || subject.path) {
    return canApply(constraint, type) ? [constraint] : [];
  }
  const isObject = type.kind === "object" || type.kind === "map";
  const asksForObject = (way: ValuePredicate): boolean =>
    way.kind === "type" && way.type === "object" && !way.negated;
  if (isObject) {
    return predicate.predicates.some(asksForObject) ? [] : [constraint];
  }
  const ways = predicate.predicates.filter((way) => !asksForObject(way));
  const [only, another] = ways;
  return [
    only ? { ...constraint, predicate: another ? { ...predicate, predicates: ways } : only } : constraint,
  ];
}

/** False where every value of the type meets the constraint, because it speaks of another type. */
function canApply({ subject, predicate }: Constraint, type: FieldType): boolean {
  const [step] = subject.path ?? [];
  const isString = type.kind === "primitive" && type.name === "string";
  const isNumber = type.kind === "primitive" && (type.name === "number" || type.name === "integer");
  const isObject = type.kind === "map" || type.kind === "object";
  if (type.kind === "literal") {
    return step === undefined;
  }
  if (step !== undefined) {
    return step === "items" ? type.kind === "array" : isObject;
  }
  const suits: Record<string, boolean> = {
    value: isNumber,
    multiple: isNumber,
    characters: isString,
    pattern: isString,
    format: isString,
    items: type.kind === "array",
    unique: type.kind === "array",
    contains: type.kind === "array",
    entries: isObject,
    "has-key": isObject,
  };
  return suits[predicate.kind === "bound" ? predicate.measure : predicate.kind] ?? true;
}
