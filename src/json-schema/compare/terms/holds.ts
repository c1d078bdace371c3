import type { Json, JsonObject } from "../../../json/json.js";
import { compareNumbers, isMultipleOf, type JsonNumber } from "../../../json/numbers.js";
import { canonicalJson, own } from "../../../json/values.js";
import { matchesPattern } from "../../pattern/pattern.js";
import { hasFormat } from "./formats.js";
import { hasKind, kindOf } from "./kind.js";
import { concerns, innerOf, partOf, type Term, type Test } from "./term.js";

/** Undefined when it cannot be told. */
export type Truth = boolean | undefined;

type Memory = Map<Term, Map<Json, Truth>>;

/**
 * Whether a term accepts a value. The validator cannot do this job: the search asks it of terms that no schema
 * spells, such as "a name that `properties` does not list", and needs "cannot tell" for an unknown format or
 * keyword, which the validator lets pass. A property test holds the two to the same answers.
 */
export function holds(term: Term, value: Json, memory?: Memory): Truth {
  const kind = kindOf(value);
  if (!hasKind(term.kinds, kind)) {
    return false;
  }
  if (!concerns(term.test, kind)) {
    return true;
  }
  if (term.parts.length === 0 || term.test.op === "opaque") {
    return passes(term.test, value);
  }
  const known = memory ?? new Map();
  const results = known.get(term) ?? new Map<Json, Truth>();
  if (!results.has(value)) {
    known.set(term, results);
    results.set(value, partsHold(term, value, known));
  }
  return results.get(value);
}

export function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

export function allHold<Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  let result: Truth = true;
  for (const item of items) {
    const truth = truthOf(item);
    if (truth === false) {
      return false;
    }
    result &&= truth;
  }
  return result;
}

function partsHold(term: Term, value: Json, memory: Memory): Truth {
  const { test, parts } = term;
  const inner = (member: Json): Truth => holds(innerOf(term), member, memory);
  switch (test.op) {
    case "not":
      return negate(inner(value));
    case "any":
      return negate(allHold(parts, (part) => negate(holds(part, value, memory))));
    case "one":
      return exactlyOne(parts.map((part) => holds(part, value, memory)));
    case "items":
      return allHold((value as Json[]).slice(test.from, test.to), inner);
    case "property": {
      const member = own(value, test.name);
      return member === undefined || inner(member);
    }
    case "members":
      return allHold(Object.entries(value as JsonObject), ([name, member]) => {
        const applies = holds(partOf(term, 0), name, memory);
        return applies ? inner(member) : applies === false || inner(member) || undefined;
      });
    default:
      return allHold(parts, (part) => holds(part, value, memory));
  }
}

function exactlyOne(truths: readonly Truth[]): Truth {
  const count = truths.filter(Boolean).length;
  return count < 2 && truths.includes(undefined) ? undefined : count === 1;
}

/** The value is of a kind that the test concerns and allows. */
function passes(test: Test, value: Json): Truth {
  switch (test.op) {
    case "values":
      return test.values.has(canonicalJson(value));
    case "bound":
      return isWithin(value as JsonNumber, test);
    case "multiple":
      return isMultipleOf(value as JsonNumber, test.step);
    case "size":
      return isWithin(sizeOf(value), test);
    case "pattern":
      return matchesPattern(test.source, value as string);
    case "format":
      return hasFormat(value as string | JsonNumber, test.name);
    case "unique":
      return new Set((value as Json[]).map(canonicalJson)).size === sizeOf(value);
    case "required":
      return own(value, test.name) !== undefined;
    case "opaque":
      return undefined;
    default:
      return true;
  }
}

function isWithin(value: JsonNumber, test: Extract<Test, { op: "bound" | "size" }>): boolean {
  const order = compareNumbers(value, test.limit);
  return order === 0 ? !(test.op === "bound" && test.exclusive) : order > 0 === (test.end === "min");
}

function sizeOf(value: Json): number {
  return typeof value === "string" ? [...value].length : Object.keys(value as object).length;
}
