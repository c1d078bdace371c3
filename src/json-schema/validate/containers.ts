import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { canonicalJson, own, preview } from "../../json/values.js";
import { matchesPattern } from "../pattern/pattern.js";
import {
  both,
  type Check,
  checkCount,
  invalid,
  under,
  unusablePattern,
  type Validation,
  valid,
} from "./result.js";

export function checkArray(value: Json[], schema: JsonObject, check: Check): Validation {
  const { items, contains } = schema;
  let result = checkCount(value.length, schema.minItems, schema.maxItems, "Items");
  if (schema.uniqueItems === true && new Set(value.map(canonicalJson)).size < value.length) {
    result = both(result, invalid("uniqueItems", "must not have the same item twice"));
  }
  for (let index = 0; index < value.length && result.verdict !== "invalid"; index += 1) {
    const itemSchema = Array.isArray(items) ? (items[index] ?? schema.additionalItems) : items;
    const ofItem = check(value[index] as Json, itemSchema);
    result = ofItem === valid ? result : both(result, under(index, ofItem));
  }
  return contains === undefined ? result : both(result, checkContains(value, contains, check));
}

function checkContains(value: Json[], schema: Json, check: Check): Validation {
  const results = value.map((item, index) => under(index, check(item, schema)));
  return (
    results.find(({ verdict }) => verdict === "valid") ??
    results.find(({ verdict }) => verdict === "undecided") ??
    invalid("contains", 'must have an item that fits "contains"')
  );
}

export function checkObject(value: JsonObject, schema: JsonObject, check: Check): Validation {
  const { propertyNames, dependencies } = schema;
  const keys = Object.keys(value);
  let result = both(
    checkPresent(value, schema.required, "required", ""),
    checkCount(keys.length, schema.minProperties, schema.maxProperties, "Properties"),
  );
  for (const key of keys) {
    if (result.verdict === "invalid") {
      break;
    }
    if (propertyNames !== undefined) {
      result = both(result, checkName(key, propertyNames, check));
    }
    const ofMember = checkProperty(key, value[key] ?? null, schema, check);
    result = ofMember === valid ? result : both(result, under(key, ofMember));
    const dependency = dependencies && own(dependencies, key);
    if (dependency !== undefined) {
      const presence = checkPresent(value, dependency, "dependencies", `, since it has ${preview(key)}`);
      result = both(result, both(presence, check(value, dependency)));
    }
  }
  return result;
}

function checkPresent(
  value: JsonObject,
  names: Json | undefined,
  keyword: string,
  cause: string,
): Validation {
  const absent = Array.isArray(names)
    ? names.find((name) => typeof name === "string" && !Object.hasOwn(value, name))
    : undefined;
  return absent === undefined ? valid : invalid(keyword, `must have the property ${preview(absent)}${cause}`);
}

function checkName(key: string, schema: Json, check: Check): Validation {
  const result = check(key, schema);
  return result.verdict === "invalid"
    ? under(key, invalid("propertyNames", `has a name that ${result.reason}`))
    : result;
}

function checkProperty(key: string, value: Json, schema: JsonObject, check: Check): Validation {
  const declared = own(schema.properties, key);
  let isAdditional = declared === undefined;
  let result = isAdditional ? valid : check(value, declared);
  if (schema.patternProperties !== undefined && isJsonObject(schema.patternProperties)) {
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
