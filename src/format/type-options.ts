import type { FieldType } from "./format.js";

/** The alternatives of a union, however nested. Any other type is its own only alternative. */
export function optionsOf(type: FieldType): FieldType[] {
  return type.kind === "union" ? type.options.flatMap(optionsOf) : [type];
}
