import { expect, it } from "vitest";
import { parseOutline } from "../../src/spec/outline.js";
import { termsOf } from "../../src/spec/term-uses.js";

const read = (text: string) => termsOf(parseOutline(text, "spec.md"));

function usesIn(text: string): string[] {
  return read(text).uses.map(({ prose, index, length, term }) => {
    return `${prose.text.slice(index, index + length)} > ${term.anchor}`;
  });
}

it.each([
  ["## Definitions\n\n### Lid\n\nA cover.", "Lid", "lid", "A cover."],
  ["## 2. Terms and Definitions\n\n#### Lid\n\nA <dfn>lid</dfn> covers.", "Lid", "lid", "A lid covers."],
  ["A <dfn>lid</dfn> covers.", "lid", "term-lid", "A lid covers."],
  ['A **<dfn id="top">lid</dfn>** covers.', "lid", "top", "A lid covers."],
  ['A <a name="top"></a>**lid** covers.', "lid", "top", "A lid covers."],
  ["## Glossary\n\n- **Lid:** a cover.", "Lid", "term-lid", "Lid: a cover."],
  ["## Terms\n\nTerm | Meaning\n--- | ---\nLid | A cover.", "Lid", "term-lid", "A cover."],
  ['## Terms\n\n<dl><dt id="top">Lid</dt><dd>A cover.</dd></dl>', "Lid", "top", "A cover."],
])("finds the term in %j", (text, ...expected) => {
  const found = read(text).terms.map(({ name, anchor, definition }) => [name, anchor, definition?.text]);
  expect(found).toEqual([expected]);
});

it("takes no other bold words for a term", () => {
  const text = 'A **lid**.\n\n<a name="a"></a>**Size.** Big.\n\n<a name="b"></a>**REQUIRED** here.';
  expect(read(text).terms).toEqual([]);
});

it("finds uses in either number, and leaves out code, other links, longer names and the definition", () => {
  const text = `## Terms

### Lid

A lid is a cover.

### Spare Lid

Another one.

## Lid Object

Field Name | Type | Description
--- | --- | ---
lid | \`string\` | Lids.

## Use

A Lid Object, spare
lids, \`lid\`, [a lid](#use), an eyelid, the Acme Lid.
`;
  expect(usesIn(text)).toEqual(["Lids > lid", "Lid Object > lid-object", "spare lids > spare-lid"]);
  expect(usesIn("A <dfn>lid</dfn>.\n\nSee [the top](#term-lid).")).toEqual(["the top > term-lid"]);
});

it("needs the capitals that a definition uses inside a sentence", () => {
  const text = "## Terms\n\n### Box\n\nThe word Box is a name.\n\n## Use\n\nA box in a Box.";
  expect(usesIn(text)).toEqual(["Box > box"]);
});
