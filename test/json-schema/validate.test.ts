import fc from "fast-check";
import { expect, test } from "vitest";
import { subschemas } from "../../src/json-schema/subschemas.js";
import { validate } from "../../src/json-schema/validate.js";
import { anySchema, anyValue, createJudge, localRefs } from "./arbitraries.js";

const run = (value, schema) => validate(value, schema, localRefs(schema));

test("agrees with Ajv", () => {
  const ajv = createJudge();
  const agrees = fc.property(
    anySchema,
    fc.array(anyValue, { minLength: 30, maxLength: 30 }),
    (schema, values) => {
      const judge = ajv.compile(schema);
      for (const value of values) {
        expect(run(value, schema).verdict, JSON.stringify(value)).toBe(judge(value) ? "valid" : "invalid");
      }
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});

test("gives the path and one reason", () => {
  const list = { type: "array", items: { properties: { id: { type: "integer" } } } };
  expect(run([{}, { id: "7" }], { anyOf: [{ type: "null" }, list] })).toMatchObject({
    path: [1, "id"],
    reason: "must be an integer, not a string",
  });
  expect(run(1, { oneOf: [{ type: "null" }, list] })).toMatchObject({
    path: [],
    reason: 'must fit one of the 2 alternatives of "oneOf"',
  });
});

test.each([
  ["keys beside $ref", 1, { $ref: "#/definitions/a", type: "string", definitions: { a: {} } }, "valid"],
  ["a decimal multiple", 19.99, { multipleOf: 0.01 }, "valid"],
  ["no decimal multiple", 19.995, { multipleOf: 0.01 }, "invalid"],
  ["an inherited name", {}, { required: ["constructor"] }, "invalid"],
  ["__proto__", JSON.parse('{"__proto__":1}'), { properties: {}, additionalProperties: false }, "invalid"],
  ["an unknown format", "a", { format: "constructor" }, "valid"],
  ["a dead reference", 1, { $ref: "#/nowhere" }, "undecided"],
  ["a dead reference under not", 1, { not: { $ref: "#/nowhere" } }, "undecided"],
  ["a fault beside a dead reference", 1, { allOf: [{ $ref: "#/nowhere" }, false] }, "invalid"],
  ["a loop", 1, { allOf: [{ $ref: "#" }] }, "undecided"],
  ["a broken pattern", "a", { pattern: "(" }, "undecided"],
])("%s", (_name, value, schema, verdict) => {
  expect(run(value, schema).verdict).toBe(verdict);
});

test("ends on a schema with 2^100 routes", () => {
  const twice = (index) => ({ allOf: [0, 1].map(() => ({ $ref: `#/definitions/${index + 1}` })) });
  const definitions = [...Array.from({ length: 100 }, (_, index) => twice(index)), { type: "string" }];
  expect(run("a", { $ref: "#/definitions/0", definitions }).verdict).toBe("valid");
});

test("lists subschemas, and no data", () => {
  const schema = { items: [true], properties: { enum: {} }, dependencies: { a: ["b"] }, default: {} };
  expect(subschemas(schema).map(({ path }) => path.join("/"))).toEqual(["items/0", "properties/enum"]);
});
