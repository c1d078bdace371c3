import { expect, test } from "vitest";
import { stringify } from "yaml";
import { check } from "../../../src/check/check.js";
import { documentWith, expectFindings } from "../../check/support.js";

const head = 'openrpc: 1.4.0\ninfo: {title: Library, version: "1"}\n';
const quiet = { rules: { "document-notation": "off" } } as const;

test("YAML gives the findings of the same JSON, and one warning", async () => {
  const document = documentWith({ methods: [{ name: "a", params: [{ name: "p" }], deprecated: "no" }] });
  const summary = ({ rule, pointer, message }) => ({ rule, pointer, message });
  const [notation, ...rest] = await check(stringify(document));
  expect(notation).toMatchObject({ rule: "document-notation", severity: "warning" });
  expect(rest.map(summary)).toEqual((await check(document)).map(summary));
  expect(rest).toHaveLength(2);
});

test("findings have their places in the YAML", () =>
  expectFindings(
    "openrpc: 1.4.0\n‸info:\n  version: ‸1.0\nmethods:\n  - ‸name: a\n    ‸summary:\n",
    [
      "required-field: This Info Object lacks the required field `title`.",
      "field-type: `version` must be a string, not the number `1`. Put it in quotes.",
      "required-field: This Method Object lacks the required field `params`. If there are none, give an empty list.",
      "field-type: `summary` must be a string, not `null`. Leave the field out instead.",
    ],
    quiet,
  ));

test("a fault in an anchored value is reported once, where it is written", () =>
  expectFindings(
    `${head}methods:\n- {name: a, params: [&p {name: p, schema: ‸7}]}\n- {name: b, params: [*p]}\n`,
    ["field-type: `schema` must be a Schema Object, not the number `7`."],
    quiet,
  ));

test("merge keys, dates, numeric keys and __proto__ read as they would in JSON", () =>
  expectFindings(
    `${head}x-base: &base {name: a, params: []}\nmethods:\n- {<<: *base, summary: 2030-01-15}\n` +
      "components:\n  schemas: {1.0: {}, __proto__: {$ref: '#/components/schemas/1.0'}}\n",
    [],
    quiet,
  ));

test("a repeated key is found", () =>
  expectFindings(
    `${head}methods: []\ncomponents:\n  schemas:\n    A: {}\n    ‸A: {}\n`,
    ["map-key-unique: The key `A` is repeated, and most parsers drop its first value."],
    quiet,
  ));

test.each([
  ["a:\n‸\tb: 1\n", "YAML allows no tab in indentation. Use spaces."],
  ["a: 1\n‸---\nb: 2\n", "A second YAML document starts here. A file holds one."],
  [
    "a: 1\nb:‸\u00a02\nc: 3\n",
    "This is a no-break space (U+00A0), which YAML reads as text. Use a plain space.",
  ],
  ["a: ‸.inf\n", "JSON has no number `.inf`."],
  ["a: &a {b: ‸*a}\n", "The alias `*a` follows no finished anchor `&a`. For recursion, use `$ref`."],
])("%j is refused", (text, message) => expectFindings(text, [`syntax: ${message}`]));

test("a file that is named .yaml but holds JSON draws no warning", async () => {
  expect(await check(documentWith(), { file: "openrpc.yaml" })).toEqual([]);
});

test.each([
  '"openrpc"',
  "'openrpc' ",
  '# A note.\n"x-a b": 1\nopenrpc',
  "x-a.b: 1\nopenrpc",
  "? openrpc\n",
  "&top\nopenrpc",
  "<<: {}\nopenrpc",
])("a text with no file name that opens with %j is YAML", async (opening) => {
  const findings = await check(`${head.replace("openrpc", opening)}methods: []\n`, { file: "<stdin>" });
  expect(findings.map(({ rule }) => rule)).toEqual(["document-notation"]);
});

test("JSON that lost its opening brace is not taken for YAML", async () => {
  const [{ message }] = await check('"openrpc": "1.4.0",\n"methods": []}');
  expect(message).not.toContain("YAML");
});

test.each(["‸<<: oops", "‸<<:", "‸<<: [{}, 1]", "‸<<: [[{}]]", "x-a: &a [1]\n‸<<: *a"])(
  "%j merges nothing, and is refused",
  (line) =>
    expectFindings(`${head}methods: []\n${line}\n`, [
      "syntax: The merge key `<<` takes a map or a list of maps, such as `*defaults`. For a key of that name, put it in quotes.",
    ]),
);

test("whole digits under the tag !!float are a number", async () => {
  expect(
    await check(`${head}methods: []\ncomponents: {schemas: {A: {maximum: !!float 5}}}\n`, quiet),
  ).toEqual([]);
});
