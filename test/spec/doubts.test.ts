import { expect, test } from "vitest";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { nearestWording } from "../../src/spec/grammar/nearest.js";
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

test.each([
  ["`string` | **Required:** false", undefined],
  ["`string` | **Required**: No", undefined],
  ["`string` | **Required** permissions for the call.", undefined],
  ["`string` | **REQUIRED**. (Responses only.)", undefined],
  ["`string` | **Required.** Ignored for guests, who can leave it out.", undefined],
  ["`string` | A comma-separated list of scopes. Valid values are `read` and `write`.", "read,write"],
  ["`string` | Valid values are `x` and `y`. Separate several with commas.", "x,y"],
  ["`string` | Valid values are `x` and `y`. Custom names start with `z-`.", "z-1"],
  ["`string` | Supported values are `x` and `y`. Other values are passed through.", "z"],
  ["`integer` | A bit mask. Valid values are 1, 2 and 4.", 3],
  ["`string` | It MUST be a valid IP address. CIDR ranges are accepted too.", "192.0.2.0/24"],
  ["`string` | It MUST be a date. A time can follow.", "2020-01-01T12:00:00Z"],
  ["`integer` | The page size. Maximum 100. Larger values are clamped.", 500],
  ["`integer` | Good choices, 1 to 5.", 9],
  ["`string` | The name of a header. Its value MUST be a UUID.", "X-Id"],
  ["`string` | A pointer to a property. The property MUST be a date.", "/a"],
  ["`string` | It MUST be `host:port`.", "localhost:80"],
])("the row %s allows %j", (cells, a) => {
  expect(read([`a | ${cells}`]).accepts(a === undefined ? {} : { a })).toBe(true);
});

test.each([
  ["`string` | **Required**: yes", {}],
  ["`string` | **Required**: No two shops share it.", {}],
  ["`string` | Valid values are `x` and `y`. Other values are rejected.", { a: "z" }],
  ["`integer` | It MUST be at most 100. Larger values are clamped.", { a: 500 }],
])("the row %s still refuses %j", (cells, members) => {
  expect(read([`a | ${cells}`]).accepts(members)).toBe(false);
});

test("a map with a named key is read loosely, with a warning", () => {
  const { accepts, problems } = read(['a | Map["oneOf", [`string`]] | Text.']);
  expect([accepts({ a: { oneOf: ["b"] } }), accepts({ a: 1 })]).toEqual([true, false]);
  expect(problems).toEqual([expect.stringContaining("warning: The type of these keys")]);
});

test("the table of a draft-07 Schema Object is reported", () => {
  const { problems } = read(
    [plainRow],
    `## Schema Object\n\nJSON Schema draft-07.\n\n${tableHead}\nb | \`string\` | Text.`,
  );
  expect(warnings(problems, "draft-07 itself")).toHaveLength(1);
});

test("no suggested wording drops a sentence's condition", () => {
  const context = {
    fields: [],
    title: "Shop Object",
    objectTitled: () => undefined,
    field: { name: "a", type: { kind: "primitive", name: "string" } },
  };
  const nearest = (text) => nearestWording({ text, masked: text }, { ...context, fields: [context.field] });
  expect(nearest("The gizmo MUST be a URL.")).toBe("It MUST be a URL.");
  expect(nearest("If it names a web page, it MUST be a URL.")).toBeUndefined();
});
