import { plural } from "../../text/plural.js";
import { isMultipleOf } from "../decimal.js";
import { fitsFormat } from "../formats.js";
import type { Json, JsonObject } from "../json.js";
import { matchesPattern } from "../pattern/pattern.js";
import { canonicalJson, jsonEqual, nameType, preview, typeOf } from "../values.js";
import { invalid, unusablePattern, type Validation } from "./result.js";

const mostValuesListed = 6;
const enumTexts = new WeakMap<Json[], Set<string>>();

export function* checkTypeAndValue(value: Json, schema: JsonObject): Iterable<Validation> {
  const types = [schema.type].flat().filter((type) => typeof type === "string");
  const fits = (type: string): boolean =>
    type === typeOf(value) || (type === "integer" && Number.isInteger(value));
  if (types.length > 0 && !types.some(fits)) {
    const actual = typeof value === "number" ? String(value) : nameType(typeOf(value));
    yield invalid("type", `must be ${types.map(nameType).join(" or ")}, not ${actual}`);
  }
  if (schema.const !== undefined && !jsonEqual(value, schema.const)) {
    yield invalid("const", `must be ${preview(schema.const)}`);
  }
  if (Array.isArray(schema.enum) && !isListed(value, schema.enum)) {
    const listed = schema.enum.slice(0, mostValuesListed).map((member) => preview(member));
    const more = schema.enum.length - listed.length;
    yield invalid("enum", `must be one of ${listed.join(", ")}${more > 0 ? ` and ${more} more` : ""}`);
  }
}

function isListed(value: Json, list: Json[]): boolean {
  const texts = enumTexts.get(list) ?? new Set(list.map(canonicalJson));
  enumTexts.set(list, texts);
  return texts.has(canonicalJson(value));
}

export function* checkNumber(value: number, schema: JsonObject): Iterable<Validation> {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema;
  if (typeof minimum === "number" && value < minimum) {
    yield invalid("minimum", `must be at least ${minimum}`);
  }
  if (typeof maximum === "number" && value > maximum) {
    yield invalid("maximum", `must be at most ${maximum}`);
  }
  if (typeof exclusiveMinimum === "number" && value <= exclusiveMinimum) {
    yield invalid("exclusiveMinimum", `must be more than ${exclusiveMinimum}`);
  }
  if (typeof exclusiveMaximum === "number" && value >= exclusiveMaximum) {
    yield invalid("exclusiveMaximum", `must be less than ${exclusiveMaximum}`);
  }
  if (typeof multipleOf === "number" && multipleOf > 0 && !isMultipleOf(value, multipleOf)) {
    yield invalid("multipleOf", `must be a multiple of ${multipleOf}`);
  }
  yield* checkFormat(value, schema);
}

export function* checkString(value: string, schema: JsonObject): Iterable<Validation> {
  const { minLength, maxLength, pattern } = schema;
  if (typeof minLength === "number" && [...value].length < minLength) {
    yield invalid("minLength", `must have at least ${plural(minLength, "character")}`);
  }
  if (typeof maxLength === "number" && [...value].length > maxLength) {
    yield invalid("maxLength", `must have at most ${plural(maxLength, "character")}`);
  }
  if (typeof pattern === "string") {
    const matched = matchesPattern(pattern, value);
    if (matched === undefined) {
      yield unusablePattern(pattern);
    } else if (!matched) {
      yield invalid("pattern", `must match the pattern ${preview(pattern)}`);
    }
  }
  yield* checkFormat(value, schema);
}

function* checkFormat(value: string | number, { format }: JsonObject): Iterable<Validation> {
  if (typeof format === "string" && !fitsFormat(value, format)) {
    yield invalid("format", `must have the format ${preview(format)}`);
  }
}
