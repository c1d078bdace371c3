import { readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { diff } from "../../src/diff/diff.js";
import { formatDiffMarkdown } from "../../src/diff/report/markdown.js";
import { formatDiffText } from "../../src/diff/report/text.js";
import { diffRules } from "../../src/diff/rules.js";
import { packagePath } from "../../src/package/package-path.js";

const string = { type: "string" };
const integer = { type: "integer" };
const param = (name, more = {}) => ({ name, schema: string, ...more });
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const closed = { additionalProperties: false };
const tagged = (tag) => object({ tag: { const: tag } }, { required: ["tag"] });
const [a, b] = [param("a"), param("b")];

function document(methods, components = {}) {
  const complete = methods.map((method) => ({ name: "m", params: [], ...method }));
  return {
    content: JSON.stringify({
      openrpc: "1.4.0",
      info: { title: "", version: "" },
      methods: complete,
      components,
    }),
  };
}

async function rulesOf(before, after, options?) {
  const { changes } = await diff(document([before].flat()), document([after].flat()), options);
  return changes.map(({ rule }) => rule).join(" ");
}

const byName = (...params) => ({ paramStructure: "by-name", params });
const byPosition = (...params) => ({ paramStructure: "by-position", params });

test.each([
  [{}, [], "method-removed", "method-added"],
  [{}, { deprecated: true }, "method-deprecated", "method-undeprecated"],
  [{}, byName(), "param-structure-narrowed", "param-structure-widened"],
  [{}, { paramStructure: "either" }, "", ""],
  [{}, { errors: [1, 1].map((code) => ({ code, message: "" })) }, "error-added", "error-removed"],
  [{ params: [a] }, { params: [a, b] }, "param-added-optional", "param-removed"],
  [{ params: [a] }, { params: [b, a] }, "param-moved param-added-optional", "param-moved param-removed"],
  [{}, { params: [param("a", { required: true })] }, "param-added-required", "param-removed"],
  [
    { params: [a] },
    { params: [param("a", { required: true })] },
    "param-became-required",
    "param-became-optional",
  ],
  [{ params: [a] }, { params: [param("a", { deprecated: true })] }, "param-deprecated", ""],
  [{ params: [a] }, { params: [b] }, "param-renamed", "param-renamed"],
  [byPosition(a), byPosition(b), "param-renamed-by-position", "param-renamed-by-position"],
  [
    byName(a, b),
    byName(b, a),
    "param-moved-by-name param-moved-by-name",
    "param-moved-by-name param-moved-by-name",
  ],
  [{ result: a }, {}, "result-removed", "result-added"],
  [
    { result: a },
    { result: param("b", { required: true }) },
    "result-became-required",
    "result-became-optional",
  ],
  [{ params: [a] }, { params: [{ $ref: "#/gone" }] }, "reference-unresolved", "reference-unresolved"],
])("%j to %j, and back", async (before, after, forward, backward) => {
  expect([await rulesOf(before, after), await rulesOf(after, before)]).toEqual([forward, backward]);
});

test.each([
  [{ type: ["string", "null"] }, string, "type-narrowed", "type-widened"],
  [{ enum: ["a", "b"] }, { enum: ["a"] }, "enum-value-removed", "enum-value-added"],
  [
    { oneOf: ["a", "b", "c"].map(tagged) },
    { oneOf: ["a", "b"].map(tagged) },
    "alternative-removed",
    "alternative-added",
  ],
  [string, { ...string, maxLength: 3 }, "constraint-tightened", "constraint-relaxed"],
  [
    object({ a: string }),
    object({ a: string }, { required: ["a"] }),
    "property-required",
    "property-optional",
  ],
  [object({ a: string }), object({ a: string, b: string }), "property-added", "property-removed"],
  [
    object({ a: string, b: string }, closed),
    object({ a: string }, closed),
    "property-forbidden",
    "property-allowed",
  ],
  [{ type: "object" }, { type: "object", ...closed }, "property-forbidden", "property-allowed"],
])("the schema %j to %j, and back", async (wide, narrow, forward, backward) => {
  const both = (schema) => ({ params: [param("a", { schema })], result: param("r", { schema }) });
  const sorted = async (from, to) => (await rulesOf(both(from), both(to))).split(" ").sort();
  expect(await sorted(wide, narrow)).toEqual([`param-${forward}`, `result-${forward}`]);
  expect(await sorted(narrow, wide)).toEqual([`param-${backward}`, `result-${backward}`]);
});

test("strict sets the convention aside, and an override has the last word", async () => {
  const [before, after] = [object({ a: string }), object({ a: string }, closed)].map((schema) =>
    document([{ params: [param("p", { schema })] }]),
  );
  const verdicts = async (options) =>
    (await diff(before, after, options)).changes.map(({ verdict }) => verdict);
  expect(await verdicts({})).toEqual(["safe"]);
  expect(await verdicts({ strict: true })).toEqual(["breaking"]);
  expect(await verdicts({ rules: { "param-undeclared-refused": "unknown" } })).toEqual(["unknown"]);
  await expect(verdicts({ rules: { "method-remove": "safe" } })).rejects.toThrow("method-removed");
});

test("a dead reference makes only its own place unknown", async () => {
  const method = (x, y) =>
    document([{ params: [param("p", { schema: object({ x, y }, { required: ["x"] }) })] }]);
  const { changes } = await diff(method(string, string), method({ $ref: "#/gone" }, integer));
  expect(changes.map(({ verdict, at }) => `${verdict} ${at}`)).toEqual([
    "breaking params.p.y",
    "unknown params.p.x",
  ]);
});

test("a property that one new alternative lacks is not said to be gone", async () => {
  const version = (schema) => document([{ params: [param("p", { schema })] }]);
  const union = { anyOf: [object({ a: string }), object({ b: string })] };
  const { changes } = await diff(version(object({ a: string })), version(union));
  expect(changes).toMatchObject([
    { message: 'The property "a" is no longer described in every alternative.' },
  ]);
});

test("a shared schema is shown once", async () => {
  const params = [param("p", { schema: { $ref: "#/components/schemas/Id" } })];
  const version = (Id) =>
    document(
      ["m", "n"].map((name) => ({ name, params })),
      { schemas: { Id } },
    );
  expect(formatDiffText(await diff(version(string), version(integer)))).toBe(
    `breaking: #/components/schemas/Id
  Can no longer be a string. [param-type-narrowed]
  valid before, not now: "a"
  reaches 2 methods:
    m params.p
    n params.p

Changes: 1 breaking, 0 unknown, 0 safe.
`,
  );
});

test("the documents' text stays text in a comment", async () => {
  const text = "`` <img src=x> [a](https://example.org) @team #1 \n# *b*";
  const version = (values) => document([{ name: text, params: [param(text, { schema: { enum: values } })] }]);
  const comment = formatDiffMarkdown(await diff(version([text, "a"]), version(["a"])));
  const html = new MarkdownIt({ html: true, linkify: true }).render(comment);
  expect(html).toContain("&lt;img");
  expect(html.replace(/<code>.*?<\/code>/g, "")).not.toMatch(/<img|<a |<h1|<em|@team|#1|example/);
});

test("the manual lists each rule with its verdicts", () => {
  const rows = readFileSync(packagePath("docs/diff.md"), "utf8").matchAll(
    /^\| `([a-z-]+)` \| (\w+) \| (\w+) \| \w/gm,
  );
  expect(Object.fromEntries([...rows].map(([, id, verdict, strict]) => [id, { verdict, strict }]))).toEqual(
    diffRules,
  );
});

test.each([
  [{ params: [a] }, { params: [param("a", { required: "true" })] }],
  [{ params: [a] }, { params: [param("a", { requierd: true })] }],
  [{}, { paramStructure: "byName" }],
  [{}, { params: undefined, parameters: [a] }],
])("a faulty field is not given its default in silence: %j to %j", async (before, after) => {
  expect(await rulesOf(before, after)).toBe("reference-unresolved");
  expect(await rulesOf(after, after)).toBe("");
});

test("a second method with the same name is compared too", async () => {
  expect(await rulesOf({}, [{}, { params: [param("a", { required: true })] }])).toBe("param-added-required");
});

test("a schema that stands in place of its descriptor keeps its required properties", async () => {
  const result = object({ a: string });
  expect(await rulesOf({ result: { ...result, required: ["a"] } }, { result })).toBe(
    "result-property-optional",
  );
});

const item = { $ref: "#/components/schemas/Item" };

test.each([
  [item, integer, "result-type-widened"],
  [{ name: "r", schema: { prefixItems: [item] } }, integer, "schema-undecided"],
  [{ name: "r", schema: { unevaluatedProperties: { items: item } } }, integer, "schema-undecided"],
  [{ name: "r", schema: { prefixItems: [item] } }, { ...string, title: "Item" }, ""],
])("a change behind the reference in the result %j is seen: %j", async (result, Item, rules) => {
  const before = document([{ result }], { schemas: { Item: string } });
  const { changes } = await diff(before, document([{ result }], { schemas: { Item } }));
  expect(changes.map(({ rule }) => rule).join(" ")).toBe(rules);
});

test("the order of the schemas under a later draft's keyword counts", async () => {
  const returning = (...prefixItems) => ({ result: { name: "r", schema: { prefixItems } } });
  expect(await rulesOf(returning(string, integer), returning(integer, string))).toBe("schema-undecided");
});
