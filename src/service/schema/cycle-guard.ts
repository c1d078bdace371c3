import { isJsonObject, type JsonObject } from "../../json/json.js";

/**
 * Wraps the reference that closes a cycle in a condition that always holds. The meaning is the same, but
 * `@open-rpc/schema-utils-js`, which expands references for ever, does not look under `then`.
 */
export function guardCycle(reference: JsonObject): JsonObject {
  // biome-ignore lint/suspicious/noThenProperty: it is the JSON Schema keyword.
  return { if: true, then: reference };
}

/** The inverse, for readers that know `$ref` better than `if`, as language models do. */
export function unguardCycle(schema: JsonObject): JsonObject {
  const { if: condition, then: consequence, description, ...rest } = schema;
  const isGuard = condition === true && Object.keys(rest).length === 0;
  return isGuard && isJsonObject(consequence) ? consequence : schema;
}
