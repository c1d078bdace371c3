import { isJsonObject, type Json, type JsonObject, type JsonSchema } from "../json/json.js";
import { isSchema, type Layout, subschemaKeywords } from "./keywords.js";

interface Subschema {
  /** The keyword, then the index or name if it holds several. */
  path: [string] | [string, string | number];
  schema: JsonSchema;
}

/** The schemas directly inside a schema, in the order written. References are not followed. */
export function subschemas(parent: JsonObject, keywords = subschemaKeywords): Subschema[] {
  const found: Subschema[] = [];
  for (const keyword of Object.keys(parent)) {
    const layout = keywords.get(keyword);
    const value = parent[keyword];
    if ((layout === "one" || layout === "one-or-list") && isSchema(value)) {
      found.push({ path: [keyword], schema: value });
    }
    for (const [key, schema] of members(layout, value)) {
      if (isSchema(schema)) {
        found.push({ path: [keyword, key], schema });
      }
    }
  }
  return found;
}

function members(layout: Layout | undefined, value: Json | undefined): Iterable<[string | number, Json]> {
  if (layout === "map" && isJsonObject(value)) {
    return Object.entries(value);
  }
  return (layout === "list" || layout === "one-or-list") && Array.isArray(value) ? value.entries() : [];
}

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
