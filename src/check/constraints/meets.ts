import {
  type Bound,
  type Condition,
  isValuePredicate,
  type ValuePredicate,
} from "../../format/constraint.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { compareNumbers, isInteger, isMultipleOf, isNumber } from "../../json/numbers.js";
import { jsonEqual, own, typeOf } from "../../json/values.js";
import { fitsFormat } from "../../json-schema/formats.js";
import { compilePattern } from "../../json-schema/pattern/pattern.js";
import { formats } from "../shape/formats.js";
import { indexOfRepeat } from "../shape/repeated-item.js";

/** Agrees with the predicate's schema, except that any object passes for an object of the format. */
export function meets(predicate: ValuePredicate, value: Json): boolean {
  const verdict = unsignedVerdict(predicate, value);
  return verdict === undefined || verdict !== "negated" in predicate;
}

export function meetsCondition(condition: Condition, object: JsonObject): boolean {
  if (!("field" in condition)) {
    const holds = (part: Condition): boolean => meetsCondition(part, object);
    return "all" in condition ? condition.all.every(holds) : condition.any.some(holds);
  }
  const value = own(object, condition.field);
  if (isValuePredicate(condition.is)) {
    return value !== undefined && meets(condition.is, value);
  }
  return (value !== undefined) === (condition.is.kind === "present");
}

/** Undefined for a value of a type on which the predicate has no say. */
function unsignedVerdict(predicate: ValuePredicate, value: Json): boolean | undefined {
  switch (predicate.kind) {
    case "bound":
      return isWithin(predicate, value);
    case "multiple":
      return isNumber(value) ? isMultipleOf(value, predicate.of) : undefined;
    case "unique":
      return Array.isArray(value) ? indexOfRepeat(value) < 0 : undefined;
    case "enum":
      return predicate.values.some((listed) => jsonEqual(listed, value));
    case "pattern":
      // The patterns are the specification's own, and safe to run as they are.
      return typeof value === "string"
        ? compilePattern(predicate.pattern)?.expression.test(value)
        : undefined;
    case "format":
      if (typeof value !== "string") {
        return undefined;
      }
      return predicate.format === "uri" ? formats.uri.accepts(value) : fitsFormat(value, predicate.format);
    case "contains":
      return Array.isArray(value) ? value.some((item) => jsonEqual(item, predicate.value)) : undefined;
    case "has-key":
      return isJsonObject(value) ? Object.hasOwn(value, predicate.key) : undefined;
    case "type":
      return predicate.type === "integer" ? isInteger(value) : typeOf(value) === predicate.type;
    case "object":
      return isJsonObject(value);
    case "any-of":
      return predicate.predicates.some((part) => meets(part, value));
    case "all-of":
      return predicate.predicates.every((part) => meets(part, value));
  }
}

function isWithin({ measure, side, limit, exclusive }: Bound, value: Json): boolean | undefined {
  // A character is at most two code units, so a long text needs no counting.
  const counted =
    measure === "characters" && typeof value === "string" ? value.slice(0, 2 * limit + 2) : value;
  const size = measure === "value" ? value : sizeOf(counted, measure);
  if (!isNumber(size)) {
    return undefined;
  }
  const order = compareNumbers(size, limit) * (side === "min" ? 1 : -1);
  return exclusive ? order > 0 : order >= 0;
}

export function sizeOf(value: Json, measure: Bound["measure"]): number | undefined {
  if (typeof value === "string") {
    return measure === "characters" ? [...value].length : undefined;
  }
  if (Array.isArray(value)) {
    return measure === "items" ? value.length : undefined;
  }
  return measure === "entries" && isJsonObject(value) ? Object.keys(value).length : undefined;
}
