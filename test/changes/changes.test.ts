import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compareSpecs } from "../../src/changes/changes.js";
import { packagePath } from "../../src/package/package-path.js";
import { parseSpec } from "../../src/spec/parse.js";
import { bookRow, edited, requireYear, smallSpec } from "./small-spec.js";

type Edit = [string, string];

function between(old: string, current: string) {
  const { changes, undecided } = compareSpecs(parseSpec(old), parseSpec(current));
  return [
    ...changes.map(({ bump, action, subject, anchor }) => `${bump} ${action} ${subject} #${anchor}`),
    ...undecided.map(({ anchor }) => `undecided #${anchor}`),
  ];
}

const after = (...edits: Edit[]) => between(smallSpec, edited(smallSpec, ...edits));
const undoing = (...edits: Edit[]) => between(edited(smallSpec, ...edits), smallSpec);

const inBook = (text: string): Edit => ["## Reading", `${text}\n\n## Reading`];
const unique = "Two books of one shelf MUST NOT have the same `title`.";
const coverObject = inBook(`## Cover Object

Field Name | Type | Description
--- | --- | ---
<a name="cover-colour"></a>colour | \`string\` | **REQUIRED**. It MUST NOT be empty.

<a name="cover-dark"></a>A cover MUST be dark.`);

describe("one edit is one change, and so is undoing it", () => {
  test.each<[string, Edit, string, string]>([
    [
      "an optional field",
      bookRow("isbn", "`string`", "It MUST NOT be empty."),
      "minor added field #book-isbn",
      "major removed field #book-isbn",
    ],
    [
      "a REQUIRED field",
      bookRow("isbn", "`string`", "**REQUIRED**."),
      "major added field #book-isbn",
      "major removed field #book-isbn",
    ],
    [
      "a field made REQUIRED",
      requireYear,
      "major altered field #book-year",
      "minor altered field #book-year",
    ],
    [
      "a field made RECOMMENDED",
      ["When it", "**RECOMMENDED**. When it"],
      "minor altered field #book-year",
      "minor altered field #book-year",
    ],
    [
      "a default",
      ['to `"title"`', 'to `"year"`'],
      "minor altered field #shelf-order",
      "minor altered field #shelf-order",
    ],
    [
      "a value",
      ['`"year"` |', '`"year"` \\| `"size"` |'],
      "minor altered field #shelf-order",
      "major altered field #shelf-order",
    ],
    [
      "a wider type",
      ["`integer`", "`number`"],
      "minor altered field #book-year",
      "major altered field #book-year",
    ],
    [
      "another type",
      ["`integer`", "`boolean`"],
      "major altered field #book-year",
      "major altered field #book-year",
    ],
    [
      "an alternative to an object",
      ["(#book-object) | The pick", "(#book-object) \\| `string` | The pick"],
      "minor altered field #shelf-pick",
      "major altered field #shelf-pick",
    ],
    [
      "a fixed phrase made a MUST",
      ["SHOULD be a URL", "MUST be a URL"],
      "major altered field #book-site",
      "minor altered field #book-site",
    ],
    [
      "a fixed phrase",
      ["is called.", "is called. It MUST NOT be empty."],
      "major altered field #shelf-name",
      "minor altered field #shelf-name",
    ],
    [
      "a phrase that no schema holds",
      ["printed.", "printed. It MUST NOT be empty."],
      "major added requirement #book-year",
      "minor removed requirement #book-year",
    ],
    [
      "an exclusion",
      ["printed.", "printed. It MUST NOT appear together with `site`."],
      "major altered object #book-object",
      "minor altered object #book-object",
    ],
    [
      "a rule for the keys of two maps",
      ["- <a", '- <a name="keys"></a>All keys MUST match `^[a-z]+$`.\n- <a'],
      "major altered field #keys",
      "minor altered field #keys",
    ],
    [
      "an open object",
      inBook("This object is open."),
      "minor altered object #book-object",
      "major altered object #book-object",
    ],
    [
      "a MUST",
      inBook('<a name="thin"></a>A book MUST be thin.'),
      "major added requirement #thin",
      "minor removed requirement #thin",
    ],
    [
      "a MAY",
      inBook('<a name="thin"></a>A book MAY be thin.'),
      "minor added requirement #thin",
      "minor removed requirement #thin",
    ],
    [
      "a SHOULD made a MUST",
      ["SHOULD hold", "MUST hold"],
      "major altered requirement #shelf-short",
      "minor altered requirement #shelf-short",
    ],
    [
      "a MUST reversed",
      ["MUST keep", "MUST NOT keep"],
      "major altered requirement #reading",
      "major altered requirement #reading",
    ],
    [
      "a MUST on another party",
      ["A tool MUST", "A service MUST"],
      "major altered requirement #reading",
      "major altered requirement #reading",
    ],
    [
      "a reworded MUST",
      [unique, "Each `title` MUST be unique."],
      "undecided #title-unique",
      "undecided #title-unique",
    ],
    [
      "a reworded MUST with no anchor",
      ["keep the books in their order", "keep the order of the books"],
      "undecided #reading",
      "undecided #reading",
    ],
    [
      "a renamed anchor",
      ['"title-unique"', '"one-title"'],
      "patch altered requirement #one-title",
      "patch altered requirement #title-unique",
    ],
    [
      "a re-wrapped MUST",
      ["MUST NOT have", "MUST\n  NOT have"],
      "patch altered text #",
      "patch altered text #",
    ],
    [
      "reordered values",
      ['`"title"` \\| `"year"`', '`"year"` \\| `"title"`'],
      "patch altered text #",
      "patch altered text #",
    ],
    [
      "a description",
      ["When it was", "The year it was"],
      "patch altered text #book-year",
      "patch altered text #book-year",
    ],
    [
      "an explanation",
      ["One book.", "A single book."],
      "patch altered text #book-object",
      "patch altered text #book-object",
    ],
    [
      "a section",
      inBook("## History\n\nShelves are old."),
      "patch added text #history",
      "patch removed text #history",
    ],
    [
      "an unreadable type",
      ["(#book-object)] |", "(#book-object) |"],
      "patch altered field #shelf-books",
      "patch altered field #shelf-books",
    ],
  ])("%s", (_name, edit, done, undone) => {
    expect(after(edit)).toEqual([done]);
    expect(undoing(edit)).toEqual([undone]);
  });
});

test("the same text needs no release, whatever its line ends", () => {
  const crlf = parseSpec(smallSpec.replaceAll("\n", "\r\n"));
  expect(compareSpecs(parseSpec(smallSpec), crlf)).toEqual({ bump: "none", changes: [], undecided: [] });
});

test("a new object brings its own MUSTs, and takes them with it", () => {
  expect(after(coverObject)).toEqual([
    "minor added object #cover-object",
    "minor added requirement #cover-dark",
  ]);
  expect(undoing(coverObject)).toEqual(["major removed object #cover-object"]);
});

test("a MUST about a new field is minor, unless it reaches documents without the field", () => {
  const row = bookRow("isbn", "`string`", "A tool MUST show it.");
  expect(after(row, inBook('<a name="sum"></a>The `isbn` MUST have a right checksum.'))).toEqual([
    "minor added field #book-isbn",
    "minor added requirement #book-isbn",
    "minor added requirement #sum",
  ]);
  for (const rule of ["A book without `isbn` MUST have a `year`.", "A book MUST have an `isbn`."]) {
    expect(after(row, inBook(`<a name="sum"></a>${rule}`))[0]).toMatch(/^major /);
  }
});

test("a new field of an open object is minor", () => {
  const open = edited(smallSpec, inBook("This object is open."));
  expect(between(open, edited(open, bookRow("isbn", "`string`", "")))).toEqual([
    "minor added field #book-isbn",
  ]);
});

test("a moved requirement is a patch", () => {
  const rule = "A tool MUST keep the books in their order.";
  expect(after([rule, ""], ["One book.", `One book. ${rule}`])).toEqual([
    "patch altered requirement #book-object",
  ]);
});

test("a sentence that goes to another row is a new rule for that field", () => {
  const ruleAfter = (words: string) => edited(smallSpec, [words, `${words} It MUST be unique.`]);
  expect(between(ruleAfter("printed."), ruleAfter("is called."))).toEqual([
    "major added requirement #shelf-name",
    "minor removed requirement #book-year",
  ]);
});

test("a second MUST in a sentence is new, and splitting that sentence adds none", () => {
  const joined = edited(smallSpec, ["their order.", "their order, and MUST show each year."]);
  const split = edited(joined, [", and MUST", ". A tool MUST"]);
  expect(between(smallSpec, joined)[0]).toBe("major added requirement #reading");
  expect(compareSpecs(parseSpec(joined), parseSpec(split)).bump).toBe("patch");
});

test("a MUST with another number is not passed as wording", () => {
  const limit = (pages: number) => edited(smallSpec, inBook(`A book MUST have at most ${pages} pages.`));
  expect(between(limit(900), limit(500))).toEqual(["major altered requirement #book-object"]);
});

test("a keyword that only describes something is no new rule", () => {
  expect(after(["same `title`", "same REQUIRED `title`"])).toEqual(["undecided #title-unique"]);
});

test("a mark that moves from the name cell to the description changes nothing", () => {
  const astray: Edit = ["name | `string` | **REQUIRED**.", "**REQUIRED** name | `string` |"];
  expect(undoing(astray)).toEqual(["patch altered text #"]);
});

test("a renamed object is the same object", () => {
  const renamed = smallSpec
    .replaceAll("Book Object", "Volume Object")
    .replaceAll("#book-object", "#volume-object");
  expect(between(smallSpec, renamed)).toEqual(["patch altered object #volume-object"]);
});

test("what the engine cannot decide is major", () => {
  const matching = (pattern: string) =>
    edited(smallSpec, ["is called.", `is called. It MUST match \`${pattern}\`.`]);
  expect(between(matching("^(a+)\\1$"), matching("^(a+)\\1b?$"))).toEqual([
    "major altered field #shelf-name",
  ]);
});

test("in our own text, dropping any one rule or extension point gets its bump", () => {
  const text = readFileSync(packagePath("spec.md"), "utf8");
  const spec = parseSpec(text);
  const lines = text.match(/^(?:- <a name=.*|<a name=.*MAY carry \[extensions\]\S*)$/gm) ?? [];
  expect(lines.length).toBeGreaterThan(30);
  for (const line of lines.filter((_line, index) => index % 4 === 0)) {
    const { changes } = compareSpecs(spec, parseSpec(edited(text, [`${line}\n`, ""])));
    const bumps = new Set(changes.map(({ bump }) => bump).filter((bump) => bump !== "patch"));
    expect([...bumps], line).toEqual([line.includes("MAY carry") ? "major" : "minor"]);
  }
});

test("a semantic version is named in words, not by its pattern", () => {
  const withMajor = (major: number) =>
    parseSpec(
      edited(
        smallSpec,
        bookRow("print", "`string`", `It MUST be a semantic version with major version ${major}.`),
      ),
    );
  expect(compareSpecs(withMajor(1), withMajor(2)).changes.map(({ message }) => message)).toEqual([
    "`print` of the Book Object refuses values that it accepted: it is now `string` (a semantic version with major version 2), and was `string` (a semantic version with major version 1).",
  ]);
});
