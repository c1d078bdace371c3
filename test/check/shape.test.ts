import { describe, expect, test } from "vitest";
import { specLink } from "../../src/package/edition.js";
import { expectFindings, textWith } from "./support.js";

const method = (members: string) => textWith(`"methods": [{"name": "borrow", ${members}}]`);
const param = (text: string) => method(`"params": [${text}]`);
const schema = (text: string) => param(`{"name": "isbn", "schema": ${text}}`);

test("a finding has its pointer, method, source line and requirement", async () => {
  const [finding] = await expectFindings(method('"params": [], "paramStructure": ‸"byName"'), [
    "field-type: `paramStructure` must be `by-name`, `by-position` or `either`, not the string `byName`. Did you mean `by-name`?",
  ]);
  expect(finding).toMatchObject({
    file: "openrpc.json",
    severity: "error",
    pointer: "/methods/0/paramStructure",
    method: "borrow",
    link: specLink("method-param-structure"),
    excerpt: { text: expect.stringContaining('"byName"') },
  });
});

describe("one fault gives one finding", () => {
  test.each([
    [
      method('"params": [], ‸"paramstructure": "either"'),
      "unknown-field: `paramstructure` is not a field of a Method Object. Did you mean `paramStructure`?",
    ],
    [
      method('‸"parameters": []'),
      "required-field: `parameters` is not a field of a Method Object. Did you mean `params`?",
    ],
    [
      method('"params": [], ‸"auth": true'),
      "unknown-field: `auth` is not a field of a Method Object. To keep it as an extension, name it `x-auth`.",
    ],
    [
      method('"params": ‸{"type": "object"}'),
      "field-type: `params` must be an array of Content Descriptor Objects, not an object.",
    ],
    [
      method('"params": [], "tags": [‸"loans"]'),
      'field-type: Each item of `tags` must be a Tag Object or a Reference Object, not the string `loans`. Did you mean `{"name":"loans"}`?',
    ],
    [
      method('"params": [], "errors": [{"code": ‸"1", "message": "Busy."}]'),
      "field-type: `code` must be an integer, not the string `1`. Remove the quotes.",
    ],
    [
      method('"params": [], "examples": [{"name": "e", ‸"parms": []}]'),
      "required-field: `parms` is not a field of an Example Pairing Object. Did you mean `params`?",
    ],
    [
      method('"params": [], "examples": [{"name": "e", "params": [{"name": "a", ‸"vaule": 1}]}]'),
      "open-object: `vaule` is not a field of an Example Object. Did you mean `value`?",
    ],
    [
      param('{"name": "ids", ‸"type": "array", "items": {}}'),
      "required-field: Move `type` and `items` into `schema`: a Content Descriptor Object takes no JSON Schema keywords itself.",
    ],
    [
      param('{"name": "id", "schema": {}, ‸"enum": [1]}'),
      "unknown-field: Move `enum` into `schema`: a Content Descriptor Object takes no JSON Schema keywords itself.",
    ],
    [
      param('{"name": "a", "schema": {}, ‸"requierd": true}, {"name": "b", "schema": {}, "required": true}'),
      "unknown-field: `requierd` is not a field of a Content Descriptor Object. Did you mean `required`?",
    ],
    [
      param('{‸"oneOf": [{"name": "a", "schema": {}}]}'),
      "content-descriptor-one-of: The `oneOf` wrapper around Content Descriptors left the format in 1.2.6. Write one Content Descriptor, and use `oneOf` inside its `schema`.",
    ],
    [
      schema('‸"string"'),
      'field-type: `schema` must be a Schema Object, not the string `string`. Did you mean `{"type":"string"}`?',
    ],
    [
      schema('{"maxLength": ‸"13"}'),
      "schema-draft-07: `maxLength` must be an integer, not the string `13`. Remove the quotes.",
    ],
    [
      schema('{"required": ‸true}'),
      "schema-draft-07: `required` must be an array, not `true`. Move it out of `schema`, into the Content Descriptor Object.",
    ],
    [
      schema('{"type": ["string", ‸null]}'),
      'schema-draft-07: The name of a type is a string. Write `"null"`, in quotes.',
    ],
    [
      schema('{"required": ["__proto__", ‸"__proto__"]}'),
      "schema-draft-07: `required` lists the string `__proto__` twice.",
    ],
    [
      schema('{"items": [{}, {"anyOf": [{"minLength": ‸-1}]}]}'),
      "schema-draft-07: `minLength` must be 0 or more, not -1.",
    ],
    [
      textWith('"methods": [], "components": {"schemas": {‸"$ref": "schemas.json"}}'),
      "component-key: `schemas` is a map, and cannot be a reference as a whole.",
    ],
    [
      textWith('"methods": [], "components": {"schemas": {‸"List<Book>": {}}}'),
      "component-key: The key `List<Book>` must match `^[a-zA-Z0-9._-]+$`, as `List_Book` does.",
    ],
  ])("%s", (text, finding) => expectFindings(text, [finding]));
});

test("another major version is told what a version looks like", () =>
  expectFindings('{"openrpc": ‸"99.0.0", "info": {"title": "a", "version": "1"}, "methods": []}', [
    expect.stringMatching(/^field-value: `openrpc` must be a semantic version .*, and `99.0.0` is not.$/),
  ]));

test("a warning on portability says who objects", () =>
  expectFindings(textWith('"methods": [], "servers": [‸{"url": "https://example.org/"}]'), [
    "recommended-field: This Server Object has no `name`, which is recommended. Tools that follow the OpenRPC project's 1.3 text demand it.",
  ]));
