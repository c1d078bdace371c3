import { describe, expect, test } from "vitest";
import { check } from "../../../src/check/check.js";
import { documentWith, expectFindings, textWith } from "../../check/support.js";

describe("a text that is not JSON", () => {
  test.each([
    ['{"a": 1‸,\n}', "JSON allows no trailing comma. Remove this one."],
    ['{"a": [1‸, ]}', "JSON allows no trailing comma. Remove this one."],
    ['{\n  ‸// why\n"a": 1}', "JSON has no comments. Remove this one, or put its text in a `description`."],
    ["‸/* why */ {}", "JSON has no comments. Remove this one, or put its text in a `description`."],
    ["{‸“a”: 1}", 'This is a smart quote, as word processors insert. JSON takes only straight quotes (").'],
    ['{"a": "b‸”,\n"c": 1}', 'This smart quote does not close the string. Use ".'],
    ["{‸'a': 1}", 'JSON takes only double quotes (") around keys and strings.'],
    ["{‸a: 1}", "JSON keys go in double quotes."],
    ['{"a": ‸True}', "JSON spells its constants `true`, `false` and `null`."],
    ['{"a": 1\n‸"b": 2}', "A comma is missing before this."],
    ['{"a": "\\\\‸\\d"}', "This backslash starts no JSON escape. Write a backslash itself as `\\\\`."],
    ['{"a": "b‸\tc"}', "A string cannot hold a raw tab or control character. Write a tab as `\\t`."],
    [
      '{"a":‸\u00a01}',
      "This is an invisible character (U+00A0), such as a no-break space. Use a plain space.",
    ],
    ["{\n‸<<<<<<< HEAD\n}", "This is a merge conflict marker. Resolve the conflict."],
    ["‸```json\n{}\n```", "This is a Markdown code fence. Remove it, and the one at the end."],
    ["‸<!doctype html>", "This seems to be HTML or XML, not JSON."],
    [
      '{"a": [1‸\n',
      "The file ends before its last bracket is closed. It is cut short, or lacks a `}` or `]`.",
    ],
    ["‸", "The file is empty."],
    ["‸ \n", "The file is empty."],
  ])("%j", (text, message) => expectFindings(text, [`syntax: ${message}`]));

  test("a legacy code page is named, with its place", async () => {
    const [finding] = await check(Buffer.from('{\n"a": "café"}', "latin1"));
    expect(finding).toMatchObject({ rule: "syntax", line: 2, column: 10 });
    expect(finding.message).toContain("legacy code page");
  });
});

test("a byte-order mark, UTF-16 and CRLF change no finding", async () => {
  const text = JSON.stringify(documentWith({ methods: [{ name: "é😀", parms: [] }] }), null, 2);
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const clean = await check(text);
  expect(clean).toHaveLength(1);
  for (const saved of [`\ufeff${text}`, utf16, Buffer.from(utf16).swap16(), text.replaceAll("\n", "\r\n")]) {
    expect(await check(saved)).toEqual(clean);
  }
});

test("a parsed value is placed as it would be written with two spaces", async () => {
  const document = documentWith({ servers: {} });
  expect(await check(document)).toEqual(await check(JSON.stringify(document, null, 2)));
});

test("a repeated key shows both places, and the last value is the one that is judged", async () => {
  const [repeat] = await expectFindings(
    textWith('"methods": [], "components": {"schemas": {"A": 1,\n‸"A": {"type": ‸"int"}}}'),
    [
      "map-key-unique: The key `A` is repeated, and most parsers drop its first value.",
      "schema-draft-07: `type` must name a type of JSON Schema, not the string `int`. Did you mean `integer`?",
    ],
  );
  expect(repeat.related).toMatchObject([{ line: 2, column: 43, pointer: "/components/schemas/A" }]);
});

test("a repeat inside a value that is itself dropped adds no finding", async () => {
  const findings = await check(textWith('"methods": [{"name": "a", "name": "b"}], "methods": []'));
  expect(findings.map(({ pointer }) => pointer)).toEqual(["/methods"]);
});

describe("a file of another kind", () => {
  test.each([
    [
      { openapi: "3.1.0", info: {}, paths: {} },
      "This seems to be an OpenAPI description, not an OpenRPC document.",
    ],
    [{ type: "object", properties: {} }, "This seems to be a bare JSON Schema, not an OpenRPC document."],
    [
      { jsonrpc: "2.0", id: 1, error: {} },
      "This seems to be a JSON-RPC error reply, not an OpenRPC document.",
    ],
    [{}, "This is not an OpenRPC document: it has no `openrpc`, `info` or `methods`."],
    [[], "An OpenRPC document is a JSON object, but this is an array."],
  ])("%j", (value, message) => expectFindings(`‸${JSON.stringify(value)}`, [`document-kind: ${message}`]));
});

test("a saved reply to rpc.discover is read as its result, references included", async () => {
  const schemas = { A: { $ref: "#/components/schemas/B" }, B: { type: 7 } };
  const findings = await check({ jsonrpc: "2.0", id: 1, result: documentWith({ components: { schemas } }) });
  expect(findings.map(({ pointer }) => pointer)).toEqual(["/result/components/schemas/B/type"]);
});
