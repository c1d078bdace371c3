import { own } from "../json/values.js";
import type { Part } from "./node.js";

/** The old `{"oneOf": [Content Descriptors]}`, as opposed to a schema's `oneOf` that lost its `schema`. */
export function isOneOfWrapper({ kind, value }: Part): boolean {
  if (
    kind.name !== "ContentDescriptorObject" ||
    !Array.isArray(value.oneOf) ||
    Object.hasOwn(value, "schema")
  ) {
    return false;
  }
  return !Object.hasOwn(value, "name") || value.oneOf.some((option) => own(option, "schema") !== undefined);
}
