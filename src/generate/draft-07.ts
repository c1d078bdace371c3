import published from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";

const draft07 = published as unknown as JsonObject;

/**
 * The draft-07 meta-schema, reshaped to live inside another schema, where `self` is its address.
 * Its helper definitions are written out in place, and its list of two types becomes `anyOf`, which Ajv's
 * strict mode accepts without a warning.
 */
export function embeddedDraft07(self: string): JsonObject {
  const keywords = Object.entries(draft07.properties as JsonObject);
  const properties = Object.fromEntries(keywords.map(([keyword, schema]) => [keyword, embed(schema, self)]));
  // Draft-07 defines this keyword, but Ajv's copy of the meta-schema lacks it.
  properties.writeOnly ??= { type: "boolean" };
  return { anyOf: [{ type: "boolean" }, { type: "object", properties }] };
}

function embed(value: Json, self: string): Json {
  if (Array.isArray(value)) {
    return value.map((item) => embed(item, self));
  }
  if (!isJsonObject(value)) {
    return value;
  }
  if (typeof value.$ref === "string") {
    const helper = (draft07.definitions as JsonObject)[value.$ref.replace("#/definitions/", "")];
    return helper === undefined ? { $ref: self } : embed(helper, self);
  }
  // A format is only advice in draft-07: a pattern from another dialect does not make a document invalid.
  const { format: _format, default: _default, propertyNames: _names, allOf, ...constraints } = value;
  if (Array.isArray(allOf)) {
    return Object.assign({}, ...allOf.map((part) => embed(part, self)));
  }
  return Object.fromEntries(Object.entries(constraints).map(([key, part]) => [key, embed(part, self)]));
}
