import type { Constraint } from "../format/constraint.js";
import { literalPattern } from "../format/constraint-patterns.js";
import { mergeSchemas, valueSchema, withConstraints } from "../format/constraint-schema.js";
import type { FieldType, PatternedField } from "../format/format.js";
import type { JsonObject, JsonSchema } from "../json/json.js";
import { matchesPattern } from "../json-schema/pattern/pattern.js";
import { leadingText } from "../spec/key-patterns.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import { draft07Keywords } from "./draft-07.js";
import { constraintsOf, forAlternative, referableObjects } from "./model-facts.js";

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
  const { byField, others } = constraintsOf(object);
  const required = object.fields.filter(({ presence }) => presence === "required").map(({ name }) => name);
  const properties: [string, JsonSchema][] = object.fields.map((field) => [
    field.name,
    fieldSchema(field, byField.get(field.name) ?? [], scope),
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
  const whole = withConstraints(members, others, scope.addressOf);
  return { ...annotations, ...(object.kind === "schema" ? { anyOf: [{ type: "boolean" }, whole] } : whole) };
}

/** A key belongs to the first that takes it: a fixed field, an extension, a pattern, and then any key. */
function otherKeysSchema({ fields, patternedFields, open }: SpecObject, scope: Scope): JsonObject {
  const schemaOf = ({ type, constraints = [] }: PatternedField): JsonObject =>
    withValueConstraints(typeSchema(type, scope), constraints, scope);
  const patterned = patternedFields
    .filter(({ pattern }) => pattern !== "")
    .map((field) => [withoutTakenKeys(field, fields, patternedFields), schemaOf(field)]);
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
  all: PatternedField[],
): string {
  if (type.kind === "any") {
    return pattern;
  }
  const canMatch = (key: string): boolean => matchesPattern(pattern, key) !== false;
  const extensions = all.filter((other) => other.type.kind === "any" && leadingText(other.pattern) !== "");
  const taken = [
    ...fields.filter(({ name }) => canMatch(name)).map(({ name }) => `${literalPattern(name)}$`),
    ...extensions
      .map((other) => other.pattern)
      .filter((other) => canMatch(`${leadingText(other)}a`))
      .map((other) => other.slice(1)),
  ];
  return taken.length === 0 ? pattern : `^(?!${taken.join("|")})[\\s\\S]*?(?:${pattern})`;
}

/** A constraint on a field with several types goes to each that it suits, and leaves a reference alone. */
function fieldSchema(field: SpecField, constraints: Constraint[], scope: Scope): JsonObject {
  const { type } = field;
  const alternative = (option: FieldType): JsonObject => {
    const isReference = option.kind === "object" && scope.references.has(option.name);
    const applicable = isReference
      ? []
      : constraints.flatMap((constraint) => forAlternative(constraint, option));
    return withValueConstraints(typeSchema(option, scope), applicable, scope);
  };
  const hasAlternatives = type.kind === "union" && type.options.some(({ kind }) => kind !== "literal");
  return {
    ...described(field),
    ...(hasAlternatives
      ? { anyOf: type.options.map(alternative) }
      : withValueConstraints(typeSchema(type, scope), constraints, scope)),
    ...(field.default === undefined ? {} : { default: field.default }),
  };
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
