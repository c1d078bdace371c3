import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareSchemas } from "../../src/json-schema/compare/compare.js";
import { formatPath } from "../../src/json-schema/compare/difference.js";
import { packagePath } from "../../src/package/package-path.js";
import { localRefs } from "./arbitraries.js";

const source = (schema) => ({ schema, resolveRef: localRefs(schema) });
const compare = (a, b, options?) => compareSchemas(source(a), source(b), options);
const places = (a, b) =>
  compare(a, b).differences.map(({ kind, path }) => `${kind} ${formatPath(path)}`.trim());

const string = { type: "string" };
const integer = { type: "integer" };
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const tagged = (tag, properties = {}) =>
  object({ tag: { const: tag }, ...properties }, { required: ["tag"] });
const ref = (name) => ({ $ref: `#/definitions/${name}` });

test.each([
  ["a reference", string, { ...ref("a"), definitions: { a: { ...string, title: "A" } } }],
  ["a type list", { type: ["string", "null"] }, { anyOf: [{ type: "null" }, string] }],
  ["const", { const: 1 }, { type: "integer", enum: [1] }],
  ["an enum as oneOf", { enum: ["a", "b"] }, { oneOf: [{ const: "b" }, { const: "a" }] }],
  ["allOf", object({ a: string, b: integer }), { allOf: [object({ b: integer }), object({ a: string })] }],
  ["tagged branches", { oneOf: [tagged("a"), tagged("b")] }, { anyOf: [tagged("b"), tagged("a")] }],
  ["overlapping branches", { oneOf: [integer, { minimum: 0 }] }, { oneOf: [{ minimum: 0 }, integer] }],
  [
    "a union moved inwards",
    { anyOf: [tagged("a"), tagged("b")] },
    tagged("a", { tag: { enum: ["a", "b"] } }),
  ],
  ["integer bounds", { ...integer, exclusiveMinimum: 0 }, { ...integer, minimum: 1 }],
  ["a short range", { ...integer, minimum: 1, maximum: 2 }, { enum: [1, 2] }],
  ["a pattern", { pattern: "^[0-9]+$" }, { pattern: "^\\d\\d*$" }],
  ["a pattern as an enum", { ...string, pattern: "^(on|off)$" }, { enum: ["on", "off"] }],
  ["dependencies", { dependencies: { a: ["b"] } }, { dependencies: { a: { required: ["b"] } } }],
])("%s is no change", (_name, a, b) => {
  expect([compare(a, b).answer, compare(b, a).answer]).toEqual(["yes", "yes"]);
});

test.each([
  [{ type: "number" }, integer, 0.5],
  [{ ...integer, maximum: 100 }, { maximum: 50 }, 51],
  [{ ...integer, multipleOf: 2 }, { multipleOf: 4 }, 2],
  [{ ...string, pattern: "^0x[0-9]{1,3}$" }, { pattern: "^0x[0-9]{1,2}$" }, "0x000"],
  [{ ...string, format: "date" }, { format: "date-time" }, "2020-01-01"],
  [{ type: "array" }, { uniqueItems: true }, [null, null]],
  [{ type: "object" }, { not: { required: ["a", "b"] } }, { a: null, b: null }],
])("%j against %j has a witness", (a, b, witness) => {
  expect(compare(a, b).differences).toMatchObject([{ answer: "no", witness }]);
});

test.each([
  [{ ...string, format: "money" }, { format: "iban" }, "iban"],
  [{ ...string, nullable: true }, string, "nullable"],
  [{ allOf: [string], nullable: true }, string, "nullable"],
  [object({}), object({}, { unevaluatedProperties: false }), "unevaluatedProperties"],
  [string, ref("gone"), "#/definitions/gone"],
  [object({ a: ref("gone") }), object({ a: ref("gone") }), "#/definitions/gone"],
  [ref("gone"), object({ a: string }), "#/definitions/gone"],
])("%j against %j is unknown", (a, b, cause) => {
  expect(compare(a, b).differences).toMatchObject([
    { answer: "unknown", detail: expect.stringContaining(cause) },
  ]);
});

test("names the place inside a branch", () => {
  const union = (value) => ({ oneOf: [tagged("a", { value: string }), tagged("b", { value })] });
  expect(places(union({ type: "number" }), union(integer))).toEqual(["type .value"]);
});

test("a property that only another branch or a condition declares", () => {
  const declaredOnly = { declaredOnly: true };
  const union = (extra) => ({ oneOf: [tagged("a", extra), tagged("b", { x: string })] });
  expect(compare(union({}), union({ x: integer }), declaredOnly).answer).toBe("yes");
  const when = (x) => object({ a: string }, { dependencies: { a: { properties: { x } } } });
  expect(compare(when(string), when(integer), declaredOnly).answer).toBe("no");
});

test("one change in a long cycle with many routes is one difference", () => {
  const cycle = (leaf) => {
    const link = (index) => object({ left: ref((index + 1) % 3000), right: ref((index + 1) % 3000) });
    const definitions = Array.from({ length: 3000 }, (_, index) => link(index));
    definitions[2999].properties.leaf = leaf;
    return { ...ref(0), definitions };
  };
  expect(places(cycle(string), cycle(integer))).toEqual([expect.stringMatching(/^type \.left.*….*\.leaf$/)]);
});

test("a union with 2^100 routes to one schema is decided", () => {
  const chain = (maxLength) => {
    const links = Array.from({ length: 100 }, (_, index) => ({ anyOf: [ref(index + 1), ref(index + 1)] }));
    return { ...ref(0), definitions: [...links, { ...string, maxLength }] };
  };
  expect([compare(chain(5), chain(6)).answer, compare(chain(6), chain(5)).answer]).toEqual(["yes", "no"]);
});

test("is exact on edits of the meta-schema", () => {
  const read = () => JSON.parse(readFileSync(packagePath("schema/schema.json"), "utf8"));
  const edited = read();
  edited.definitions.MethodObject.properties.madeUpCount = integer;
  edited.definitions.TagObject.required.push("description");
  edited.definitions.ExampleObject.properties.madeUpNote = string;
  const summarise = ({ differences }) =>
    differences.map(({ answer, kind, name }) => `${answer} ${kind} ${name}`).sort();
  expect(summarise(compare(read(), edited))).toEqual(["no required description", "no undeclared madeUpNote"]);
  expect(summarise(compare(edited, read()))).toEqual(["no forbidden madeUpCount"]);
});
