import type { FieldType } from "../format/format.js";

/** The names of the objects that a type mentions, at any depth. */
export function objectsIn(type: FieldType): string[] {
  switch (type.kind) {
    case "object":
      return [type.name];
    case "array":
      return objectsIn(type.items);
    case "map":
      return objectsIn(type.values);
    case "union":
      return type.options.flatMap(objectsIn);
    default:
      return [];
  }
}
