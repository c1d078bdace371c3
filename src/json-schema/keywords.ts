import { isJsonObject, type Json, type JsonSchema } from "../json/json.js";

export type Layout = "one" | "list" | "one-or-list" | "map";

/** Where draft-07 holds schemas. `$defs` is of a later draft, but many draft-07 schemas keep theirs in it. */
export const subschemaKeywords: ReadonlyMap<string, Layout> = new Map([
  ["additionalItems", "one"],
  ["additionalProperties", "one"],
  ["contains", "one"],
  ["propertyNames", "one"],
  ["not", "one"],
  ["if", "one"],
  ["then", "one"],
  ["else", "one"],
  ["allOf", "list"],
  ["anyOf", "list"],
  ["oneOf", "list"],
  ["items", "one-or-list"],
  ["properties", "map"],
  ["patternProperties", "map"],
  ["dependencies", "map"],
  ["definitions", "map"],
  ["$defs", "map"],
]);

/** Where later drafts hold schemas that constrain a value. */
export const laterSubschemaKeywords: ReadonlyMap<string, Layout> = new Map([
  ["prefixItems", "list"],
  ["unevaluatedItems", "one"],
  ["unevaluatedProperties", "one"],
  ["dependentSchemas", "map"],
]);

/** The keywords that constrain only values of one type. */
const keywordsByType = {
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  string: ["minLength", "maxLength", "pattern"],
  array: ["items", "additionalItems", "minItems", "maxItems", "uniqueItems", "contains"],
  object: [
    "properties",
    "patternProperties",
    "additionalProperties",
    "required",
    "minProperties",
    "maxProperties",
    "propertyNames",
    "dependencies",
  ],
} as const;

/** The keywords that can make a schema refuse a value, apart from `$ref`. */
export const constraintKeywords: ReadonlySet<string> = new Set([
  ...["type", "enum", "const", "format", "allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
  ...Object.values(keywordsByType).flat(),
]);

/** Draft-07's other keywords: they describe, name or store, and refuse nothing. */
export const annotationKeywords: ReadonlySet<string> = new Set([
  ...["$id", "$schema", "$comment", "definitions", "title", "description", "default", "examples"],
  ...["readOnly", "writeOnly", "contentMediaType", "contentEncoding"],
]);

export function isSchema(value: Json | undefined): value is JsonSchema {
  return typeof value === "boolean" || isJsonObject(value);
}
