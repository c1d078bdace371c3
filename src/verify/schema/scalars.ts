import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { isInteger, isNumber } from "../../json/numbers.js";
import { canonicalJson } from "../../json/values.js";
import { fitsFormat, isCheckedFormat } from "../../json-schema/formats.js";
import { compilePattern, matchesPattern } from "../../json-schema/pattern/pattern.js";
import { countFitting, type Interpret, never, sure, type Test } from "./test.js";

const testsByType: Record<string, Test> = {
  null: (value) => value === null,
  boolean: (value) => typeof value === "boolean",
  string: (value) => typeof value === "string",
  number: isNumber,
  integer: isInteger,
  array: Array.isArray,
  object: isJsonObject,
};

export function typeTests({ type }: JsonObject): Test[] {
  const names = (Array.isArray(type) ? type : [type]).filter((name) => typeof name === "string");
  const tests = names.map((name) => (Object.hasOwn(testsByType, name) ? (testsByType[name] as Test) : never));
  return tests.length > 1 ? [(value) => countFitting(tests, value, 1) === 1] : tests;
}

export function valueTests(schema: JsonObject): Test[] {
  const lists = [schema.const === undefined ? undefined : [schema.const], schema.enum];
  return lists.filter(Array.isArray).map((values: Json[]) => {
    const scalars = new Set(values);
    const texts = new Set(values.filter((value) => typeof value === "object").map(canonicalJson));
    return (value) =>
      typeof value === "object" ? texts.size > 0 && texts.has(canonicalJson(value)) : scalars.has(value);
  });
}

export function numberTests(schema: JsonObject, interpreted: Interpret): Test[] {
  const bounds = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
  const [exactly] = interpreted(schema, [...bounds, "multipleOf"]);
  if (exactly === undefined) {
    return [];
  }
  const [least = -Infinity, most = Infinity, above = -Infinity, below = Infinity] = bounds.map(
    (keyword) => schema[keyword],
  );
  const areDoubles =
    typeof least === "number" &&
    typeof most === "number" &&
    typeof above === "number" &&
    typeof below === "number";
  if (!areDoubles || schema.multipleOf !== undefined) {
    return [exactly];
  }
  return [
    (value) =>
      typeof value === "number"
        ? value >= least && value <= most && value > above && value < below
        : exactly(value),
  ];
}

export function stringTests(schema: JsonObject, interpreted: Interpret): Test[] {
  const { pattern, format, minLength = 0, maxLength = Infinity } = schema;
  const tests = interpreted(schema, ["minLength", "maxLength"]).map((exactly): Test => {
    const [least, most] = [Number(minLength), Number(maxLength)];
    // A character is one or two code units, so most strings need no counting.
    return (value) =>
      typeof value !== "string" || (value.length >= least * 2 - 1 && value.length <= most) || exactly(value);
  });
  if (typeof pattern === "string") {
    const matches = matcherOf(pattern);
    tests.push((value) => typeof value !== "string" || matches(value));
  }
  if (
    typeof format === "string" &&
    (isCheckedFormat(format, "string") || isCheckedFormat(format, "number"))
  ) {
    tests.push((value) => (typeof value === "string" || isNumber(value) ? fitsFormat(value, format) : true));
  }
  return tests;
}

export function matcherOf(source: string): (text: string) => boolean {
  const pattern = compilePattern(source);
  return (text) =>
    pattern !== undefined && text.length <= pattern.safeLength
      ? pattern.expression.test(text)
      : sure(matchesPattern(source, text));
}
