import type { Json } from "../json/json.js";

/**
 * What the field tables say, with no trace of Markdown. `schema/objects.json` holds this for `spec.md`,
 * which is how `check` knows the format.
 */
export interface Format {
  /** The first is the root. */
  objects: FormatObject[];
}

export interface FormatObject {
  /** The heading: "Method Object". */
  title: string;
  /** Its TypeScript name, and its key under the meta-schema's `definitions` unless it is the root. */
  name: string;
  anchor: string;
  /** A "schema" is JSON Schema draft-07; a "reference" is what has `$ref`. */
  kind: "fields" | "schema" | "reference";
  fields: FormatField[];
  /** Keys that match a pattern, such as extensions. */
  patternedFields: PatternedField[];
  /** Whether the meta-schema accepts unknown keys. */
  open: boolean;
}

export interface PatternedField {
  pattern: string;
  anchor: string;
  type: FieldType;
}

export interface FormatField {
  name: string;
  anchor: string;
  type: FieldType;
  presence: "required" | "recommended" | "optional" | "discouraged";
  default?: Json;
  /** Only a MUST goes into the meta-schema. */
  format?: { name: "uri" | "email"; level: "MUST" | "SHOULD" };
  nonEmpty?: boolean;
  pattern?: string;
  /** The pattern of a map's keys, with the anchor of the sentence that sets it. */
  keys?: { pattern: string; anchor: string };
  /** A field of the same object that cannot appear together with this one. */
  excludes?: string;
  /** A field of this field's value that has a narrower type here than elsewhere. */
  narrows?: { field: string; type: FieldType };
}

export type FieldType =
  | { kind: "any" }
  | { kind: "primitive"; name: "string" | "boolean" | "integer" | "number" }
  | { kind: "literal"; value: string | number | boolean | null }
  /** `name` is that of a `FormatObject`. */
  | { kind: "object"; name: string }
  | { kind: "array"; items: FieldType }
  | { kind: "map"; values: FieldType }
  | { kind: "union"; options: FieldType[] };

export type Level = "MUST" | "MUST NOT" | "SHOULD" | "SHOULD NOT" | "MAY";

/** One normative sentence. `schema/requirements.json` holds `{"requirements": [...]}`. */
export interface Requirement {
  /** The statements in one row of a table share the row's anchor. */
  anchor: string;
  /** Synonyms are folded: REQUIRED and SHALL are MUST, RECOMMENDED is SHOULD, OPTIONAL is MAY. */
  level: Level;
  binds: "documents" | "services" | "tools";
  text: string;
  /** The title of the section that holds it. */
  section: string;
  /** The name of the field, for a statement in a field's row. */
  field?: string;
}
