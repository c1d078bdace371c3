import fc from "fast-check";
import { expect, test } from "vitest";
import { validate } from "../../../src/json-schema/validate.js";
import { compile } from "../../../src/service/server/compile.js";
import { call, plainTool, post, serve } from "../support.js";

const verdictOf = (value, schema) => validate(value, schema, () => undefined).verdict;

test.each([
  [{ multipleOf: 0.01 }, 1234567.89, true],
  [{ multipleOf: 0.01 }, 123456789012.34, true],
  [{ multipleOf: 0.01 }, 0.010000000001, false],
  [{ multipleOf: 3 }, 1e21, false],
  [{ pattern: "^.$" }, "😀", true],
  [{ pattern: "^\\p{L}$" }, "é", true],
  [{ pattern: "^a\\-\\_$" }, "a-_", true],
  [{ pattern: "^(a+)+$" }, `${"a".repeat(60)}!`, false],
  [{ format: "date" }, "2025-02-30", false],
])("a served tool and check agree on %j and %j", async (schema, value, isValid) => {
  const { httpUrl } = await serve([plainTool("t", () => "ran", schema)]);
  const { json } = await post(httpUrl, call("t", [value]));
  expect([json.result === "ran", verdictOf(value, schema) === "valid"]).toEqual([isValid, isValid]);
});

test("they agree on any decimal", () => {
  const schemas = [0.01, 0.1, 0.25, 3, 1e-7].map((multipleOf) => ({ multipleOf }));
  const validators = schemas.map(compile);
  const decimals = fc
    .tuple(fc.maxSafeInteger(), fc.nat(9))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const agree = (value) =>
    schemas.every((schema, index) => validators[index](value) === (verdictOf(value, schema) === "valid"));
  expect(fc.check(fc.property(decimals, agree), { seed: 1, numRuns: 500 }).counterexample).toBeNull();
});
