import { describe, expect, test } from "vitest";
import { parseSpec } from "../../src/spec/parse.js";
import { shopSpec, tableHead, withCaret } from "../support/spec.js";

const item = `<a name="article-object"></a>\n\n## Item Object\n\n${tableHead}\n| id | \`integer\` | Its number. |\n\n## Notes\n\n## Slug\n\nA slug is a \`string\` of letters.\n`;
const string = { kind: "primitive", name: "string" };
const itemType = { kind: "object", name: "ItemObject" };

function lastField(row: string) {
  const spec = parseSpec(shopSpec([row], item));
  expect(spec.problems).toEqual([]);
  return spec.objects[0]?.fields.at(-1);
}

describe("types", () => {
  test.each([
    ["`string`", string],
    ["string", string],
    ["Any", { kind: "any" }],
    ["`any`", { kind: "any" }],
    ["`[string]`", { kind: "array", items: string }],
    ["[[Item](#item-object)]", { kind: "array", items: itemType }],
    ["\\[[Item](#item-object)\\]", { kind: "array", items: itemType }],
    ["Map[`string`, [[Item](#item-object)]]", { kind: "map", values: { kind: "array", items: itemType } }],
    [
      '`"a, b"` \\| `2`',
      { kind: "union", options: ["a, b", 2].map((value) => ({ kind: "literal", value })) },
    ],
    ["`string` \\| `Any`", { kind: "any" }],
    ["[Article](#article-object)", itemType],
    ["[Notes](#notes)", { kind: "any" }],
    ["[Code](https://example.org/#item-object)", { kind: "any" }],
    ["[Slug](#slug)", string],
    ["List[[Item](#item-object)]", { kind: "array", items: itemType }],
    ["Array<string>", { kind: "array", items: string }],
    ["`string[]`", { kind: "array", items: string }],
    ["array of [Item](#item-object)", { kind: "array", items: itemType }],
    ["`Map<String, String>`", { kind: "map", values: string }],
    ["`object`", { kind: "map", values: { kind: "any" } }],
    ["[`string`](#notes)", string],
    ["[*]", { kind: "array", items: { kind: "any" } }],
    ["`string` or [Item](#item-object)", { kind: "union", options: [string, itemType] }],
  ])("%s", (cell, type) => {
    expect(lastField(`f | ${cell} | Text.`)?.type).toEqual(type);
  });
});

describe("fixed phrases", () => {
  test.each([
    ["**REQUIRED** Text.", { presence: "required", description: "Text." }],
    ["__REQUIRED.__ Text.", { presence: "required" }],
    ["**RECOMMENDED**. Text.", { presence: "recommended" }],
    ["**NOT RECOMMENDED**. Text.", { presence: "discouraged" }],
    ["Text. It is **REQUIRED** on Sundays.", { presence: "optional" }],
    ['Text. Defaults to `"a. B"`.', { default: "a. B" }],
    ["Default value is `false`.", { default: false }],
    ["It MUST be a [URL](#notes).", { format: { name: "uri", level: "MUST" } }],
    ["It SHOULD be an email address.", { format: { name: "email", level: "SHOULD" } }],
    ["It MUST NOT be empty.", { nonEmpty: true }],
    ["It MUST\u00a0NOT  be empty.", { nonEmpty: true }],
    ["It MUST match `a  b`.", { pattern: "a  b" }],
    ["It MUST match `^(a\\|b)$`.", { pattern: "^(a|b)$" }],
    ["It MUST NOT appear together with `name`.", { excludes: "name" }],
    ["**Deprecated**. Text.", { deprecated: true }],
  ])("%s", (description, expected) => {
    expect(lastField(`f | \`string\` | ${description}`)).toMatchObject(expected);
  });

  test("a narrower type for a field of the value", () => {
    const row = "f | [Item](#item-object) | Its `id` MUST be an [Item Object](#item-object).";
    expect(lastField(row)).toMatchObject({ narrows: { field: "id", type: itemType } });
  });

  test("a sentence that only resembles a phrase adds no constraint", () => {
    expect(lastField("f | `string` | It MUST be a URL or a path.")?.format).toBeUndefined();
  });
});

describe("faults are reported at their place", () => {
  test.each([
    ["f | ‸[[Item](#item-object) \\| `string` | Text.", "table-brackets", "never closed"],
    ["f | `string` \\| `number`‸] | Text.", "table-brackets", "closes no"],
    ["f | `number` \\| `‸strng` | Text.", "table-unknown-type", "Did you mean `string`?"],
    ["f | [‸Item](#itme-object) | Text.", "table-unknown-type", "Did you mean #item-object?"],
    ["f | ‸Map[`integer`, `string`] | Text.", "table-unknown-type", "A map is written"],
    ["f | `string` | `number` | ‸Text.", "table-cell-count", "has 4"],
    [`f | ${"[".repeat(32)}‸[string${"]".repeat(33)} | Text.`, "table-brackets", "nested further"],
    ["‸f | `string`", "table-cell-count", "has 2"],
    ["‸name | `string` | Again.", "table-repeated-field", "already defined on line 13"],
    ["f **‸REQUIRED** | `string` | Text.", "table-required-in-name", "Move it"],
    ["f | `string` | Text. ‸It MUST match `(`.", "table-phrase", "Invalid regular expression"],
    ["f | `string` | ‸It MUST NOT appear together with `nope`.", "table-phrase", "no other field"],
  ])("%s", (row, rule, message) => {
    const { text, position } = withCaret(shopSpec([row], item));
    expect(parseSpec(text).problems).toMatchObject([
      { ...position, rule, message: expect.stringContaining(message) },
    ]);
  });

  test("a row that a blank line has cut off is not lost in silence", () => {
    const { text, position } = withCaret(shopSpec([], '‸| <a name="x"></a>x | `string` | Text. |\n'));
    expect(parseSpec(text).problems).toMatchObject([{ ...position, rule: "table-stray-row" }]);
  });
});

test("tables need no outer pipes, and can sit in a subsection of their object", () => {
  const text =
    "# A Object\n\n## Fixed Fields\n\nField Name | Type | Description\n---|:-:|---\n`a` | `string` | Text.\n";
  expect(parseSpec(text).objects).toMatchObject([{ name: "AObject", fields: [{ name: "a", type: string }] }]);
});

test("a table inside a code block defines nothing", () => {
  expect(parseSpec(`# A Object\n\n\`\`\`md\n${tableHead}\n| a | b | c |\n\`\`\`\n`).objects).toEqual([]);
});

test("a table under a misspelt heading is reported, and does not join the object above it", () => {
  const { text, position } = withCaret(
    shopSpec([], `‸### Shelf object\n\n${tableHead}\n| id | \`integer\` | Text. |\n`),
  );
  const { objects, problems } = parseSpec(text);
  expect(objects.flatMap(({ fields }) => fields.map(({ name }) => name))).toEqual(["name"]);
  expect(problems).toMatchObject([{ ...position, message: expect.stringContaining("belongs to no object") }]);
});
