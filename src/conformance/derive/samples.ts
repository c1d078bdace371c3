import { breachesOf, constraintsOf } from "../../check/constraints/breaches.js";
import { objectNamed } from "../../document/model.js";
import { type Condition, type Constraint, constraintKey, isValuePredicate } from "../../format/constraint.js";
import type { FieldType, FormatField, FormatObject } from "../../format/format.js";
import { optionsOf } from "../../format/type-options.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { packageVersion } from "../../package/edition.js";
import { candidatesFor, type Demand } from "./candidates.js";
import { plainText, textMatching } from "./texts.js";

const primitives = { string: plainText, boolean: true, integer: 1, number: 1.5 };

/** A search for an object that meets its constraints changes no more fields than this. */
const mostChanges = 4;

/** Values for the rows on which a sentence outside the table has a say. */
function chosenValue({ anchor }: FormatField): Json | undefined {
  if (anchor === "openrpc-version") {
    return packageVersion.replace(/^(\d+\.\d+).*/, "$1.0");
  }
  return anchor === "server-url" ? "https://example.org/rpc" : undefined;
}

/** The smallest object that draws no warning: it has the required and the recommended fields. */
export function sampleObject(object: FormatObject): JsonObject {
  const sample: JsonObject = {};
  for (const field of object.fields) {
    if (field.presence === "required" || field.presence === "recommended") {
      const canBeEmpty = field.type.kind === "array" && suits(object, field, []);
      sample[field.name] = canBeEmpty ? [] : sampleField(object, field);
    }
  }
  return adjusted(object, sample, { kept: [] }) ?? sample;
}

/** The sample object with one field set, or for undefined left out, and the other fields made to suit that. */
export function sampleWith(object: FormatObject, field: FormatField, value: Json | undefined): JsonObject {
  const sample = withField(sampleObject(object), field.name, value);
  return adjusted(object, sample, { kept: [field.name] }) ?? sample;
}

export function sampleField(object: FormatObject, field: FormatField): Json {
  const value = valuesFor(object, field).find((candidate) => suits(object, field, candidate));
  if (value === undefined) {
    throw new Error(`No value was found that suits #${field.anchor}. Give the row one in samples.ts.`);
  }
  return value;
}

/** Whether the value meets all that is said of the field with no condition. */
function suits(object: FormatObject, { name }: FormatField, value: Json): boolean {
  return constraintsOf(object).every(
    (constraint) =>
      constraint.when || !isValuePredicate(constraint.predicate) || !isBroken(constraint, { [name]: value }),
  );
}

export function isDiscouraged({ presence, deprecated }: FormatField): boolean {
  return presence === "discouraged" || deprecated === true;
}

export function isBroken(constraint: Constraint, value: JsonObject): boolean {
  return [...breachesOf(constraint, value)].length > 0;
}

function valuesFor(object: FormatObject, field: FormatField): Json[] {
  const demands = constraintsOf(object).flatMap(({ subject, predicate, when }): Demand[] => [
    ...(subject.field === field.name && isValuePredicate(predicate)
      ? [{ path: subject.path ?? [], predicate }]
      : []),
    ...testsIn(when).flatMap(({ field: name, is }) =>
      name === field.name && isValuePredicate(is) ? { path: [], predicate: is } : [],
    ),
  ]);
  const values =
    demands.length === 0 ? [sampleOfType(field.type)] : candidatesFor(field.type, demands, sampleOfType);
  const chosen = chosenValue(field);
  return [...(chosen === undefined ? [] : [chosen]), ...values.map((value) => narrowed(field, value))];
}

export function testsIn(condition: Condition | undefined): Extract<Condition, { field: string }>[] {
  if (condition === undefined || "field" in condition) {
    return condition ? [condition] : [];
  }
  return ("all" in condition ? condition.all : condition.any).flatMap(testsIn);
}

export interface Goal {
  /** The fields that stay as they are. A constraint on only these can stay broken. */
  kept: readonly string[];
  /** The one constraint that the object is to break. */
  broken?: Constraint;
}

/** The object with as few fields changed as will meet the goal, if any will. */
export function adjusted(object: FormatObject, start: JsonObject, goal: Goal): JsonObject | undefined {
  for (let changes = 0; changes <= mostChanges; changes += 1) {
    const found = search(object, start, goal, goal.kept, changes);
    if (found) {
      return found;
    }
  }
  return undefined;
}

function search(
  object: FormatObject,
  value: JsonObject,
  goal: Goal,
  settled: readonly string[],
  changes: number,
): JsonObject | undefined {
  const brokenKey = goal.broken && constraintKey(goal.broken);
  const unmet = [...(goal.broken ? [goal.broken] : []), ...constraintsOf(object)].find(
    (constraint) =>
      isBroken(constraint, value) !== (constraintKey(constraint) === brokenKey) &&
      constraint.predicate.kind !== "deprecated" &&
      !fieldsIn(constraint).every((name) => goal.kept.includes(name)),
  );
  if (unmet === undefined || changes === 0) {
    return unmet ? undefined : value;
  }
  for (const field of object.fields.filter(
    ({ name }) => fieldsIn(unmet).includes(name) && !settled.includes(name),
  )) {
    const values = valuesFor(object, field);
    const options = field.presence === "required" ? values : [...values, undefined];
    // An option that breaks what is said of the field alone can be mended by no other field.
    const isOfUse = (option: Json | undefined): boolean =>
      option === undefined || goal.broken?.subject.field === field.name || suits(object, field, option);
    for (const option of options.filter(isOfUse)) {
      const found = search(
        object,
        withField(value, field.name, option),
        goal,
        [...settled, field.name],
        changes - 1,
      );
      if (found) {
        return found;
      }
    }
  }
  return undefined;
}

function fieldsIn({ subject, predicate, when }: Constraint): string[] {
  const demanded = "fields" in predicate ? predicate.fields : [subject.field ?? []].flat();
  return [...demanded, ...testsIn(when).map(({ field }) => field)];
}

function withField(object: JsonObject, name: string, value: Json | undefined): JsonObject {
  const entries = Object.entries({ ...object, [name]: value ?? null });
  return Object.fromEntries(entries.filter(([key]) => key !== name || value !== undefined));
}

/** A value for the innermost type of a field. */
export function sampleItem(field: FormatField, type: FieldType): Json {
  return narrowed(field, sampleOfType(type));
}

function narrowed({ narrows }: FormatField, value: Json): Json {
  return narrows && isJsonObject(value) ? { ...value, [narrows.field]: sampleOfType(narrows.type) } : value;
}

function sampleOfType(type: FieldType): Json {
  switch (type.kind) {
    case "any":
      return plainText;
    case "primitive":
      return primitives[type.name];
    case "literal":
      return type.value;
    case "object":
      return sampleObject(objectNamed(type.name));
    case "array":
      return [sampleOfType(type.items)];
    case "map":
      return { [plainText]: sampleOfType(type.values) };
    case "union":
      return sampleOfType(type.options[0] ?? { kind: "any" });
  }
}

/** What is left of a type inside its arrays and maps. */
export function itemTypeOf(type: FieldType): FieldType {
  if (type.kind === "array") {
    return itemTypeOf(type.items);
  }
  return type.kind === "map" ? itemTypeOf(type.values) : type;
}

/** Puts an item inside the arrays and maps of a field's type. */
export function fill(field: FormatField, item: Json, type: FieldType = field.type): Json {
  if (type.kind === "array") {
    return [fill(field, item, type.items)];
  }
  if (type.kind === "map") {
    return {
      [(field.keys && textMatching(field.keys.pattern)) ?? plainText]: fill(field, item, type.values),
    };
  }
  return item;
}

/** A value that no option of the type takes. */
export function wrongValue(type: FieldType): Json | undefined {
  const options = optionsOf(type);
  if (options.some(({ kind }) => kind === "any")) {
    return undefined;
  }
  const names = options.map((option) => {
    if (option.kind === "literal") {
      return typeof option.value;
    }
    return option.kind === "primitive" ? option.name : option.kind;
  });
  if (!names.includes("number")) {
    return names.includes("integer") ? 1.5 : 7;
  }
  return names.includes("string") ? null : "seven";
}
