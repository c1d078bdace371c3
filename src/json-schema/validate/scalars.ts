import type { Json, JsonObject } from "../../json/json.js";
import { compareNumbers, isInteger, isMultipleOf, isNumber, type JsonNumber } from "../../json/numbers.js";
import { canonicalJson, jsonEqual, nameType, preview, previewValues, typeOf } from "../../json/values.js";
import { fitsFormat } from "../formats.js";
import { matchesPattern } from "../pattern/pattern.js";
import { both, checkCount, invalid, unusablePattern, type Validation, valid } from "./result.js";

const mostValuesListed = 6;
const enumTexts = new WeakMap<Json[], Set<string>>();

export function checkTypeAndValue(value: Json, schema: JsonObject): Validation {
  const types = schema.type === undefined || schema.type === typeOf(value) ? undefined : typesOf(schema);
  if (types?.length && !types.some((type) => hasType(value, type))) {
    const actual = isNumber(value) ? preview(value) : nameType(typeOf(value));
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
  return type === typeOf(value) || (type === "integer" && isInteger(value));
}

function isListed(value: Json, list: Json[]): boolean {
  const texts = enumTexts.get(list) ?? new Set(list.map(canonicalJson));
  enumTexts.set(list, texts);
  return texts.has(canonicalJson(value));
}

export function checkNumber(value: JsonNumber, schema: JsonObject): Validation {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema;
  if (isNumber(minimum) && compareNumbers(value, minimum) < 0) {
    return invalid("minimum", `must be at least ${preview(minimum)}`);
  }
  if (isNumber(maximum) && compareNumbers(value, maximum) > 0) {
    return invalid("maximum", `must be at most ${preview(maximum)}`);
  }
  if (isNumber(exclusiveMinimum) && compareNumbers(value, exclusiveMinimum) <= 0) {
    return invalid("exclusiveMinimum", `must be more than ${preview(exclusiveMinimum)}`);
  }
  if (isNumber(exclusiveMaximum) && compareNumbers(value, exclusiveMaximum) >= 0) {
    return invalid("exclusiveMaximum", `must be less than ${preview(exclusiveMaximum)}`);
  }
  if (isNumber(multipleOf) && compareNumbers(multipleOf, 0) > 0 && !isMultipleOf(value, multipleOf)) {
    return invalid("multipleOf", `must be a multiple of ${preview(multipleOf)}`);
  }
  return checkFormat(value, schema);
}

export function checkString(value: string, schema: JsonObject): Validation {
  const { minLength, maxLength, pattern } = schema;
  let result = valid;
  if (minLength !== undefined || maxLength !== undefined) {
    result = checkCount(countCodePoints(value), minLength, maxLength, "Length");
  }
  if (typeof pattern === "string" && result === valid) {
    result = checkPattern(value, pattern);
  }
  return schema.format === undefined ? result : both(result, checkFormat(value, schema));
}

function countCodePoints(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function checkPattern(value: string, pattern: string): Validation {
  const matched = matchesPattern(pattern, value);
  if (matched === undefined) {
    return unusablePattern(pattern);
  }
  return matched ? valid : invalid("pattern", `must match the pattern ${preview(pattern)}`);
}

function checkFormat(value: string | JsonNumber, { format }: JsonObject): Validation {
  if (typeof format === "string" && !fitsFormat(value, format)) {
    return invalid("format", `must have the format ${preview(format)}`);
  }
  return valid;
}
