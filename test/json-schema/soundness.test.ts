import fc from "fast-check";
import { expect, test } from "vitest";
import { compareSchemas } from "../../src/json-schema/compare/compare.js";
import { subschemas } from "../../src/json-schema/subschemas.js";
import { anySchema, anyValue, createJudge, localRefs, smallSchema } from "./arbitraries.js";

const seed = 1;
const numRuns = 200;
const values = fc.sample(anyValue, { seed, numRuns: 1500 });
const source = (schema) => ({ schema, resolveRef: localRefs(schema) });

function objectsIn(schema) {
  return typeof schema === "object"
    ? [schema, ...subschemas(schema).flatMap((each) => objectsIn(each.schema))]
    : [];
}

/** A copy in which one subschema loses a keyword or gains some. Such pairs are nearly alike, as real ones are. */
function edit(schema, position, addition, removes) {
  const copy = JSON.parse(JSON.stringify(schema));
  const objects = objectsIn(copy).filter((object) => !object.$ref);
  const target = objects[position % objects.length] ?? {};
  const keys = Object.keys(target);
  if (removes) {
    delete target[keys[position % keys.length]];
  } else {
    Object.assign(target, addition);
  }
  return copy;
}

const edited = (schemas) =>
  fc
    .tuple(schemas, fc.nat(), smallSchema, fc.boolean())
    .map(([schema, ...how]) => [schema, edit(schema, ...how)]);

const self = { $ref: "#" };
const recursive = fc
  .tuple(smallSchema, smallSchema, fc.constantFrom("anyOf", "oneOf", "allOf"), fc.boolean())
  .map(([first, second, keyword, negates]) => ({
    [keyword]: [first, { properties: { a: negates ? { not: self } : self, b: second }, items: self }],
  }));

const variant = fc.record({
  type: fc.constant("object"),
  properties: fc.dictionary(fc.constantFrom("a", "b", "c"), smallSchema, { noNullPrototype: true }),
  required: fc.subarray(["a", "b"]),
});
const union = fc
  .tuple(fc.constantFrom("anyOf", "oneOf"), fc.array(variant, { minLength: 2, maxLength: 3 }))
  .map(([keyword, variants]) => JSON.parse(JSON.stringify({ [keyword]: variants })));

/** Ajv has the say on each "yes", and on each witness at the root. */
function judgePair(ajv, a, b, tally) {
  const { answer, differences } = compareSchemas(source(a), source(b));
  const [inA, inB] = [ajv.compile(a), ajv.compile(b)];
  tally[answer] += 1;
  if (answer === "yes") {
    expect(values.find((value) => inA(value) && !inB(value))).toBeUndefined();
  }
  for (const { witness } of differences.filter(({ path, answer }) => answer === "no" && path.length === 0)) {
    expect([inA(witness), inB(witness)], JSON.stringify(witness)).toEqual([true, false]);
  }
  return answer;
}

/** Under `not`, nothing is followed to an inner place, so the witness is a whole value. */
function judgeWhole(ajv, a, b, answer) {
  const wrapped = { schema: { not: { allOf: [{ not: b }, {}] } }, resolveRef: localRefs(b) };
  const whole = compareSchemas(source(a), wrapped);
  if (whole.answer !== "unknown" && answer !== "unknown") {
    expect(answer).toBe(whole.answer);
  }
  for (const { witness } of whole.differences.filter((difference) => difference.answer === "no")) {
    expect([ajv.validate(a, witness), ajv.validate(b, witness)], JSON.stringify(witness)).toEqual([
      true,
      false,
    ]);
  }
}

test.each([
  ["unrelated schemas", fc.tuple(anySchema, anySchema)],
  ["edited schemas", edited(anySchema)],
  ["edited recursive schemas", edited(recursive)],
  ["edited unions of objects", edited(union)],
])("%s: no yes has a counter-example, and each witness is real", (_name, pairs) => {
  const tally = { yes: 0, no: 0, unknown: 0 };
  const isSound = fc.property(pairs, ([first, second]) => {
    for (const [a, b] of [
      [first, second],
      [second, first],
    ]) {
      judgeWhole(ajv, a, b, judgePair(ajv, a, b, tally));
    }
  });
  const ajv = createJudge();
  fc.assert(isSound, { seed, numRuns });
  expect(Math.min(tally.yes, tally.no)).toBeGreaterThan(numRuns / 10);
  expect(tally.unknown).toBeLessThan(numRuns / 10);
});

test("under the convention, no yes has a counter-example that keeps to declared properties", () => {
  const ajv = createJudge();
  const isFlat = (value) => Object.values(value ?? {}).every((member) => typeof member !== "object");
  const flatObjects = values.filter((value) => value?.constructor === Object && isFlat(value));
  let confirmed = 0;
  const isSound = fc.property(edited(union), ([a, b]) => {
    fc.pre(compareSchemas(source(a), source(b), { declaredOnly: true }).answer === "yes");
    for (const branch of a.anyOf ?? a.oneOf) {
      const declared = flatObjects.filter((value) =>
        Object.keys(value).every((key) => key in branch.properties),
      );
      const sent = declared.filter((value) => ajv.validate(branch, value) && ajv.validate(a, value));
      expect(sent.find((value) => !ajv.validate(b, value))).toBeUndefined();
      confirmed += sent.length;
    }
  });
  fc.assert(isSound, { seed, numRuns });
  expect(confirmed).toBeGreaterThan(numRuns);
});
