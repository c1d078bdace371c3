import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { compareNumbers, isNumber } from "../../json/numbers.js";
import { canonicalJson, own, preview } from "../../json/values.js";
import { matchesPattern } from "../pattern/pattern.js";
import { both, type Check, countOf, invalid, under, unusablePattern, type Validation } from "./result.js";

export function* checkArray(value: Json[], schema: JsonObject, check: Check): Iterable<Validation> {
  const { items, minItems, maxItems } = schema;
  if (isNumber(minItems) && compareNumbers(value.length, minItems) < 0) {
    yield invalid("minItems", `must have at least ${countOf(minItems, "item")}`);
  }
  if (isNumber(maxItems) && compareNumbers(value.length, maxItems) > 0) {
    yield invalid("maxItems", `must have at most ${countOf(maxItems, "item")}`);
  }
  if (schema.uniqueItems === true && new Set(value.map(canonicalJson)).size < value.length) {
    yield invalid("uniqueItems", "must not have the same item twice");
  }
  for (const [index, item] of value.entries()) {
    yield under(index, check(item, Array.isArray(items) ? (items[index] ?? schema.additionalItems) : items));
  }
  if (schema.contains !== undefined) {
    const results = value.map((item, index) => under(index, check(item, schema.contains)));
    yield results.find(({ verdict }) => verdict === "valid") ??
      results.find(({ verdict }) => verdict === "undecided") ??
      invalid("contains", 'must have an item that fits "contains"');
  }
}

export function* checkObject(value: JsonObject, schema: JsonObject, check: Check): Iterable<Validation> {
  const { minProperties, maxProperties } = schema;
  const keys = Object.keys(value);
  yield* checkPresent(value, schema.required, "required", "");
  if (isNumber(minProperties) && compareNumbers(keys.length, minProperties) < 0) {
    yield invalid("minProperties", `must have at least ${countOf(minProperties, "key")}`);
  }
  if (isNumber(maxProperties) && compareNumbers(keys.length, maxProperties) > 0) {
    yield invalid("maxProperties", `must have at most ${countOf(maxProperties, "key")}`);
  }
  for (const key of keys) {
    yield both(
      checkName(key, schema, check),
      under(key, checkProperty(key, value[key] ?? null, schema, check)),
    );
    const dependency = own(schema.dependencies, key);
    if (dependency !== undefined) {
      yield* checkPresent(value, dependency, "dependencies", `, since it has ${preview(key)}`);
      yield check(value, dependency);
    }
  }
}

function* checkPresent(
  value: JsonObject,
  names: Json | undefined,
  keyword: string,
  cause: string,
): Iterable<Validation> {
  for (const name of Array.isArray(names) ? names : []) {
    if (typeof name === "string" && !Object.hasOwn(value, name)) {
      yield invalid(keyword, `must have the property ${preview(name)}${cause}`);
    }
  }
}

function checkName(key: string, schema: JsonObject, check: Check): Validation {
  const result = check(key, schema.propertyNames);
  return result.verdict === "invalid"
    ? under(key, invalid("propertyNames", `has a name that ${result.reason}`))
    : result;
}

function checkProperty(key: string, value: Json, schema: JsonObject, check: Check): Validation {
  const declared = own(schema.properties, key);
  let isAdditional = declared === undefined;
  let result = check(value, declared);
  if (isJsonObject(schema.patternProperties)) {
    for (const [pattern, subschema] of Object.entries(schema.patternProperties)) {
      const matched = matchesPattern(pattern, key);
      if (matched !== false) {
        isAdditional = false;
        result = both(result, matched ? check(value, subschema) : unusablePattern(pattern));
      }
    }
  }
  if (!isAdditional) {
    return result;
  }
  return schema.additionalProperties === false
    ? invalid("additionalProperties", "is not a property that the schema allows")
    : check(value, schema.additionalProperties);
}
