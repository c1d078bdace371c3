import type { FieldType } from "../format/format.js";
import type { JsonObject, JsonSchema } from "../json/json.js";
import { objectsIn } from "../spec/field-type.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import { embeddedDraft07 } from "./draft-07.js";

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
export function compileMetaSchema({ title, objects }: Spec, identity: SchemaIdentity = {}): JsonObject {
  const [root, ...others] = objects;
  const references = new Set(objects.filter(({ kind }) => kind === "reference").map(({ name }) => name));
  const scope: Scope = {
    addressOf: (name) => (name === root?.name ? "#" : `#/definitions/${name}`),
    references,
    referable: referableObjects(objects, references),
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
  const annotations = { title: object.title, ...described(object.description) };
  if (object.kind === "schema") {
    return { ...annotations, ...embeddedDraft07(scope.addressOf(object.name)) };
  }
  const properties: [string, JsonSchema][] = object.fields.map((field) => [
    field.name,
    fieldSchema(field, scope),
  ]);
  if (object.open && scope.referable.has(object.name)) {
    // What has $ref is a reference, so it cannot pass as an open object with one unknown key.
    properties.push(["$ref", false]);
  }
  const required = object.fields.filter(({ presence }) => presence === "required").map(({ name }) => name);
  const patterned = object.patternedFields.map(({ pattern, type }) => [pattern, typeSchema(type, scope)]);
  return {
    ...annotations,
    type: "object",
    ...(required.length > 0 ? { required } : {}),
    properties: Object.fromEntries(properties),
    ...(patterned.length > 0 ? { patternProperties: Object.fromEntries(patterned) } : {}),
    additionalProperties: object.open,
    ...exclusions(object),
  };
}

function exclusions({ fields }: SpecObject): JsonObject {
  const pairs = new Map<string, JsonObject>();
  for (const { name, excludes } of fields) {
    if (excludes !== undefined) {
      const required = [name, excludes].sort();
      pairs.set(required.join(), { required });
    }
  }
  const [first, ...rest] = pairs.values();
  if (first === undefined) {
    return {};
  }
  return { not: rest.length === 0 ? first : { anyOf: [first, ...rest] } };
}

function fieldSchema(field: SpecField, scope: Scope): JsonObject {
  return {
    ...described(field.description),
    ...typeSchema(field.type, scope, field),
    ...(field.default === undefined ? {} : { default: field.default }),
  };
}

/** The constraints of `field` go to each alternative of the type to which they can apply. */
function typeSchema(type: FieldType, scope: Scope, field?: SpecField): JsonObject {
  switch (type.kind) {
    case "any":
      return {};
    case "primitive":
      return { type: type.name, ...(type.name === "string" ? stringConstraints(field) : {}) };
    case "literal":
      return { const: type.value };
    case "object":
      return objectUse(type.name, scope, field);
    case "array":
      return {
        type: "array",
        items: typeSchema(type.items, scope),
        ...(field?.nonEmpty ? { minItems: 1 } : {}),
      };
    case "map":
      return {
        type: "object",
        ...(field?.keys ? { propertyNames: { pattern: field.keys.pattern } } : {}),
        additionalProperties: typeSchema(type.values, scope),
        ...(field?.nonEmpty ? { minProperties: 1 } : {}),
      };
    case "union":
      return unionSchema(type.options, scope, field);
  }
}

function stringConstraints(field: SpecField | undefined): JsonObject {
  return {
    ...(field?.nonEmpty ? { minLength: 1 } : {}),
    ...(field?.format?.level === "MUST" ? { format: field.format.name } : {}),
    ...(field?.pattern ? { pattern: field.pattern } : {}),
  };
}

function objectUse(name: string, scope: Scope, field: SpecField | undefined): JsonObject {
  const reference = { $ref: scope.addressOf(name) };
  if (!field?.narrows || scope.references.has(name)) {
    return reference;
  }
  const properties = { [field.narrows.field]: typeSchema(field.narrows.type, scope) };
  return { allOf: [reference, { type: "object", properties }] };
}

function unionSchema(options: FieldType[], scope: Scope, field: SpecField | undefined): JsonObject {
  const values = options.flatMap((option) => (option.kind === "literal" ? [option.value] : []));
  if (values.length < options.length) {
    return { anyOf: options.map((option) => typeSchema(option, scope, field)) };
  }
  const allStrings = values.every((value) => typeof value === "string");
  return { ...(allStrings ? { type: "string" } : {}), enum: [...new Set(values)] };
}

function referableObjects(objects: SpecObject[], references: Set<string>): Set<string> {
  const unions = objects.flatMap(({ fields }) => fields.map(({ type }) => objectsIn(type)));
  const withReference = unions.filter((names) => names.some((name) => references.has(name)));
  return new Set(withReference.flat().filter((name) => !references.has(name)));
}

function described(description: string): JsonObject {
  return description === "" ? {} : { description };
}
