import { describe, expect, test, vi } from "vitest";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { parseSpec } from "../../src/spec/parse.js";
import { validatorFor } from "../support/ajv.js";
import { shopSpec, tableHead, withCaret } from "../support/spec.js";

const table = (titles: string, ...rows: string[]) =>
  [titles, titles.replace(/[^|]+/g, " --- "), ...rows].map((row) => `| ${row} |\n`).join("");
const patterned = (...rows: string[]) => table("Field Pattern | Type | Description", ...rows);
const box = (body: string) => `# Boxes\n\n## Box Object\n\n${body}`;
const extensible = "\nThis object MAY be extended with [extensions](#more).\n";
const extensions = `\n## <a id="more"></a>Extras\n\n${patterned("`^x-[a-z]+$` | Any | The field name MUST begin with `x-`.")}`;

/** Expects the verdicts on some documents, and gives the messages of the text, which are all warnings. */
function judge(text: string, good: unknown[], bad: unknown[]) {
  const spec = parseSpec(text);
  const validate = validatorFor(compileMetaSchema(spec));
  expect(good.filter((value) => !validate(value))).toEqual([]);
  expect(bad.filter((value) => validate(value))).toEqual([]);
  expect(spec.problems.filter(({ severity }) => severity !== "warning")).toEqual([]);
  return spec.problems.map(({ message }) => message);
}

describe("marks", () => {
  const withMark = (mark: string) => shopSpec([`a | \`string\` | ${mark}`, "b | `string` | Text."]);

  test.each([
    "**Required**. Text.",
    "**Required.** Text.",
    "**REQUIRED** the label.",
    "**REQUIRED** When it opened.",
    "**REQUIRED**. If `b` is absent, it is shown.",
  ])("%s", (mark) => {
    expect(judge(withMark(mark), [{ name: "", a: "" }], [{ name: "" }, { name: "", b: "" }])).toEqual([]);
  });

  test.each([
    "**REQUIRED** if `b` is absent.",
    "**Required if `b` is absent.**",
    "**REQUIRED** unless `b` is present.",
  ])("%s", (mark) => {
    expect(
      judge(
        withMark(mark),
        [
          { name: "", a: "" },
          { name: "", b: "" },
        ],
        [{ name: "" }],
      ),
    ).toEqual([]);
  });

  test.each([
    "**REQUIRED** if the shop is large.",
    "**REQUIRED** for large shops.",
    "**REQUIRED** (on Sundays).",
    "**Required**: if it rains.",
  ])("%s is not guessed at", (mark) => {
    expect(judge(withMark(mark), [{ name: "" }], [])).toEqual([expect.stringContaining("is not understood")]);
    expect(parseSpec(withMark(mark)).requirements[1]).toMatchObject({
      level: "MUST",
      enforcement: "unenforced",
    });
  });

  test("a bold phrase is no mark", () => {
    judge(withMark("**Required papers** are listed here."), [{ name: "" }], []);
  });
});

describe("columns", () => {
  test("an unknown one is reported, and the object stays", () => {
    const text = box(
      table("Field Name | Since | Type | Description", "a | 1.2 | `integer` | **REQUIRED**. Text."),
    );
    expect(judge(text, [{ a: 1 }], [{}, { a: "" }])).toEqual([
      expect.stringContaining("`Since` does not reach"),
    ]);
  });

  test("Required and Default", () => {
    const rows = [
      "a | `string` | Yes | | Text.",
      "b | `integer` | No | `3` | Text.",
      "c | `string` | At night | - | Text.",
    ];
    const text = box(table("Field Name | Type | Required | Default | Description", ...rows));
    expect(judge(text, [{ a: "" }], [{}])).toEqual([expect.stringContaining('neither "Yes" nor "No"')]);
    expect(parseSpec(text).objects[0]?.fields.map((field) => field.default)).toEqual([
      undefined,
      3,
      undefined,
    ]);
  });

  test("Applies To puts a condition on a mark, where a sibling has those values", () => {
    const rows = [
      'kind | `string` | Any | **REQUIRED**. Valid values are `"tin"`, `"jar"`.',
      "lid | `string` | `jar` | **REQUIRED**. Text.",
      'key | `string` | `tin` (`"flat"`) | **REQUIRED**. Text.',
    ];
    const text = box(table("Field Name | Type | Applies To | Description", ...rows));
    expect(judge(text, [{ kind: "tin" }, { kind: "jar", lid: "" }], [{}, { kind: "jar" }])).toEqual([
      expect.stringContaining("only limits"),
      expect.stringContaining("not understood for which"),
    ]);
  });

  test("a vague title counts only where the object has no other table", () => {
    const vague = table("Name | Type | Description", "a | `string` | Text.", "b | strng | Text.");
    expect(judge(box(vague), [{ a: "" }], [{ a: 1 }])).toHaveLength(2);
    expect(judge(shopSpec([], vague), [{ name: "" }], [{ name: "", a: "" }])).toEqual([
      expect.stringContaining("defines no fields"),
    ]);
  });
});

test("a sentence before a table limits its marks, and two variants can share a field", () => {
  const text = box(`### Fixed Fields\n\n${tableHead}\n| kind | \`string\` | **REQUIRED**. Text. |\n
If \`kind\` is \`"jar"\`:\n\n${tableHead}\n| lid | \`string\` | **REQUIRED**. Text. |\n| size | \`integer\` | Text. |\n
If it is anything else:\n\n${tableHead}\n| size | \`string\` | Text. |\n`);
  const good = [
    { kind: "tin", size: "big" },
    { kind: "jar", lid: "", size: 1 },
  ];
  expect(judge(text, good, [{ kind: "jar" }, { kind: "tin", size: true }])).toEqual([
    expect.stringContaining("also defined"),
  ]);
});

describe("patterned fields", () => {
  const fixed = `### Fixed Fields\n\n${tableHead}\n| label | \`string\` | Text. |\n\n### Patterned Objects\n\n`;

  test.each([
    ["{name}", { any: 1 }, { any: "" }, 0],
    ["/{shelf}", { "/a": 1 }, { a: 1 }, 0],
    ["`^[a-z\\_-]+$`", { a_b: 1 }, { A: 1 }, 0],
    ["^[0-9]{3}$", { 200: 1 }, { 20: 1 }, 0],
    ["[Shelf Code](#boxes)", { 200: 1 }, { 200: "" }, 1],
  ])("%s leaves fixed fields and extensions alone", (cell, good, bad, warnings) => {
    const text = box(fixed + patterned(`${cell} | \`integer\` | Text.`) + extensible + extensions);
    expect(judge(text, [{ ...good, label: "", "x-a": null }], [bad])).toHaveLength(warnings);
  });

  test("their sentences constrain keys and values", () => {
    const text = box(
      patterned("{name} | `integer` | The field name MUST begin with `$`. It MUST be at least 1."),
    );
    expect(judge(text, [{ $a: 1 }], [{ a: 1 }, { $a: 0 }])).toEqual([]);
  });
});

test("a Schema Object of another dialect is held only to its table", () => {
  const text = box(`${tableHead}\n| shape | [Schema](#schema-object) | Text. |\n
## Schema Object\n\nIt follows JSON Schema Draft 4.\n\n${tableHead}\n| hint | \`string\` | Text. |\n`);
  const bad = [{ shape: [] }, { shape: { hint: 1 } }];
  expect(judge(text, [{ shape: { exclusiveMinimum: true } }], bad)).toEqual([
    expect.stringContaining("Draft 4"),
  ]);
});

describe("what takes more than one sentence to read", () => {
  const rows = "| lid | `string` | Text. |\n| cork | `string` | Text. |\n";

  test("an exclusion that goes on to something else", () => {
    const text = box(
      `${tableHead}\n${rows}\nThe \`lid\` and \`cork\` fields are mutually exclusive, and if either is there it SHALL fit.`,
    );
    judge(text, [{ lid: "" }], [{ lid: "", cork: "" }]);
    expect(parseSpec(text).requirements.map(({ enforcement }) => enforcement)).toEqual([
      "compiled",
      "unenforced",
    ]);
  });

  test("the definition of the document, to which the root links", () => {
    const withDefinition = (sentence: string) =>
      `# Boxes\n\n## Packing List\n\nA packing list (PL) is a file. ${sentence}\n\n## Box Object\n\nThe root of a [list](#packing-list).\n\n${tableHead}\n${rows}`;
    const demand = "MUST contain at least one lid field or a cork field.";
    judge(withDefinition(`A PL names a box, and ${demand}`), [{ cork: "" }], [{}]);
    judge(withDefinition(`A packing list for glass ${demand}`), [{}], []);
  });

  test("a version number, whose section gives its form", () => {
    const row =
      "v | `string` | It MUST be the [version number](#versions) of the Shop Format that the file uses.";
    judge(
      shopSpec([row], "## Versions\n\nThey are `major`.`minor`.`patch`."),
      [{ name: "", v: "1.0.2" }],
      [{ name: "", v: "1.0" }],
    );
    judge(shopSpec([row], "## Versions\n\nThey are years."), [{ name: "", v: "2030" }], []);
  });

  test("a text that lets all URLs be relative", () => {
    const row = "home | `string` | It MUST be a URL.";
    judge(
      shopSpec([row], "## Links\n\nAll fields that are URLs **MAY** be\n[relative](#links)."),
      [{ name: "", home: "a/b" }],
      [],
    );
    judge(shopSpec([row]), [], [{ name: "", home: "a/b" }]);
  });
});

test("a second exclusion in a row holds too", () => {
  const exclusions = "It MUST NOT appear together with `b`. It MUST NOT appear together with `c`.";
  const text = box(
    table("Field Name | Type | Description", `a | Any | ${exclusions}`, "b | Any | B.", "c | Any | C."),
  );
  expect(
    judge(
      text,
      [{ b: 1, c: 1 }],
      [
        { a: 1, b: 1 },
        { a: 1, c: 1 },
      ],
    ),
  ).toEqual([]);
});

test.each([
  [["f | `integer` | ‸It MUST match `^a$`."], "", "constraint-misfit"],
  [["f | [`string`] | ‸It MUST be a URL."], "", "constraint-misfit"],
  [["f | `integer` | It MUST be at least 5. ‸It MUST be at most 2."], "", "constraint-misfit"],
  [["f | Any | **REQUIRED**. ‸It MUST NOT appear together with `name`."], "", "constraint-misfit"],
  [["f | `integer` | Defaults to `1`. ‸Defaults to `2`."], "", "constraint-misfit"],
  [["f | ‸{expression} | Text."], "", "table-unread"],
  [["f | `string` ‸(date) | Text."], "", "table-unread"],
  [["f | Map[`string`, `string`]‸] | Text."], "", "table-unread"],
  [[], `## Till Object\n\n‸${table("Name | Type", "a | Any")}`, "table-unread"],
  [["f | [‸Till](#till-object) | Text."], "## Till Object\n\nText.", "table-unread"],
  [["f | Any | Text."], "### Fields for use with `name`\n\n‸`f` MUST be present.", "constraint-misfit"],
  [[], "‸This object MAY carry [extensions](#shop-format).", "table-unread"],
  [[], `## Extras\n\n‸${patterned("^x- | Any | Text.")}`, "table-unread"],
  [
    [],
    `‸## Tills\n\n${table("Field Name | Type | Since | Description", "a | Any | 1 | Text.")}`,
    "table-unread",
  ],
  [[], `‸${table("Field Name | Description", "a | Text.")}`, "table-unread"],
  [[], "‸<table><tr><th>Field Name</th></tr></table>", "table-unread"],
  [[], "‸size | `integer` | Cut off from its table.", "table-unread"],
])("%s %s is a warning at its place", (rows, rest, rule) => {
  const { text, position } = withCaret(shopSpec(rows, rest));
  expect(parseSpec(text).problems).toMatchObject([{ ...position, rule, severity: "warning" }]);
});

test("a sentence that was read in one text is read anew where its field differs", () => {
  const withType = (type: string) => shopSpec([`f | ${type} | It MUST NOT be empty.`]);
  parseSpec(withType("`string`")).requirements[1]?.constraints?.pop();
  judge(withType("`string`"), [{ name: "", f: "a" }], [{ name: "", f: "" }]);
  judge(withType("[`string`]"), [{ name: "", f: [""] }], [{ name: "", f: [] }]);
});

test("allowed values leave an object alone that the type also allows", () => {
  const text = shopSpec(['f | `string` \\| [Shop](#shop-object) | Valid values are `"a"`, `"b"`.']);
  const warn = vi.spyOn(console, "warn");
  judge(
    text,
    [
      { name: "", f: "a" },
      { name: "", f: { name: "" } },
    ],
    [{ name: "", f: "c" }],
  );
  expect(warn).not.toHaveBeenCalled();
});

test("keys in an object's section are those of all its maps, unless the sentence limits them", () => {
  const withSentence = (opening: string) =>
    shopSpec(
      ["a | Map[`string`, Any] | A.", "b | Map[`string`, Any] | B."],
      `${opening} MUST match \`^[a-z]+$\`.`,
    );
  const [inA, inB] = [
    { name: "", a: { X: 1 } },
    { name: "", b: { X: 1 } },
  ];
  judge(withSentence("All keys"), [{ name: "", a: { x: 1 } }], [inA, inB]);
  judge(withSentence("Some keys"), [inA, inB], []);
});
