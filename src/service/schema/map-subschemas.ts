import type { Json, JsonObject, JsonSchema } from "../../json-schema/json.js";
import { subschemas } from "../../json-schema/keywords.js";

/** A copy of a schema in which each schema directly inside it is replaced. */
export function mapSubschemas(parent: JsonObject, replace: (schema: JsonSchema) => JsonSchema): JsonObject {
  const copy = { ...parent };
  for (const { path, schema } of subschemas(parent)) {
    const [keyword, key] = path;
    if (key === undefined) {
      copy[keyword] = replace(schema);
      continue;
    }
    const members = parent[keyword] as Json[] | JsonObject;
    if (copy[keyword] === members) {
      copy[keyword] = Array.isArray(members) ? [...members] : { ...members };
    }
    (copy[keyword] as JsonObject)[key] = replace(schema);
  }
  return copy;
}
