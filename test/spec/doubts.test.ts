import { expect, test } from "vitest";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { parseSpec } from "../../src/spec/parse.js";
import { validatorFor } from "../support/ajv.js";
import { shopSpec, tableHead } from "../support/spec.js";

const plainRow = "a | `integer` | Text.";
const rule = "`a` MUST be present.";

function read(rows: string[], rest = "") {
  const spec = parseSpec(shopSpec(rows, rest), "spec.md", []);
  const validate = validatorFor(compileMetaSchema(spec));
  const accepts = (members: object) => validate({ name: "a", ...members });
  return { spec, accepts, problems: spec.problems.map(({ severity, message }) => `${severity}: ${message}`) };
}

const warnings = (problems: string[], words: string) =>
  problems.filter((problem) => problem.startsWith("warning") && problem.includes(words));

test.each([
  ["a | `integer` | It MUST be at most 10<sup>3</sup>.", "", "raised or lowered"],
  ["a | `integer` | Text. ~~It MUST be at most 9.~~", "", "struck out"],
  ["a | `integer` | <del>It MUST be at most 9.</del>", "", "struck out"],
  ["a | `integer` | ~~**REQUIRED**.~~ Text.", "", "struck out"],
  ["~~a~~ | `integer` | **REQUIRED**. It MUST be at most 9.", "", "struck out"],
  ["a | `integer` | It MUST be at most 9.[^n]", "[^n]: Or 500 on Sundays.", "footnote"],
  ["a | `integer` | **REQUIRED**. Only when `name` is `b`.", "", "can limit it"],
  ["a | `integer` | The following applies to kiosks only. It MUST be at most 9.", "", "can limit it"],
  ["a | `integer` | It MUST be 1 or 2. Vendors can add their own.", "", "exception"],
  [plainRow, `${rule} This does not apply to drafts.`, "exception"],
  [plainRow, `- For kiosks\n  - ${rule}`, "can limit it"],
  [plainRow, `The next rule applies only to kiosks.\n\n${rule}`, "can limit it"],
  [plainRow, `If the shop is a kiosk:\n\n${rule}`, "can limit it"],
  [plainRow, `**Kiosks only**\n\n- ${rule}`, "can limit it"],
  [plainRow, `<details><summary>Kiosks</summary>\n\n${rule}\n\n</details>`, "can limit it"],
  [plainRow, `> An earlier text said so.\n>\n> ${rule}`, "can limit it"],
])("reported, and not compiled: %s %s", (row, rest, words) => {
  const { accepts, problems } = read([row], rest);
  expect([accepts({}), accepts({ a: 500 })]).toEqual([true, true]);
  expect(warnings(problems, words)).not.toEqual([]);
});

test.each([
  ["a | `integer` | **REQUIRED**. ~~Old words.~~ Text.", ""],
  ["a | `integer` | **REQUIRED**.[^n] Text.", "[^n]: Since the first edition."],
  ["a | `integer` | **REQUIRED**. When the shop opened.", ""],
  ["a | `integer` | **REQUIRED**. Only for display.", ""],
  ["a | `integer` | **REQUIRED**. If it is large, the shop is too.", ""],
  [plainRow, `The following rules apply to every shop.\n\n- A shop is small.\n- ${rule}`],
  [plainRow, `<details><summary>More</summary>\n\nText.\n\n</details>\n\n> A quotation.\n\n${rule}`],
])("what limits nothing is no bar: %s %s", (row, rest) => {
  const { accepts, problems } = read([row], rest);
  expect([accepts({}), problems]).toEqual([false, []]);
});

test("a footnote can limit a cell of the column Required", () => {
  const table =
    "| Field Name | Type | Required | Description |\n|-|-|-|-|\n| a | `integer` | Yes[^n] | Text. |";
  const { accepts, problems } = read([], `${table}\n\n[^n]: Only for kiosks.`);
  expect([accepts({}), warnings(problems, "footnote").length]).toEqual([true, 1]);
});

test("the sentence that introduces a table is the condition of its rows", () => {
  const { accepts } = read(
    [],
    `If \`name\` is \`"b"\`:\n\n${tableHead}\n| a | \`integer\` | It MUST be at most 9. |`,
  );
  expect([accepts({ a: 10 }), accepts({ name: "b", a: 10 })]).toEqual([true, false]);
});

test.each([
  ['Defaults to `1` when `name` is `"b"`, otherwise `2`.', undefined, 1],
  ["~~Defaults to `1`.~~", undefined, 1],
  ["Defaults to `1` if omitted.", 1, 0],
])("the default of %s", (description, value, count) => {
  const { spec, problems } = read([`a | \`integer\` | ${description}`]);
  expect([spec.objects[0]?.fields[1]?.default, warnings(problems, "default").length]).toEqual([value, count]);
});

test("`x-*` stands for a prefix", () => {
  const { accepts } = read([], "| Field Pattern | Type | Description |\n|-|-|-|\n| `x-*` | `Any` | Text. |");
  expect([accepts({ "x-a": 1 }), accepts({ box: 1 })]).toEqual([true, false]);
});

test.each([
  ["a, b", 1],
  ["a (required)", 1],
  ["a*", 1],
  ["`a b`", 0],
])("the name %s", (name, count) => {
  expect(warnings(read([`${name} | \`string\` | Text.`]).problems, "letter for letter")).toHaveLength(count);
});

test("fields that an object is said to take from another are reported", () => {
  const kiosk = `## Kiosk Object\n\nHas all the fields of the [Shop Object](#shop-object), plus these.\n\n${tableHead}\n| ${plainRow} |`;
  expect(warnings(read([], kiosk).problems, "fields of the Shop Object")).toHaveLength(1);
});
