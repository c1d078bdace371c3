import { isMultipleOf } from "../../json/decimal.js";
import type { Json, JsonObject } from "../../json/json.js";
import { canonicalJson, jsonEqual, nameType, preview, previewValues, typeOf } from "../../json/values.js";
import { plural } from "../../text/plural.js";
import { fitsFormat } from "../formats.js";
import { matchesPattern } from "../pattern/pattern.js";
import { both, invalid, unusablePattern, type Validation, valid } from "./result.js";

const mostValuesListed = 6;
const enumTexts = new WeakMap<Json[], Set<string>>();

export function checkTypeAndValue(value: Json, schema: JsonObject): Validation {
  const types = schema.type === typeOf(value) ? [] : typesOf(schema);
  if (types.length > 0 && !types.some((type) => hasType(value, type))) {
    const actual = typeof value === "number" ? String(value) : nameType(typeOf(value));
    const note = value === null && schema.nullable === true ? ' (draft-07 has no "nullable")' : "";
    return invalid("type", `must be ${types.map(nameType).join(" or ")}, not ${actual}${note}`);
  }
  if (schema.const !== undefined && !jsonEqual(value, schema.const)) {
    return invalid("const", `must be ${preview(schema.const)}`);
  }
  if (Array.isArray(schema.enum) && !isListed(value, schema.enum)) {
    return invalid("enum", `must be one of ${previewValues(schema.enum, mostValuesListed)}`);
  }
  return valid;
}

function typesOf({ type }: JsonObject): string[] {
  return (Array.isArray(type) ? type : [type]).filter((name) => typeof name === "string");
}

function hasType(value: Json, type: string): boolean {
  return type === typeOf(value) || (type === "integer" && Number.isInteger(value));
}

function isListed(value: Json, list: Json[]): boolean {
  const texts = enumTexts.get(list) ?? new Set(list.map(canonicalJson));
  enumTexts.set(list, texts);
  return texts.has(canonicalJson(value));
}

export function checkNumber(value: number, schema: JsonObject): Validation {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema;
  if (typeof minimum === "number" && value < minimum) {
    return invalid("minimum", `must be at least ${minimum}`);
  }
  if (typeof maximum === "number" && value > maximum) {
    return invalid("maximum", `must be at most ${maximum}`);
  }
  if (typeof exclusiveMinimum === "number" && value <= exclusiveMinimum) {
    return invalid("exclusiveMinimum", `must be more than ${exclusiveMinimum}`);
  }
  if (typeof exclusiveMaximum === "number" && value >= exclusiveMaximum) {
    return invalid("exclusiveMaximum", `must be less than ${exclusiveMaximum}`);
  }
  if (typeof multipleOf === "number" && multipleOf > 0 && !isMultipleOf(value, multipleOf)) {
    return invalid("multipleOf", `must be a multiple of ${multipleOf}`);
  }
  return checkFormat(value, schema);
}

export function checkString(value: string, schema: JsonObject): Validation {
  const { minLength, maxLength, pattern } = schema;
  if (typeof minLength === "number" && [...value].length < minLength) {
    return invalid("minLength", `must have at least ${plural(minLength, "character")}`);
  }
  if (typeof maxLength === "number" && [...value].length > maxLength) {
    return invalid("maxLength", `must have at most ${plural(maxLength, "character")}`);
  }
  return both(typeof pattern === "string" ? checkPattern(value, pattern) : valid, checkFormat(value, schema));
}

function checkPattern(value: string, pattern: string): Validation {
  const matched = matchesPattern(pattern, value);
  if (matched === undefined) {
    return unusablePattern(pattern);
  }
  return matched ? valid : invalid("pattern", `must match the pattern ${preview(pattern)}`);
}

function checkFormat(value: string | number, { format }: JsonObject): Validation {
  if (typeof format === "string" && !fitsFormat(value, format)) {
    return invalid("format", `must have the format ${preview(format)}`);
  }
  return valid;
}
