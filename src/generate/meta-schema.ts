import { type Constraint, isValuePredicate } from "../format/constraint.js";
import { literalPattern } from "../format/constraint-patterns.js";
import { mergeSchemas, valueSchema, withConstraints } from "../format/constraint-schema.js";
import type { FieldType, PatternedField } from "../format/format.js";
import type { JsonObject, JsonSchema } from "../json/json.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import { draft07Keywords } from "./draft-07.js";
import { canApply, constraintsOf, prefixOf, referableObjects } from "./model-facts.js";

export interface SchemaIdentity {
  version?: string;
  /** The address at which the schema is published. */
  id?: string;
}

/** What compiling one object has to know of the others. */
interface Scope {
  addressOf(name: string): string;
  /** The names of the objects that are references. */
  references: Set<string>;
  /** The objects for which a reference can stand. */
  referable: Set<string>;
}

/** Compiles the field tables into one self-contained draft-07 schema. The root object is its top level. */
export function compileMetaSchema(
  { title, objects }: Pick<Spec, "title" | "objects">,
  identity: SchemaIdentity = {},
): JsonObject {
  const [root, ...others] = objects;
  const references = new Set(objects.filter(({ kind }) => kind === "reference").map(({ name }) => name));
  const scope: Scope = {
    addressOf: (name) => (name === root?.name ? "#" : `#/definitions/${name}`),
    references,
    referable: referableObjects(objects),
  };
  const source = identity.version ? `${title} ${identity.version}` : title;
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...(identity.id ? { $id: identity.id } : {}),
    $comment: `Compiled from the field tables of ${source}. Edit spec.md, not this file.`,
    ...(root ? objectSchema(root, scope) : {}),
    definitions: Object.fromEntries(others.map((object) => [object.name, objectSchema(object, scope)])),
  };
}

function objectSchema(object: SpecObject, scope: Scope): JsonObject {
  const annotations = { title: object.title, ...described(object) };
  const constraints = constraintsOf(object);
  const required = object.fields.filter(({ presence }) => presence === "required").map(({ name }) => name);
  const properties: [string, JsonSchema][] = object.fields.map((field) => [
    field.name,
    fieldSchema(field, constraints, scope),
  ]);
  if (object.kind === "schema" && object.dialect === undefined) {
    properties.unshift(...draft07Keywords(scope.addressOf(object.name)));
  } else if (object.kind === "fields" && object.open && scope.referable.has(object.name)) {
    // What has $ref is a reference, so it cannot pass as an open object with one unknown key.
    properties.push(["$ref", false]);
  }
  const members = {
    type: "object",
    ...(required.length > 0 ? { required } : {}),
    properties: Object.fromEntries(properties),
    ...(object.kind === "schema" ? {} : otherKeysSchema(object, scope)),
  };
  const onObject = constraints.filter(
    (constraint) => !object.fields.some((field) => isOnAlternatives(constraint, field)),
  );
  const whole = withConstraints(members, onObject, scope.addressOf);
  return { ...annotations, ...(object.kind === "schema" ? { anyOf: [{ type: "boolean" }, whole] } : whole) };
}

/** A key belongs to the first that takes it: a fixed field, an extension, a pattern, and then any key. */
function otherKeysSchema({ fields, patternedFields, open }: SpecObject, scope: Scope): JsonObject {
  const schemaOf = ({ type, constraints = [] }: PatternedField): JsonObject =>
    withValueConstraints(typeSchema(type, scope), constraints, scope);
  const prefixes = patternedFields.flatMap(
    ({ pattern, type }) => (type.kind === "any" && prefixOf(pattern)) || [],
  );
  const patterned = patternedFields
    .filter(({ pattern }) => pattern !== "")
    .map((field) => [withoutTakenKeys(field, fields, prefixes), schemaOf(field)]);
  const [anyKey, ...more] = patternedFields.filter(({ pattern }) => pattern === "").map(schemaOf);
  return {
    ...(patterned.length > 0 ? { patternProperties: Object.fromEntries(patterned) } : {}),
    additionalProperties: anyKey && more.length > 0 ? { anyOf: [anyKey, ...more] } : (anyKey ?? open),
  };
}

/** In draft-07 a pattern also applies to the fixed fields and extensions that it happens to match. */
function withoutTakenKeys(
  { pattern, type }: PatternedField,
  fields: SpecField[],
  prefixes: string[],
): string {
  if (type.kind === "any") {
    return pattern;
  }
  const matcher = new RegExp(pattern, "u");
  const taken = [
    ...fields.filter(({ name }) => matcher.test(name)).map(({ name }) => `${literalPattern(name)}$`),
    ...prefixes.filter((prefix) => matcher.test(`${prefix}a`)).map(literalPattern),
  ];
  return taken.length === 0 ? pattern : `^(?!${taken.join("|")})[\\s\\S]*?(?:${pattern})`;
}

function fieldSchema(field: SpecField, constraints: Constraint[], scope: Scope): JsonObject {
  const own = constraints.filter((constraint) => isOnAlternatives(constraint, field));
  const constrained = (type: FieldType): JsonObject => {
    const isReference = type.kind === "object" && scope.references.has(type.name);
    const applicable = own.filter((constraint) => !isReference && canApply(constraint, type));
    return withValueConstraints(typeSchema(type, scope), applicable, scope);
  };
  const { type } = field;
  return {
    ...described(field),
    ...(type.kind === "union" && own.length > 0
      ? { anyOf: type.options.map(constrained) }
      : typeSchema(type, scope)),
    ...(field.default === undefined ? {} : { default: field.default }),
  };
}

/** A constraint on a field with several types goes to each that it suits, and leaves a reference alone. */
function isOnAlternatives({ subject, predicate, when }: Constraint, field: SpecField): boolean {
  const hasAlternatives =
    field.type.kind === "union" && field.type.options.some(({ kind }) => kind !== "literal");
  return hasAlternatives && subject.field === field.name && !when && isValuePredicate(predicate);
}

function withValueConstraints(
  schema: JsonObject,
  constraints: Constraint[],
  { addressOf }: Scope,
): JsonObject {
  return constraints
    .filter(({ level }) => level === "MUST")
    .reduce((merged, constraint) => mergeSchemas(merged, valueSchema(constraint, addressOf)), schema);
}

function typeSchema(type: FieldType, scope: Scope): JsonObject {
  switch (type.kind) {
    case "any":
      return {};
    case "primitive":
      return { type: type.name };
    case "literal":
      return { const: type.value };
    case "object":
      return { $ref: scope.addressOf(type.name) };
    case "array":
      return { type: "array", items: typeSchema(type.items, scope) };
    case "map":
      return { type: "object", additionalProperties: typeSchema(type.values, scope) };
    case "union":
      return unionSchema(type.options, scope);
  }
}

function unionSchema(options: FieldType[], scope: Scope): JsonObject {
  const values = options.flatMap((option) => (option.kind === "literal" ? [option.value] : []));
  if (values.length < options.length) {
    return { anyOf: options.map((option) => typeSchema(option, scope)) };
  }
  const allStrings = values.every((value) => typeof value === "string");
  return { ...(allStrings ? { type: "string" } : {}), enum: [...new Set(values)] };
}

function described({ description }: SpecObject | SpecField): JsonObject {
  return description === "" ? {} : { description };
}
