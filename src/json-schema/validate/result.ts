import type { Json, JsonObject } from "../../json/json.js";
import { compareNumbers, isNumber } from "../../json/numbers.js";
import { preview } from "../../json/values.js";
import { quote } from "../../text/words.js";
import { compilePattern, foreignSyntaxIn } from "../pattern/pattern.js";

export interface Problem {
  verdict: "invalid" | "undecided";
  /** The keys and indexes that lead to the part of the value that is meant. */
  path: (string | number)[];
  keyword: string;
  /** For "invalid" it completes "The value …", as in "must be at least 1". Otherwise it is a whole clause. */
  reason: string;
  /** For a union that nothing fits: the problem in the alternative that comes nearest, from the same place. */
  nearest?: Problem;
  /** In a `nearest`: the index of its alternative in that union. */
  branch?: number;
  /** The alternative that this problem is of, where a union has no other of the value's type. */
  onlyBranch?: { keyword: string; index: number; schema: Json };
  /** The schema whose keyword failed. For the schema `false`, the one that holds it, if any. */
  schema?: JsonObject;
}

export type Validation = { verdict: "valid" } | Problem;

/** Validates a value against a subschema. Anything that is no schema accepts every value. */
export type Check = (value: Json, schema: Json | undefined) => Validation;

export const valid: Validation = { verdict: "valid" };

export function invalid(keyword: string, reason: string): Problem {
  return { verdict: "invalid", path: [], keyword, reason };
}

export function undecided(keyword: string, reason: string): Problem {
  return { verdict: "undecided", path: [], keyword, reason };
}

export function unusablePattern(source: string): Problem {
  return undecided("pattern", `the pattern ${preview(source)} ${whyUnusable(source)}`);
}

function whyUnusable(source: string): string {
  if (compilePattern(source) === undefined) {
    return "does not compile";
  }
  const [foreign] = foreignSyntaxIn(source);
  return foreign ? `has ${quote(foreign.construct)}, of another dialect` : "cannot be run in a safe time";
}

const nouns = { Length: "character", Items: "item", Properties: "key" };

/** For the pairs of keywords that bound a count, such as `minItems` and `maxItems`. */
export function checkCount(
  count: number,
  least: Json | undefined,
  most: Json | undefined,
  of: keyof typeof nouns,
): Validation {
  if (isNumber(least) && compareNumbers(count, least) < 0) {
    return invalid(`min${of}`, `must have at least ${preview(least)} ${nouns[of]}${least === 1 ? "" : "s"}`);
  }
  if (isNumber(most) && compareNumbers(count, most) > 0) {
    return invalid(`max${of}`, `must have at most ${preview(most)} ${nouns[of]}${most === 1 ? "" : "s"}`);
  }
  return valid;
}

/** A member's result, as seen from the array or object that holds it. */
export function under(key: string | number, result: Validation): Validation {
  return result.verdict === "valid" ? result : { ...result, path: [key, ...result.path] };
}

/** The first failure. One sure failure outweighs any number of doubts. */
export function both(first: Validation, second: Validation): Validation {
  const isOutweighed =
    first.verdict === "valid" || (first.verdict === "undecided" && second.verdict === "invalid");
  return isOutweighed ? second : first;
}
