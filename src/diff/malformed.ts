import type { LoadedDocument } from "../document/load.js";
import { strayFor } from "../document/stray-keys.js";
import type { Json } from "../json/json.js";
import { canonicalJson } from "../json/values.js";
import type { Entry } from "./outline.js";

/** The fields that decide a verdict and have a default, which a faulty value would silently get. */
const isWellFormed = {
  params: Array.isArray,
  // An unreadable result or schema is reported where it is compared, so only a misspelling counts.
  result: () => true,
  schema: () => true,
  paramStructure: (value) => value === "by-name" || value === "by-position" || value === "either",
  // A list belongs to a schema that stands in place of its descriptor.
  required: (value) => typeof value === "boolean" || Array.isArray(value),
} satisfies Record<string, (value: Json) => boolean>;

export type DecidingField = keyof typeof isWellFormed;

/** What is written for a field that is misspelt or has a faulty value, as text to compare. */
export function malformedText(
  { fields }: Entry,
  field: DecidingField,
  document: LoadedDocument,
): string | undefined {
  const value = fields[field];
  if (value !== undefined) {
    return value === null || isWellFormed[field](value) ? undefined : canonicalJson(value);
  }
  const part = document.partOf(fields);
  const stray = part && strayFor(part, field);
  return stray && !stray.contents ? canonicalJson(stray.node.value) : undefined;
}
