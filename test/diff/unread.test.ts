import { describe, expect, test } from "vitest";
import { diff } from "../../src/diff/diff.js";
import { formatDiffMarkdown } from "../../src/diff/report/markdown.js";
import { formatDiffText } from "../../src/diff/report/text.js";
import { withMethods, withParam } from "./documents.js";

const string = { type: "string" };
const integer = { type: "integer" };
const holding = (a) => ({ type: "object", properties: { a } });
const summarise = ({ changes }) => changes.map(({ verdict, at }) => `${verdict} ${at}`);

const places = (reference): [string, object[]][] => [
  ["params.p", [{ name: "m", params: [{ name: "p", schema: reference }] }]],
  ["result.a[]", [{ name: "m", params: [], result: { name: "r", schema: holding({ items: reference }) } }]],
  ["params[0]", [{ name: "m", params: [reference] }]],
  ["result", [{ name: "m", params: [], result: reference }]],
  ["errors", [{ name: "m", params: [], errors: [reference] }]],
  ["method", [reference]],
];

describe.each(["#/components/schemas/Gone", "beside.json"])("the same reference to %s", ($ref) => {
  test.each(places({ $ref }))("is unknown at %s", async (at, methods) => {
    const result = await diff(withMethods(methods), withMethods(methods));
    expect(summarise(result)).toEqual([`unknown ${at}`]);
    expect(result.changes[0].message).toContain($ref);
    expect(result.unchanged).toEqual([]);
  });
});

test.each([
  ["a chain that never ends", { $ref: "#/components/schemas/A" }],
  ["a dynamic reference", { $dynamicRef: "#/components/schemas/A" }],
  ["a branch", { anyOf: [string, { $ref: "#/gone" }] }],
])("%s is unknown on both sides", async (_name, schema) => {
  const document = withParam(schema, '{"schemas": {"A": {"$ref": "#/components/schemas/A"}}}');
  expect(summarise(await diff(document, document))).toEqual(["unknown params.p"]);
});

describe("the same remote reference", () => {
  const remote = { $ref: "https://example.org/a.json#/A" };

  test.each(places(remote))(
    "at %s is a warning, which a rule can turn into a failure",
    async (_at, methods) => {
      const document = withMethods(methods);
      const result = await diff(document, document);
      expect(result).toEqual({
        changes: [],
        unchanged: [],
        warnings: [expect.stringContaining("`https://example.org/a.json` was not read")],
      });
      expect(formatDiffText(result)).not.toContain("No changes");
      const { changes } = await diff(document, document, { rules: { "reference-not-fetched": "unknown" } });
      expect(changes).toMatchObject([{ verdict: "unknown", rule: "reference-not-fetched" }]);
    },
  );

  test("is not the same under another base", async () => {
    const under = ($id) => withParam({ $id, ...holding({ $ref: "a.json" }) });
    const result = await diff(under("https://example.org/v1/"), under("https://example.org/v2/"));
    expect(summarise(result)).toEqual(["unknown params.p.a"]);
  });
});

test.each([
  ["$defs", (A) => ({ ...holding({ $ref: "#/$defs/A" }), $defs: { A } })],
  ["definitions", (A) => ({ ...holding({ $ref: "#/definitions/A" }), definitions: { A } })],
  ["a root reference", (A) => ({ $ref: "#/$defs/B", $defs: { A, B: holding({ $ref: "#/$defs/A" }) } })],
])("a schema pasted with %s is compared by its plain meaning", async (_name, pasted) => {
  const result = await diff(withParam(pasted(string)), withParam(pasted(integer)));
  expect(result.changes).toMatchObject([{ verdict: "breaking", at: "params.p.a", witness: "a" }]);
  expect(result.warnings).toEqual([expect.stringContaining("what it plainly means")]);
  expect(formatDiffMarkdown(result)).toContain("### Warnings");
  expect((await diff(withParam(pasted(string)), withParam(holding(string)))).changes).toEqual([]);
});

test.each([
  ["\\A[a-z]+\\z", "^[a-z]+$"],
  ["^[a-z]+$", "\\A[a-z]+\\z"],
  ["^[[:alpha:]]+$", "^[A-Za-z]+$"],
  ["\\A[a-z]+\\z", "A[a-z]+z"],
  ["\\A[a-z]+\\z", "\\A[a-z0-9]+\\z"],
])("the pattern %s against %s gives neither a witness nor a proof", async (...patterns) => {
  const { changes } = await diff(...patterns.map((pattern) => withParam({ ...string, pattern })));
  expect(changes).toMatchObject([
    { verdict: "unknown", message: expect.stringContaining("another dialect") },
  ]);
  expect(changes[0]).not.toHaveProperty("witness");
});

test("an unchanged pattern of another dialect does not hide a change beside it", async () => {
  const version = (b) => withParam({ properties: { a: { ...string, pattern: "\\Aa\\z" }, b } });
  expect(summarise(await diff(version(string), version(integer)))).toEqual(["breaking params.p.b"]);
});

describe("with a rule off, --strict", () => {
  test("does not call a removed method equal", async () => {
    const [kept, gone] = ["kept", "gone"].map((name) => ({ name, params: [] }));
    const options = { strict: true, rules: { "method-removed": "off" } } as const;
    const result = await diff(withMethods([kept, gone]), withMethods([kept]), options);
    expect(formatDiffText(result, { listsUnchanged: true })).toBe(
      "equal: kept\n\nChanges: 0 breaking, 0 unknown, 0 safe, 1 hidden by rules that are off.\n",
    );
  });

  test("still shows the other direction of a change", async () => {
    const options = { strict: true, rules: { "param-type-narrowed": "off" } } as const;
    const result = await diff(withParam(string), withParam(integer), options);
    expect(result).toMatchObject({ changes: [{ rule: "param-type-widened" }], unchanged: [], hidden: 1 });
  });
});

test("beside unevaluatedProperties, a property that goes is not safe", async () => {
  const closed = (properties) => withParam(JSON.stringify({ properties, unevaluatedProperties: false }));
  const { changes } = await diff(closed({ a: {}, b: { type: "integer" } }), closed({ a: {} }));
  expect(changes.map(({ verdict }) => verdict)).toContain("unknown");
  expect((await diff(closed({ a: {}, b: {} }), closed({ b: {}, a: {} }))).changes).toEqual([]);
});

test("a changed constraint beside a reference draws a warning", async () => {
  const tagged = (tag) =>
    withParam(JSON.stringify({ allOf: [{ $ref: "#/methods/0/params/0/schema/allOf/1", const: tag }, {}] }));
  expect((await diff(tagged("a"), tagged("b"))).warnings).toEqual([expect.stringContaining("beside `$ref`")]);
  expect((await diff(tagged("a"), tagged("a"))).warnings).toBeUndefined();
});
