import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExactJson } from "../../../src/json/exact-json.js";
import { validate } from "../../../src/json-schema/validate.js";
import { SchemaCompiler } from "../../../src/verify/schema/compiler.js";
import { anySchema, anyValue, localRefs } from "../../json-schema/arbitraries.js";

function verdicts(schema, values) {
  const resolveRef = localRefs(schema);
  const quick = new SchemaCompiler(resolveRef).compile(schema);
  return {
    quick: values.map((value) => quick(value, 1000)),
    full: values.map((value) => validate(value, schema, resolveRef).verdict === "valid"),
  };
}

test("a compiled schema gives the verdict that check gives", () => {
  const property = fc.property(anySchema, fc.array(anyValue, { minLength: 12 }), (inner, values) => {
    const { quick, full } = verdicts(
      { allOf: [{ $ref: "#/definitions/a" }], definitions: { a: inner } },
      values,
    );
    expect(quick).toEqual(full);
  });
  fc.assert(property, { seed: 16, numRuns: 1000 });
});

test("so it does for numbers that a double cannot hold, odd names and malformed keywords", () => {
  const values =
    parseExactJson(`[9007199254740992, 9007199254740993, 1e400, 1.00000000000000000001, -0, 0.3, null,
    "", "😀", "😀😀", "abc", [], [9007199254740993, 9007199254740993], [1, "a"], {}, {"__proto__": 1}, {"constructor": null}]`);
  const schemas =
    parseExactJson(`[{"maximum": 9007199254740992}, {"minimum": 9007199254740993}, {"type": "integer"},
    {"const": 9007199254740993}, {"enum": [0, null, [], {}]}, {"const": null}, {"multipleOf": 0.1}, {"uniqueItems": true},
    {"format": "int64"}, {"type": "object"}, {"required": ["constructor"]}, {"properties": {"__proto__": false}},
    {"minLength": 2}, {"maxLength": 1}, {"maxLength": 1e400}, {"minLength": "2"}, {"maximum": "1"}, {"minimum": null},
    {"type": "text"}, {"type": 7}, {"enum": 1}, {"oneOf": []}, {"anyOf": {}}, {"items": [null], "additionalItems": false},
    {"required": true}, {"not": 1}, {"properties": {"constructor": null}, "additionalProperties": false}]`);
  for (const schema of schemas) {
    const { quick, full } = verdicts(schema, values);
    expect(quick, JSON.stringify(schema)).toEqual(full);
  }
});

test.each([
  ["a dead reference under not", { not: { $ref: "#/gone" } }],
  ["a reference to itself", { allOf: [{ $ref: "#" }] }],
  ["a pattern that does not compile", { pattern: "(" }],
  [
    "references that multiply",
    {
      $ref: "#/levels/0",
      levels: [
        ...Array.from({ length: 60 }, (_, level) => ({
          allOf: Array(2).fill({ $ref: `#/levels/${level + 1}` }),
        })),
        true,
      ],
    },
  ],
])("it gives no verdict for %s", (_name, schema) => {
  expect(verdicts(schema, ["a"]).quick).toEqual([undefined]);
});
