import { withArticle } from "../text/words.js";
import { stringifyJson } from "./exact-json.js";
import { isJsonObject, type Json, type JsonObject } from "./json.js";
import { isNumber } from "./numbers.js";

export type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object";

const longestPreview = 60;
/** Two numbers can differ in their last digit, so one of 256 bits is shown whole. */
const longestNumber = 80;

export function typeOf(value: Json): JsonType {
  if (typeof value !== "object") {
    return typeof value as JsonType;
  }
  if (value === null) {
    return "null";
  }
  if (isNumber(value)) {
    return "number";
  }
  return Array.isArray(value) ? "array" : "object";
}

/** A member of an object, where `constructor` and `__proto__` are ordinary names. */
export function own(object: Json | undefined, key: string): Json | undefined {
  return isJsonObject(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A text that two values share exactly when they are equal as JSON. */
export function canonicalJson(value: Json): string {
  if (Array.isArray(value)) {
    return `[${value.map(canonicalJson).join(",")}]`;
  }
  if (isJsonObject(value)) {
    return `{${Object.keys(value).sort().map(memberOf(value)).join(",")}}`;
  }
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function memberOf(object: JsonObject): (key: string) => string {
  return (key) => `${JSON.stringify(key)}:${canonicalJson(object[key] ?? null)}`;
}

/** Equality as JSON Schema means it: the order of keys does not count. */
export function jsonEqual(left: Json, right: Json): boolean {
  if (typeof left !== "object" || typeof right !== "object") {
    return left === right;
  }
  return canonicalJson(left) === canonicalJson(right);
}

/** A value as JSON, cut to fit in a message. */
export function preview(value: Json, longest: number = longestPreview): string {
  const text = typeof value === "string" ? JSON.stringify(value) : stringifyJson(value);
  return text.length > longest && !(isNumber(value) && text.length <= longestNumber)
    ? `${text.slice(0, longest - 1)}…`
    : text;
}

/** A type's name for a sentence: "null", "a string", "an integer". */
export function nameType(type: string): string {
  return type === "null" ? type : withArticle(type);
}

/** `"a", "b" and 3 more`. */
export function previewValues(values: readonly Json[], most: number): string {
  const listed = values.slice(0, most).map((value) => preview(value));
  const more = values.length - listed.length;
  return `${listed.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
