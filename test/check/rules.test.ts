import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { rulesEnforcing } from "../../src/check/rules.js";
import { documentWith, expectFindings, textWith } from "./support.js";

test("a repeated name shows both places", async () => {
  const [finding] = await expectFindings(
    textWith('"methods": [{"name": "a", "params": []},\n{"name": ‸"a", "params": []}]'),
    ["method-name-unique: Two methods are named `a`."],
  );
  expect(finding.related).toMatchObject([{ line: 2, column: 22, pointer: "/methods/0/name" }]);
});

test("parameters out of order give one finding for the method", () =>
  expectFindings(
    textWith(`"methods": [{"name": "a", "params": [{"name": "days", "schema": {}},
      ‸{"name": "isbn", "required": true, "schema": {}}, {"name": "card", "required": true, "schema": {}}]}]`),
    [
      'param-order: The required parameters `isbn` and `card` come after the optional `days`. Put the required ones first, or give `days` `"required": true`.',
    ],
  ));

describe("examples", () => {
  const withResult = (schema: string, value: string) =>
    textWith(`"methods": [{"name": "a", "params": [], "result": {"name": "r", "schema": ${schema}},
      "examples": [{"name": "e", "params": [], "result": {"name": "r", "value": ${value}}}]}]`);

  test("the finding lies on the part of the value that is refused", () =>
    expectFindings(
      withResult('{"items": {"properties": {"id": {"type": "integer"}}}}', '[{}, {"id": ‸"7"}]'),
      [
        "example-matches-schema: This example does not fit the schema of the result: `id` must be an integer, not a string.",
      ],
    ));

  test("a faulty schema is not held against its example", () =>
    expectFindings(withResult('{"items": {"type": ‸"int"}}', "[1]"), [
      "schema-draft-07: `type` must name a type of JSON Schema, not the string `int`. Did you mean `integer`?",
    ]));

  test("nor is a dead reference", () =>
    expectFindings(withResult('{"$ref": ‸"#/a"}', "1"), [
      "reference-resolves: `#/a` leads nowhere: openrpc.json has no `a`.",
    ]));

  test("a shared example that a shared parameter refuses is reported once", async () => {
    const method = (name: string) => ({
      name,
      params: [{ $ref: "#/components/contentDescriptors/p" }],
      examples: [{ $ref: "#/components/examplePairings/e" }],
    });
    const components = {
      contentDescriptors: { p: { name: "p", schema: false } },
      examplePairings: { e: { name: "e", params: [{ name: "p", value: 1 }] } },
    };
    const findings = await check(documentWith({ methods: [method("a"), method("b")], components }));
    expect(findings.map(({ pointer }) => pointer)).toEqual(["/components/examplePairings/e/params/0/value"]);
  });
});

describe("links", () => {
  const withLink = (link: string, more = "") =>
    textWith(`"methods": [{"name": "getBook", "params": [{"name": "isbn", "schema": {}}],
      "links": [{"name": "next", ${link}}]}${more}]`);

  test.each([
    [
      '"method": ‸"get_book"',
      "link-method-exists: This link leads to `get_book`, but the document has no such method. Did you mean `getBook`?",
    ],
    [
      '"params": {"a": ‸"$params.isbn"}',
      "expression-old-form: `$params.isbn` is the older form of expression, now read as plain text. Write `${params.isbn}`.",
    ],
    [
      '"params": {"a": ‸"${params.ibsn}"}',
      "expression-parameter: `${params.ibsn}` picks a parameter that `getBook`, the link's source, does not have. Did you mean `isbn`?",
    ],
    [
      '"params": {"a": ‸"${result[01]}"}',
      "expression-syntax: The expression `${result[01]}` is not a root followed by `.key` and `[index]` steps.",
    ],
  ])("%s", (link, finding) => expectFindings(withLink(link), [finding]));

  test("a target is not called absent while a method is unread", async () => {
    const findings = await check(withLink('"method": "renew"', ', {"$ref": "urn:example:renew"}'));
    expect(findings.map(({ rule }) => rule)).toEqual(["reference-unchecked"]);
  });
});

describe("levels", () => {
  const document = documentWith({ methods: [{ name: "rpc.mine", params: [] }], servers: 1 });

  test("a rule can be raised, lowered or turned off", async () => {
    const findings = await check(document, {
      rules: { "method-name-reserved": "error", "field-type": "warn" },
    });
    expect(findings.map(({ severity }) => severity)).toEqual(["error", "warning"]);
    expect(await check(document, { rules: { "method-name-reserved": "off", "field-type": "off" } })).toEqual(
      [],
    );
  });

  test("a rule that does not exist is refused", () =>
    expect(check(document, { rules: { "param-ordre": "off" } })).rejects.toThrow(
      "Did you mean `param-order`?",
    ));
});

test("a row of a table is enforced by the shape rules that it calls on", () => {
  expect(rulesEnforcing("method-name").map(({ id }) => id)).toEqual([
    "required-field",
    "field-type",
    "field-value",
  ]);
});
