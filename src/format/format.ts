import type { Json } from "../json/json.js";
import type { Constraint, StatedConstraint } from "./constraint.js";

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
  /** What the prose of its section states. Those of a row are on its field. */
  constraints?: StatedConstraint[];
  deprecated?: true;
  /** For a "schema": set when the text names another dialect than draft-07, so that any object or boolean passes. */
  dialect?: "other";
}

export interface PatternedField {
  pattern: string;
  anchor: string;
  type: FieldType;
  /** On the value under each key that matches. */
  constraints?: StatedConstraint[];
}

export interface FormatField {
  name: string;
  anchor: string;
  type: FieldType;
  /** Whatever else the object holds. Presence on a condition is one of the object's constraints. */
  presence: "required" | "recommended" | "optional" | "discouraged";
  default?: Json;
  /** What its row states, of this field or of others, besides its `presence`. */
  constraints?: StatedConstraint[];
  deprecated?: true;
  /** This key and those below sum up the simplest constraints. */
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

/**
 * What holds anyone to a requirement: the model that it was compiled into, a rule that names it, or nothing.
 * "uncheckable" is nothing too, but the editor has marked the sentence as one that no program can check.
 */
export type Enforcement = "compiled" | "checked" | "unenforced" | "uncheckable";

/** One normative sentence. `schema/requirements.json` holds `{"requirements": [...]}`. */
export interface Requirement {
  /** The statements in one row of a table share the row's anchor. */
  anchor: string;
  /** Synonyms are folded: REQUIRED and SHALL are MUST, RECOMMENDED is SHOULD, OPTIONAL is MAY. */
  level: Level;
  binds: "documents" | "services" | "tools";
  /** With the items of the list that it introduces. */
  text: string;
  /** The title of the section that holds it. */
  section: string;
  /** The name of the field, for a statement in a field's row. */
  field?: string;
  /** The name of the object in whose row, section or subsection it stands. */
  object?: string;
  /** The items of the list that follows a sentence that ends in a colon. */
  list?: string[];
  enforcement: Enforcement;
  /** What a compiled sentence became. One that allows extensions, or only repeats a type, has none. */
  constraints?: Constraint[];
  /** The same, in words. */
  effect?: string;
  /** The ids of the rules that name a checked sentence. */
  rules?: string[];
  /** Why no program can check it, where the editor's mark says. */
  reason?: string;
}
