import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../json/json.js";

export function isReference(value: Json | undefined): value is JsonObject & { $ref: string } {
  return isJsonObject(value) && typeof value.$ref === "string";
}

/** The end of a chain of references. That is still a reference when the chain is dead or circular. */
export function endOfChain(start: Json, resolveRef: ResolveRef): Json {
  const passed = new Set<Json>();
  let value = start;
  while (isReference(value) && !passed.has(value)) {
    passed.add(value);
    const target = resolveRef(value);
    value = target === undefined ? value : target;
  }
  return value;
}

/** The value that a chain of references ends at, or undefined when it is dead or circular. */
export function followRefs(start: Json | undefined, resolveRef: ResolveRef): Json | undefined {
  const end = start === undefined ? undefined : endOfChain(start, resolveRef);
  return isReference(end) ? undefined : end;
}
