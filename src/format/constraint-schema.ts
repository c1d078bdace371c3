import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { own } from "../json/values.js";
import {
  type Bound,
  type Condition,
  type Constraint,
  isValuePredicate,
  type Step,
  type ValuePredicate,
} from "./constraint.js";

/** The `$ref` at which the object of this name is defined. */
export type AddressOf = (name: string) => string;

/** Adds each MUST to the schema of the object that it constrains, as near to its field as it can stand. */
export function withConstraints(
  schema: JsonObject,
  constraints: readonly Constraint[],
  addressOf: AddressOf,
): JsonObject {
  return constraints
    .filter(({ level }) => level === "MUST")
    .reduce(
      (merged, constraint) =>
        mergeSchemas(merged, typedLike(constraintSchema(constraint, addressOf), schema)),
      schema,
    );
}

/** Repeats the types that `base` gives, without which a strict validator warns of each keyword under an `if`. */
function typedLike(schema: JsonObject, base: Json | undefined): JsonObject {
  const type = own(base, "type");
  if (typeof type !== "string") {
    return schema;
  }
  const like = (part: Json, other: Json | undefined): Json =>
    isJsonObject(part) ? typedLike(part, other) : part;
  const entries = Object.entries(schema).map(([keyword, value]): [string, Json] => {
    if (keyword === "properties" && isJsonObject(value)) {
      const fields = Object.entries(value).map(([name, part]) => [
        name,
        withType(part, own(own(base, keyword), name)),
      ]);
      return [keyword, Object.fromEntries(fields)];
    }
    if (keyword === "items" || keyword === "additionalProperties") {
      return [keyword, withType(value, own(base, keyword))];
    }
    if (keyword === "allOf" || keyword === "anyOf") {
      return [keyword, (value as Json[]).map((part) => like(part, base))];
    }
    return [keyword, ["if", "then", "not"].includes(keyword) ? like(value, base) : value];
  });
  return Object.fromEntries(entries);
}

function withType(schema: Json, base: Json | undefined): Json {
  const type = own(base, "type");
  return isJsonObject(schema) && typeof type === "string" ? { type, ...typedLike(schema, base) } : schema;
}

/** A draft-07 schema for the objects that meet the constraint, whatever its level. */
export function constraintSchema(constraint: Constraint, addressOf: AddressOf): JsonObject {
  const demand = demandSchema(constraint, addressOf);
  if (constraint.when === undefined) {
    return demand;
  }
  // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
  return { allOf: [{ if: conditionSchema(constraint.when, addressOf), then: demand }] };
}

/** A schema for the value of the subject's field, without the condition. Empty for a predicate on presence. */
export function valueSchema({ subject, predicate }: Constraint, addressOf: AddressOf): JsonObject {
  if (!isValuePredicate(predicate)) {
    return {};
  }
  return (subject.path ?? []).reduceRight(stepSchema, predicateSchema(predicate, addressOf));
}

/** A schema for what both allow. Their keywords stand side by side where that keeps the meaning. */
export function mergeSchemas(base: JsonObject, addition: JsonObject): JsonObject {
  if (Object.keys(addition).length === 0) {
    return base;
  }
  if ("$ref" in base) {
    // Draft-07 ignores what stands beside a reference.
    const { $ref, ...annotations } = base;
    return { ...annotations, allOf: [{ $ref: $ref ?? "" }, addition] };
  }
  const merged = { ...base };
  for (const [keyword, value] of Object.entries(addition)) {
    const joined = keyword === "$ref" ? undefined : mergeKeyword(keyword, merged, value);
    if (joined === undefined) {
      merged.allOf = [...((merged.allOf ?? []) as Json[]), { [keyword]: value }];
    } else {
      merged[keyword] = joined;
    }
  }
  return merged;
}

function mergeKeyword(keyword: string, base: JsonObject, added: Json): Json | undefined {
  const existing = base[keyword];
  if (keyword === "additionalProperties" && (base.properties || base.patternProperties)) {
    return undefined;
  }
  if (existing === undefined || JSON.stringify(existing) === JSON.stringify(added)) {
    return added;
  }
  if (Array.isArray(existing) && Array.isArray(added) && ["allOf", "required"].includes(keyword)) {
    return [...new Set([...existing, ...added])];
  }
  if (keyword === "type" && existing === "number" && added === "integer") {
    return added;
  }
  if (!isJsonObject(existing) || !isJsonObject(added)) {
    return undefined;
  }
  if (keyword === "properties") {
    return mergeProperties(existing, added);
  }
  return ["items", "additionalProperties", "propertyNames"].includes(keyword)
    ? mergeSchemas(existing, added)
    : undefined;
}

function mergeProperties(existing: JsonObject, added: JsonObject): JsonObject | undefined {
  const merged = new Map(Object.entries(existing));
  for (const [name, schema] of Object.entries(added)) {
    const earlier = merged.get(name);
    if (!isJsonObject(earlier) || !isJsonObject(schema)) {
      return undefined;
    }
    merged.set(name, mergeSchemas(earlier, schema));
  }
  return Object.fromEntries(merged);
}

function demandSchema(constraint: Constraint, addressOf: AddressOf): JsonObject {
  const { predicate } = constraint;
  const { field } = constraint.subject;
  if (predicate.kind === "at-least-one") {
    return { allOf: [{ anyOf: predicate.fields.map((name) => ({ required: [name] })) }] };
  }
  if (predicate.kind === "at-most-one") {
    return { not: { required: predicate.fields } };
  }
  if (field === undefined) {
    return valueSchema(constraint, addressOf);
  }
  if (isValuePredicate(predicate)) {
    return { properties: { [field]: valueSchema(constraint, addressOf) } };
  }
  return predicate.kind === "present" ? { required: [field] } : { not: { required: [field] } };
}

function conditionSchema(condition: Condition, addressOf: AddressOf): JsonObject {
  if ("all" in condition) {
    return { allOf: condition.all.map((part) => conditionSchema(part, addressOf)) };
  }
  if ("any" in condition) {
    return { anyOf: condition.any.map((part) => conditionSchema(part, addressOf)) };
  }
  const { field, is } = condition;
  if (isValuePredicate(is)) {
    return { required: [field], properties: { [field]: predicateSchema(is, addressOf) } };
  }
  return is.kind === "present" ? { required: [field] } : { not: { required: [field] } };
}

function stepSchema(inner: JsonObject, step: Step): JsonObject {
  if (typeof step === "object") {
    return { type: "object", properties: { [step.field]: inner } };
  }
  return { [{ items: "items", keys: "propertyNames", values: "additionalProperties" }[step]]: inner };
}

export function predicateSchema(predicate: ValuePredicate, addressOf: AddressOf): JsonObject {
  const signed = (schema: JsonObject, type?: string): JsonObject =>
    "negated" in predicate ? { not: { ...(type && { type }), ...schema } } : schema;
  switch (predicate.kind) {
    case "bound":
      return { [boundKeyword(predicate)]: predicate.limit };
    case "multiple":
      // Where the step is whole, so is each multiple.
      return signed({ multipleOf: predicate.of }, Number.isInteger(predicate.of) ? "integer" : "number");
    case "unique":
      return { uniqueItems: true };
    case "enum":
      return signed({ enum: predicate.values });
    case "pattern":
      return signed({ pattern: predicate.pattern }, "string");
    case "format":
      return signed({ format: predicate.format }, "string");
    case "contains":
      return signed({ contains: { const: predicate.value } }, "array");
    case "has-key":
      return signed({ required: [predicate.key] }, "object");
    case "type":
      return signed({ type: predicate.type });
    case "object":
      return { $ref: addressOf(predicate.name) };
    case "any-of":
      return { anyOf: predicate.predicates.map((part) => predicateSchema(part, addressOf)) };
    case "all-of":
      return predicate.predicates.map((part) => predicateSchema(part, addressOf)).reduce(mergeSchemas, {});
  }
}

function boundKeyword({ measure, side, exclusive }: Bound): string {
  if (exclusive) {
    return side === "min" ? "exclusiveMinimum" : "exclusiveMaximum";
  }
  return side + { value: "imum", characters: "Length", items: "Items", entries: "Properties" }[measure];
}
