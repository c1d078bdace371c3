import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { expectFindings, textWith } from "./support.js";

const method = (members: string, more = "") => textWith(`"methods": [{"name": "borrow", ${members}}]${more}`);
const param = (text: string, more = "") => method(`"params": [${text}]`, more);
const schema = (text: string, more = "") => param(`{"name": "isbn", "schema": ${text}}`, more);
const pairing = (members: string) =>
  method(`"params": [], "examples": [{"name": "e", "params": [], ${members}}]`);
const book = ', "components": {"schemas": {"Book": {}}}';

describe("a common slip gives one finding that names the cure", () => {
  test.each([
    [
      param('{"name": "book", ‸"type": "object", "required": ["isbn"]}'),
      "required-field: Move `type` and `required` into `schema`: a Content Descriptor Object takes no JSON Schema keywords itself.",
    ],
    [
      param('{‸"ref": "#/components/contentDescriptors/Isbn"}'),
      "unknown-field: `ref` is not a field of a Content Descriptor Object. Did you mean `$ref`?",
    ],
    [
      pairing('"result": {‸"ref": "#/components/examples/Loan"}'),
      "open-object: `ref` is not a field of an Example Object. Did you mean `$ref`?",
    ],
    [
      pairing('"error": {"name": "lent", ‸"code": 1, "message": "It is lent."}'),
      "open-object: Move `code` and `message` into `value`: an Example Object holds its sample there.",
    ],
    [
      method('"params": ‸{"$ref": "params.json"}'),
      "field-type: `params` must be an array of Content Descriptor Objects, not an object. A list cannot be a reference as a whole.",
    ],
    [
      schema('{"properties": {"required": ‸["isbn"]}}'),
      "schema-draft-07: `required` must be a Schema Object, not an array. The list of required properties goes beside `properties`, not inside.",
    ],
    [
      schema('{"properties": {"$ref": ‸"#/components/schemas/Book"}}', book),
      "schema-draft-07: `$ref` must be a Schema Object, not the string `#/components/schemas/Book`. A reference stands for a whole schema, not for its `properties`.",
    ],
    [
      method('"params": [], "externalDocs": {"url": ‸"https://example.org/bücher"}'),
      "field-value: `url` must be an absolute URL, and `https://example.org/bücher` is not. Percent-encode its spaces and its characters outside ASCII.",
    ],
    [
      schema('{"$ref": ‸"#/definitions/Book"}', book),
      "reference-resolves: `#/definitions/Book` leads nowhere: openrpc.json has no `definitions`. Did you mean `#/components/schemas/Book`?",
    ],
    [
      param('{"$ref": ‸"#/definitions/Book"}', book),
      "reference-resolves: `#/definitions/Book` leads nowhere: openrpc.json has no `definitions`.",
    ],
    [
      schema('{"$defs": {"Book": {}}, "items": {"$ref": ‸"#/$defs/Book"}}', book),
      "reference-resolves: `#/$defs/Book` leads nowhere: openrpc.json has no `$defs`. The schema seems pasted from a generator, and here `#` means the whole document. Move what its `$defs` holds to `components.schemas` and refer to it there, or write `#/methods/0/params/0/schema/$defs/Book`.",
    ],
    [
      '{"methods": [{"name": "borrow"‸]}',
      "syntax: An object is still open here: a `}` is missing before this, or this bracket is one too many.",
    ],
    [
      '\n‸> library@1.0.0 generate\n> node generate.js\n\n{"openrpc": "1.4.0"}',
      "syntax: This is the banner of `npm run`. Run the script with `--silent`.",
    ],
    [
      "‸version https://git-lfs.github.com/spec/v1\nsize 1\n",
      "syntax: This is a Git LFS pointer, not the file. Run `git lfs pull`.",
    ],
    [
      `‸${JSON.stringify(textWith('"methods": []'))}`,
      "document-kind: This is a JSON string that holds JSON: the document seems to have been serialised twice.",
    ],
    [
      textWith(
        '"methods": [], "servers": [{"name": "a", "url": ‸"http://${p}/", "variables": {"h": {"default": "a"}}}]',
      ),
      "server-variable-declared: The URL uses `p`, which the server's `variables` lacks.",
    ],
  ])("%s", async (text, finding) => {
    await expectFindings(text, [finding]);
  });
});

test("a misspelt map is to be renamed, and the references through it are reported once", async () => {
  const references = '{"$ref": ‸"#/components/schemas/Book"}, {"$ref": "#/components/schemas/Map"}';
  await expectFindings(schema(`{"anyOf": [${references}]}`, ', "components": {‸"schema": {}}'), [
    "reference-resolves: `#/components/schemas/Book` leads nowhere: `/components` has no `schemas`. Rename its `schema` to `schemas`. This affects 2 references.",
    "open-object: `schema` is not a field of a Components Object. Did you mean `schemas`?",
  ]);
});

test("what YAML reads otherwise than it was meant is named", async () => {
  const text = `openrpc: 1.4.0
info: {title: Library, version: "1"}
methods:
  - $ref: #/x-borrow
  - name: renew
    params:
  - name: find
    params:
      - {name: isbn, schema: {type: string}}
      - name: shelf
        schema:
          $ref: #/components/schemas/Shelf
    examples: [{name: e, params: [{name: isbn, value: 0x1f}]}]
`;
  const findings = await check(text, { rules: { "document-notation": "off" } });
  expect(findings.map(({ line, message }) => [line, message.split(". ").at(-1)])).toEqual([
    [4, "In YAML, `#` starts a comment: put the reference in quotes."],
    [6, "If there are none, write `[]`."],
    [12, "In YAML, `#` starts a comment: put the reference in quotes."],
    [13, "Put it in quotes."],
  ]);
});

const medium = (kind: string, more: object) => ({ properties: { kind: { const: kind } }, ...more });

test.each([
  [
    { oneOf: [medium("map", {}), medium("book", { properties: { pages: { type: "integer" } } })] },
    { kind: "book", pages: "9" },
    'it must fit one of the 2 alternatives of "oneOf". For the nearest, `/pages` must be an integer, not a string.',
  ],
  [
    { oneOf: [medium("map", {}), medium("book", { required: ["isbn"] })] },
    { kind: "book" },
    'it must fit one of the 2 alternatives of "oneOf". For the nearest, it must have the property "isbn".',
  ],
  [{ type: "string", nullable: true }, null, 'it must be a string, not null (draft-07 has no "nullable").'],
])("an example is told what %j asks of it", async (asked, value, reason) => {
  const members = {
    params: [],
    result: { name: "r", schema: asked },
    examples: [{ name: "e", params: [], result: { name: "r", value } }],
  };
  const findings = await check(method(JSON.stringify(members).slice(1, -1)), {
    rules: { "schema-foreign-keyword": "off" },
  });
  expect(findings.map(({ message }) => message)).toEqual([
    `This example does not fit the schema of the result: ${reason}`,
  ]);
});
