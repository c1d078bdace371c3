import published from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };
import { isJsonObject, type Json, type JsonObject, type JsonSchema } from "../json/json.js";

const draft07 = published as unknown as JsonObject;

/**
 * The schema of each keyword of draft-07, reshaped to live inside another schema, where `self` is the address
 * of a schema. The helper definitions are written out in place.
 */
export function draft07Keywords(self: string): [string, JsonSchema][] {
  // Draft-07 defines `writeOnly`, but Ajv's copy of the meta-schema lacks it.
  const keywords = { ...(draft07.properties as JsonObject), writeOnly: { type: "boolean" } };
  return Object.entries(keywords).map(([keyword, schema]) => [keyword, embed(schema, self) as JsonSchema]);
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
