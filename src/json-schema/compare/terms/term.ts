import type { Json, JsonSchema, ResolveRef } from "../../../json/json.js";
import type { JsonNumber } from "../../../json/numbers.js";
import { everyKind, type Kind, type KindSet, kindOf, kindSet } from "./kind.js";

export interface SchemaSource {
  schema: JsonSchema;
  resolveRef: ResolveRef;
}

/** All of draft-07 comes down to these tests. One that is about another kind of value always passes. */
export type Test =
  /** How many of the parts accept the value. */
  | { op: "all" | "not" }
  | { op: "any" | "one"; keyword?: string }
  | { op: "kinds"; kinds: KindSet }
  /** The values, by their canonical JSON. */
  | { op: "values"; values: ReadonlyMap<string, Json> }
  | { op: "bound"; end: "min" | "max"; limit: JsonNumber; exclusive: boolean }
  | { op: "multiple"; step: JsonNumber }
  | { op: "size"; of: "string" | "array" | "object"; end: "min" | "max"; limit: JsonNumber }
  | { op: "pattern"; source: string }
  | { op: "format"; name: string }
  | { op: "unique" }
  /** The part accepts each item from `from` to just before `to`. */
  | { op: "items"; from: number; to: number }
  | { op: "required"; name: string }
  /** The part accepts the property, if it is there. */
  | { op: "property"; name: string }
  /** The second part accepts each property whose name the first part accepts. */
  | { op: "members"; keyword: "patternProperties" | "additionalProperties" | "propertyNames" }
  /** Nothing is known of it, except that the same text means the same. A validator skips an `ignored` one. */
  | { op: "opaque"; text: string; reason: string; ignored: boolean; address?: string };

/** A schema without its annotations and references, or a piece of one. Terms can form cycles. */
export interface Term {
  id: number;
  /** Terms with the same number accept the same values, wherever they are written. */
  meaning: number;
  test: Test;
  parts: Term[];
  /** It accepts no value of another kind. */
  kinds: KindSet;
  /** Set when the term stands for a whole schema. */
  source: SchemaSource | undefined;
}

export function partOf(term: Term, index: number): Term {
  return term.parts.at(index) as Term;
}

/** What an `items`, `property` or `members` term asks of the values inside. */
export function innerOf(term: Term): Term {
  return partOf(term, -1);
}

export function isLogical({ op }: Test): boolean {
  return op === "all" || op === "any" || op === "one" || op === "not";
}

export function acceptsEverything({ test, parts }: Term): boolean {
  return test.op === "all" && parts.length === 0;
}

export function possibleKinds(test: Test, parts: readonly Term[]): KindSet {
  switch (test.op) {
    case "all":
      return parts.reduce((set, part) => set & part.kinds, everyKind);
    case "any":
    case "one":
      return parts.reduce((set, part) => set | part.kinds, 0);
    case "kinds":
      return test.kinds;
    case "values":
      return kindSet([...test.values.values()].map(kindOf));
    default:
      return everyKind;
  }
}

/** Whether a value of this kind can fail the test. */
export function concerns(test: Test, kind: Kind): boolean {
  const isNumber = kind === "integer" || kind === "fraction";
  switch (test.op) {
    case "bound":
    case "multiple":
      return isNumber;
    case "format":
      return isNumber || kind === "string";
    case "size":
      return kind === test.of;
    case "pattern":
      return kind === "string";
    case "unique":
    case "items":
      return kind === "array";
    case "required":
    case "property":
    case "members":
      return kind === "object";
    default:
      return true;
  }
}

/** A text that two tests share when they ask the same of their parts. */
export function labelOf(test: Test): string {
  switch (test.op) {
    case "all":
      return test.op;
    case "property":
      return `.${test.name}`;
    case "values":
      return `values ${[...test.values.keys()].sort().join()}`;
    case "opaque":
      return `opaque ${test.text}`;
    default:
      return Object.values(test).join(" ");
  }
}

/** The meanings of the parts, sorted where their order does not count. */
export function signatureOf({ test, parts }: Pick<Term, "test" | "parts">): string | number {
  if (parts.length < 2) {
    return parts[0]?.meaning ?? "";
  }
  const meanings = parts.map((part) => part.meaning);
  return (isLogical(test) ? meanings.sort((left, right) => left - right) : meanings).join();
}
