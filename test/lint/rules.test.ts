import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { commit, scratch, writeFiles } from "../support/scratch.js";
import { brief, expectMarked } from "./marked.js";

const header = "Field Name | Type | Description\n--- | --- | ---";
const spec = (row: string, rest = "") => `# Pets

## Root Object

${header}
pets | [[Pet](#pet-object) \\| [Reference](#reference-object)] | The pets.
${row}

${rest}

## Pet Object

${header}
<a name="pet-name"></a>name | \`string\` | **REQUIRED**. Its name.

## Reference Object

${header}
<a name="ref"></a>$ref | \`string\` | **REQUIRED**. An address.
`;
const json = (text: string, info = "") => spec("", `\`\`\`json${info}\n${text}\n\`\`\``);

test.each([
  ["a plain row", spec("age | `integer` | Defaults to `3`.")],
  ["table-brackets", spec("a | ‸[`string` | A.")],
  ["table-brackets", spec("").replace("| [[Pet]", "| ‸[[Pet]").replace(")] |", ") |")],
  ["table-unknown-type", spec("a | `‸strng` | A.")],
  ["table-unknown-type", spec("").replace("[Pet](#pet-object)", "[‸Pet](#pet-objet)")],
  ["table-cell-count", spec("a | `string` | A | ‸B.")],
  ["table-cell-count", "| a | b |\n| - | - |\n| ‸1 |\n"],
  ["table-repeated-field", spec("‸pets | `string` | A.")],
  ["table-required-in-name", spec('<a name="a"></a>a **‸REQUIRED** | `string` | A.')],
  ["table-mark", spec('<a name="a"></a>a | `string` | ‸REQUIRED. A.')],
  ["table-mark", spec('<a name="a"></a>a | `string` | An age. **‸NOT RECOMMENDED**.')],
  [
    "a keyword in a sentence",
    spec('<a name="a"></a>a | `string` | REQUIRED if `pets` is absent. `REQUIRED`.'),
  ],
  ["table-stray-row", spec("", `‸### Toy object\n\n${header}\nsize | \`integer\` | A.`)],
  ["table-header", spec("", "## Toy Object\n\n‸Part | Type | Description\n--- | --- | ---\na | b | c")],
  ["link-file", '<p>‸<a title="1 > 0" href="lost.md">a</a> <a href="other&#32;page.md">b</a></p>'],
  ["link-file", `<a title=' href="lost.md"'>a</a> <!-- <img src="lost.png"> --> ‸<IMG SRC=lost.png>`],
  ["table-phrase", spec('<a name="a"></a>a | `string` | ‸It MUST match `(`.')],
  ["table-stray-row", spec("", '<a name="a"></a>‸a | `string` | A.')],
  ["table-default", spec("a | `boolean` | A. Defaults to ‸`3`.")],
  ["table-unused-object", spec("", `‸## Lone Object\n\n${header}\nnext | [Lone](#lone-object) | A.`)],
  ["example-json", json('{\n  "pets": []‸,\n}')],
  ["example-json", '- a\n\n  ```json\n  { "a": ‸b }\n  ```\n'],
  ["example-valid", json('{ "pets": [\n  { "$ref": "#" },\n  { "name": ‸3 }\n] }')],
  ["example-valid", json('{ "name": "a", ‸"nme": 1 }', " object=pet-object")],
  ["example-valid", json("{}", " object=pet").replace("```json", "‸```json")],
  ["an example of no object", json('{ "a": 1 }', " object=none")],
  ["requirement-anchor", spec("", '‸A pet MAY eat. A tool MUST run.\n\n<a name="b"></a>A pet MAY nap.')],
  ["anchor-repeated", '# A <a name="a"></a>\n\n‸<a name="a"></a> and <a id="b"></a> ‸<a name="b"></a>'],
  ["link-fragment", '# Über\n\n[a](#über) [b](#top) ‸[c](#no)\n‸<a href="#gone">d</a>'],
  ["link-fragment", "[a](other%20page.md#there) ‸[b](other%20page.md#here) [c](https://example.org/#x)"],
  ["link-file", "[a](other%20page.md?x) ‸[b](lost.md#x) ‸![c](lost.png) [d](mailto:a@example.org) [e](.)"],
  ["term-repeated", "A <dfn>lid</dfn>.\n\nThe <dfn>‸Lids</dfn>.\n\nA lid."],
  ["term-unused", "# Terms\n\n‸## Lid\n\nA lid.\n\n## Box\n\n## Jar\n\n# Use\n\nBoxes, [it](#jar), `lid`."],
  ["block-unrendered", "‸$$\na^2\n$$\n\n- ‸```math\n  a\n  ```\n\nIt costs $$ or $5."],
])("%s (%#)", (rule, text) => expectMarked(rule, text, { "other page.md": "# There\n" }));

test("an anchor of the last release has to stay", async () => {
  const cwd = scratch();
  commit(cwd, { "spec.md": "# A\n\n## Oldest\n" }, { tag: "1.9.0" });
  commit(cwd, { "spec.md": "# A\n\n## B\n\n## Old\n" }, { tag: "v1.10.0" });
  writeFiles(cwd, { "spec.md": "# A\n\n## B\n\n## New\n" });
  const findings = await lint([], { cwd });
  expect(brief(findings)).toEqual(["3:1 anchor-vanished"]);
  expect(findings[0].message).toContain('<a name="old"></a>');
  writeFiles(cwd, { "spec.md": '# A\n\n## B\n\n<a name="old"></a>\n\n## New\n' });
  expect(await lint([], { cwd })).toEqual([]);
});
