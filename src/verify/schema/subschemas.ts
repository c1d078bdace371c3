import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { isNumber } from "../../json/numbers.js";
import { canonicalJson, own } from "../../json/values.js";
import { matcherOf } from "./scalars.js";
import { always, countFitting, type Test, type TestOf } from "./test.js";

export function arrayTests(schema: JsonObject, testOf: TestOf): Test[] {
  const { items, additionalItems, minItems, maxItems, uniqueItems } = schema;
  if ([items, minItems, maxItems, uniqueItems].every((keyword) => keyword === undefined)) {
    return [];
  }
  const least = isNumber(minItems) ? Number(minItems) : 0;
  const most = isNumber(maxItems) ? Number(maxItems) : Infinity;
  const first = Array.isArray(items) ? items.map((item) => testOf(item ?? additionalItems)) : [];
  const rest = testOf(Array.isArray(items) ? additionalItems : items);
  const test: Test = (value) => {
    if (!Array.isArray(value)) {
      return true;
    }
    for (let index = 0; index < value.length; index += 1) {
      const itemTest = index < first.length ? (first[index] as Test) : rest;
      if (!itemTest(value[index] as Json)) {
        return false;
      }
    }
    const repeats = uniqueItems === true && new Set(value.map(canonicalJson)).size < value.length;
    return value.length >= least && value.length <= most && !repeats;
  };
  return [test];
}

export function objectTests(
  { properties, patternProperties, additionalProperties, required }: JsonObject,
  testOf: TestOf,
): Test[] {
  if ([properties, patternProperties, additionalProperties, required].every((each) => each === undefined)) {
    return [];
  }
  const mandatory = new Set(
    Array.isArray(required) ? required.filter((name) => typeof name === "string") : [],
  );
  const members = new Map<string, { test: Test | undefined; isMandatory: boolean }>();
  for (const name of new Set([...mandatory, ...Object.keys(isJsonObject(properties) ? properties : {})])) {
    const declared = own(properties, name);
    const test = declared === undefined ? undefined : testOf(declared);
    members.set(name, { test, isMandatory: mandatory.has(name) });
  }
  const patterned = Object.entries(isJsonObject(patternProperties) ? patternProperties : {}).map(
    ([pattern, subschema]) => ({ matches: matcherOf(pattern), test: testOf(subschema) }),
  );
  const additional = testOf(additionalProperties);

  function fitsByPattern(key: string, member: Json, declared: Test | undefined): boolean {
    const matching = patterned.filter(({ matches }) => matches(key));
    const ownTest = declared ?? (matching.length > 0 ? always : additional);
    return ownTest(member) && matching.every(({ test }) => test(member));
  }

  const test: Test = (value) => {
    if (!isJsonObject(value)) {
      return true;
    }
    let missing = mandatory.size;
    for (const key in value) {
      const known = members.get(key);
      const member = value[key] as Json;
      missing -= known?.isMandatory ? 1 : 0;
      const fits =
        patterned.length > 0 ? fitsByPattern(key, member, known?.test) : (known?.test ?? additional)(member);
      if (!fits) {
        return false;
      }
    }
    return missing === 0;
  };
  return [test];
}

export function combinationTests(schema: JsonObject, testOf: TestOf): Test[] {
  const [all = [], any, one] = [schema.allOf, schema.anyOf, schema.oneOf].map((branches) =>
    Array.isArray(branches) ? branches.map((branch) => testOf(branch)) : undefined,
  );
  const tests = [...all];
  if (any) {
    tests.push((value) => countFitting(any, value, 1) === 1);
  }
  if (one) {
    tests.push((value) => countFitting(one, value, 2) === 1);
  }
  if (schema.not !== undefined) {
    const excluded = testOf(schema.not);
    tests.push((value) => !excluded(value));
  }
  if (schema.if !== undefined) {
    const [condition, ifSo, ifNot] = [testOf(schema.if), testOf(schema.then), testOf(schema.else)];
    tests.push((value) => (condition(value) ? ifSo(value) : ifNot(value)));
  }
  return tests;
}
