import type { Json } from "../json/json.js";

/**
 * What one sentence demands of an object, or a part of that. It is plain JSON, in a normal form: two wordings
 * with one meaning give deeply equal values, with their keys in the same order.
 */
export interface Constraint {
  /** Only a MUST goes into the meta-schema. */
  level: "MUST" | "SHOULD";
  subject: Subject;
  predicate: Predicate;
  /** The constraint applies only to an object that meets this. */
  when?: Condition;
}

/** With the anchor of the sentence that states it. */
export interface StatedConstraint extends Constraint {
  anchor: string;
}

/** The values that a predicate speaks of. With neither key, the object itself. */
export interface Subject {
  field?: string;
  /** Leads further into the value. Never empty. */
  path?: Step[];
}

/** Each item of an array, each key or value of a map, or one field of an object. */
export type Step = "items" | "keys" | "values" | { field: string };

export type Predicate = ValuePredicate | FieldPredicate | GroupPredicate;

/** As in JSON Schema, a predicate for one type of value lets the other types pass, even when negated. */
export type ValuePredicate =
  | Bound
  | { kind: "multiple"; of: number; negated?: true }
  | { kind: "unique" }
  | { kind: "enum"; values: Json[]; negated?: true }
  | { kind: "pattern"; pattern: string; negated?: true }
  | { kind: "format"; format: StringFormat; negated?: true }
  /** An array has this item. */
  | { kind: "contains"; value: Json; negated?: true }
  /** A map or an object has this key. */
  | { kind: "has-key"; key: string; negated?: true }
  | { kind: "type"; type: JsonType; negated?: true }
  /** The value is the `FormatObject` of this name. */
  | { kind: "object"; name: string }
  | { kind: "any-of" | "all-of"; predicates: ValuePredicate[] };

export interface Bound {
  kind: "bound";
  /** A number itself, or how many characters a string, items an array or entries a map has. */
  measure: "value" | "characters" | "items" | "entries";
  side: "min" | "max";
  limit: number;
  /** Only where the value can be a fraction. */
  exclusive?: true;
}

/** Of a field as a whole. A deprecated field has the level SHOULD. */
export interface FieldPredicate {
  kind: "present" | "absent" | "deprecated";
}

/** Of the object. "At most one" has two fields, so a longer list is one for each pair. "Exactly one" is both kinds. */
export interface GroupPredicate {
  kind: "at-least-one" | "at-most-one";
  /** Sorted. */
  fields: string[];
}

/** A test on a field's value fails where the field is absent. A default is already worked in. */
export type Condition =
  | { field: string; is: ValuePredicate | { kind: "present" | "absent" } }
  | { all: Condition[] }
  | { any: Condition[] };

export type JsonType = "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";

export type StringFormat =
  | "date-time"
  | "date"
  | "time"
  | "email"
  | "idn-email"
  | "hostname"
  | "idn-hostname"
  | "ipv4"
  | "ipv6"
  | "uri"
  | "uri-reference"
  | "iri"
  | "iri-reference"
  | "uri-template"
  | "json-pointer"
  | "relative-json-pointer"
  | "regex";

export function isValuePredicate(predicate: Predicate): predicate is ValuePredicate {
  return !["present", "absent", "deprecated", "at-least-one", "at-most-one"].includes(predicate.kind);
}

/** Equal for two constraints that mean the same, wherever they are stated. */
export function constraintKey({ level, subject, predicate, when }: Constraint): string {
  return JSON.stringify([level, subject, predicate, when]);
}
