import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { paramsSchema } from "../../src/index.js";

const params = [
  { name: "isbn", required: true, schema: { type: "string" } },
  { name: "days", schema: { type: "integer" } },
];

function accepted(schema: object, ...calls: unknown[]) {
  const validate = new Ajv({ strictTuples: false }).compile(schema);
  return calls.filter((call) => validate(call));
}

test.each([
  ["by-position", [["a"], ["a", 1]]],
  ["by-name", [{ isbn: "a" }]],
  [undefined, [["a"], ["a", 1], { isbn: "a" }]],
])("paramStructure %s", (paramStructure, expected) => {
  const calls = [
    [],
    ["a"],
    ["a", 1],
    ["a", 1, 2],
    [1],
    {},
    { isbn: "a" },
    { isbn: "a", x: 1 },
    { isbn: 1 },
    null,
  ];
  expect(accepted(paramsSchema({ name: "borrow", params, paramStructure }), ...calls)).toEqual(expected);
});

test("a method without parameters takes only an empty array or object", () => {
  expect(accepted(paramsSchema({ name: "ping", params: [] }), [], {}, [1], { a: 1 })).toEqual([[], {}]);
});

test("with the document, the schema stands alone, recursion and $id included", () => {
  const tree = { type: "array", items: { $ref: "#/components/schemas/Tree" } };
  const withId = {
    $id: "id.json",
    allOf: [{ $ref: "#/definitions/N" }],
    definitions: { N: { type: "number" } },
  };
  const method = {
    name: "plant",
    params: [{ $ref: "#/components/contentDescriptors/tree" }, { name: "id", schema: withId }],
  };
  const contentDescriptors = { tree: { name: "tree", schema: { $ref: "#/components/schemas/Tree" } } };
  const document = { methods: [method], components: { schemas: { Tree: tree }, contentDescriptors } };
  const before = structuredClone(document);
  const calls = [{ tree: [[], [[]]] }, { tree: [[1]] }, [[], 1], [[], "1"]];
  expect(accepted(paramsSchema(method, document), ...calls)).toEqual([calls[0], calls[2]]);
  expect(document).toEqual(before);
});

test("a parameter that is a reference needs the document", () => {
  const method = { name: "a", params: [{ $ref: "#/components/contentDescriptors/p" }] };
  expect(() => paramsSchema(method)).toThrow("the document was not given");
});

function schemaIn(schema: object, schemas: object = {}) {
  const method = { name: "a", paramStructure: "by-position", params: [{ name: "p", schema }] };
  return paramsSchema(method, { methods: [method], components: { schemas } });
}

const count = { $id: "https://example.org/types/count.json", type: "integer" };
const list = {
  $id: "https://example.org/types/list.json",
  properties: { a: { $ref: "#/definitions/N" } },
  definitions: { N: { type: "integer" } },
};

test.each([
  ["an absolute `$id`", { $ref: count.$id }],
  [
    "a relative reference under an `$id`",
    { $id: "https://example.org/types/p.json", allOf: [{ $ref: "count.json" }] },
  ],
  ["a pointer after an `$id`", { $ref: `${list.$id}#/definitions/N` }],
  [
    "a pointer into the middle of a schema that has an `$id`",
    { $ref: "#/components/schemas/list/properties/a" },
  ],
  ["a plain name", { $ref: "#whole" }],
])("%s is followed", (_name, schema) => {
  const schemas = { count, list, whole: { $id: "#whole", type: "integer" } };
  expect(accepted(schemaIn(schema, schemas), [1], ["1"])).toEqual([[1]]);
});

test("a reference to another file keeps its meaning without the `$id` around it", () => {
  const schema = {
    allOf: [{ $ref: "a.json" }, { $id: "https://example.org/types/", not: { $ref: "b.json#/c" } }],
  };
  expect(schemaIn(schema).items).toEqual([
    { allOf: [{ $ref: "a.json" }, { not: { $ref: "https://example.org/types/b.json#/c" } }] },
  ]);
});

test.each([
  [{ items: { $ref: "#/$defs/A" }, $defs: { A: {} } }, "seems pasted from a generator"],
  [{ items: { $ref: "#" } }, "it is the whole document"],
  [{ $ref: "#/components/schemas/loop" }, "it leads back to itself"],
])("%j is refused", (schema, cause) => {
  expect(() => schemaIn(schema, { loop: { $ref: "#/components/schemas/loop" } })).toThrow(cause);
});
