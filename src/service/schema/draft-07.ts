import { isJsonObject, type JsonObject, type JsonSchema } from "../../json/json.js";
import { constraintKeywords } from "../../json-schema/keywords.js";
import { mapSubschemas } from "../../json-schema/subschemas.js";

/** Says in draft-07, the dialect of OpenRPC, what a schema says in a later draft's keywords. */
export function toDraft07(schema: JsonSchema): JsonSchema {
  if (!isJsonObject(schema)) {
    return schema;
  }
  const { $anchor, prefixItems, dependentRequired, dependentSchemas, ...rest } = schema;
  if (typeof $anchor === "string") {
    rest.$id ??= `#${$anchor}`;
  }
  // Only under `definitions` is a schema found by its `$id`. `$defs` stays for the pointers into it.
  if (rest.$defs !== undefined) {
    rest.definitions ??= rest.$defs;
  }
  if (prefixItems !== undefined) {
    rest.additionalItems = rest.items ?? true;
    rest.items = prefixItems;
  }
  for (const dependencies of [dependentRequired, dependentSchemas].filter(isJsonObject)) {
    addToAllOf(rest, { dependencies });
  }
  // Draft-07 would ignore what stands beside `$ref`, though LangChain enforces it.
  const { $ref } = rest;
  if ($ref !== undefined && Object.keys(rest).some((key) => key === "$id" || constraintKeywords.has(key))) {
    addToAllOf(rest, { $ref });
    delete rest.$ref;
  }
  return mapSubschemas(rest, toDraft07);
}

function addToAllOf(schema: JsonObject, part: JsonObject): void {
  schema.allOf = [...(Array.isArray(schema.allOf) ? schema.allOf : []), part];
}
