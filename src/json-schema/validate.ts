import { isJsonObject, type Json, type JsonObject, type JsonSchema, type ResolveRef } from "../json/json.js";
import { isNumber } from "../json/numbers.js";
import { preview } from "../json/values.js";
import { isSchema } from "./keywords.js";
import { checkCombinations } from "./validate/combinations.js";
import { checkArray, checkObject } from "./validate/containers.js";
import { both, type Check, invalid, undecided, type Validation, valid } from "./validate/result.js";
import { checkNumber, checkString, checkTypeAndValue } from "./validate/scalars.js";

export type { Problem, Validation } from "./validate/result.js";

const deepest = 600;

/**
 * Validates by draft-07's rules, straight from the schema: most are used once, so compiling would not pay.
 * A keyword whose own value is malformed is ignored.
 */
export function validate(value: Json, schema: JsonSchema, resolveRef: ResolveRef): Validation {
  return createValidator(resolveRef)(value, schema);
}

/** For many values of one document. It remembers them, so it must not outlive them. */
export function createValidator(resolveRef: ResolveRef): (value: Json, schema: JsonSchema) => Validation {
  // Each shared schema meets each part of a value once, however many routes lead there.
  const known = new Map<JsonSchema, Map<Json, Validation | "in progress">>();
  let depth = 0;

  function check(part: Json, subschema: Json | undefined): Validation {
    if (!isJsonObject(subschema)) {
      return subschema === false ? invalid("false", "is not allowed here") : valid;
    }
    if (depth >= deepest) {
      return undecided("$ref", "the schema or the value is nested too deeply");
    }
    depth += 1;
    const result =
      typeof subschema.$ref === "string"
        ? follow(part, subschema, subschema.$ref)
        : checkKeywords(part, subschema, check);
    depth -= 1;
    if (result.verdict !== "valid") {
      result.schema ??= subschema;
    }
    return result;
  }

  function follow(part: Json, holder: JsonObject, reference: string): Validation {
    const target = resolveRef(holder);
    if (!isSchema(target)) {
      return undecided("$ref", `the reference ${preview(reference)} leads to no schema`);
    }
    let results = known.get(target);
    if (results === undefined) {
      results = new Map();
      known.set(target, results);
    }
    let result = results.get(part);
    if (result === "in progress") {
      return undecided("$ref", `the reference ${preview(reference)} leads back to itself`);
    }
    if (result === undefined) {
      results.set(part, "in progress");
      result = check(part, target);
      results.set(part, result);
    }
    return result;
  }

  return (value, schema) => {
    let result: Validation;
    try {
      depth = 0;
      result = check(value, schema);
    } catch (error) {
      if (!(error instanceof RangeError)) {
        throw error;
      }
      result = undecided("$ref", "the value is too large or nested too deeply");
    }
    // A doubt can come from the route by which a schema was reached, so it must not carry over to the next value.
    if (result.verdict === "undecided") {
      known.clear();
    }
    return result;
  };
}

function checkKeywords(value: Json, schema: JsonObject, check: Check): Validation {
  const own = checkTypeAndValue(value, schema);
  const result = own.verdict === "invalid" ? own : checkByType(value, schema, check);
  const hasCombinations =
    (schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.not ?? schema.if) !== undefined;
  return hasCombinations && result.verdict !== "invalid"
    ? both(result, checkCombinations(value, schema, check))
    : result;
}

function checkByType(value: Json, schema: JsonObject, check: Check): Validation {
  if (typeof value === "string") {
    return checkString(value, schema);
  }
  if (isNumber(value)) {
    return checkNumber(value, schema);
  }
  if (Array.isArray(value)) {
    return checkArray(value, schema, check);
  }
  return isJsonObject(value) ? checkObject(value, schema, check) : valid;
}
