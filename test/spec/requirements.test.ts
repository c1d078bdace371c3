import { expect, test } from "vitest";
import { parseSpec } from "../../src/spec/parse.js";
import { ourSpec, shopSpec, withCaret } from "../support/spec.js";

const requirementsOf = (text: string) => parseSpec(`# Title\n\n${text}\n`).requirements;

test.each([
  ["A name MUST NOT be blank.", "MUST NOT", "documents"],
  ["A name MUST  NOT be long.", "MUST NOT", "documents"],
  ["A tool that reads it SHALL stop.", "MUST", "tools"],
  ["When asked, a service MAY refuse.", "MAY", "services"],
  ["A service's name SHOULD be short.", "SHOULD", "documents"],
  ["A key MAY repeat, but MUST be quoted.", "MUST", "documents"],
  ["Blank names are NOT\nRECOMMENDED.", "SHOULD NOT", "documents"],
])("%s", (sentence, level, binds) => {
  expect(requirementsOf(sentence)).toMatchObject([{ level, binds, text: sentence.replace("\n", " ") }]);
});

test("a keyword in quotation marks or code demands nothing", () => {
  expect(requirementsOf('The words "MUST", "MAY" and `SHOULD`.\n\n```\nMUST\n```')).toEqual([]);
});

test("a sentence has the nearest anchor before it in its paragraph, or else its heading's", () => {
  const text = 'It MAY go, e.g. Home. <a name="one"></a>It MUST be `a. B`. <a id="two"></a>It SHOULD end.';
  expect(requirementsOf(text)).toMatchObject([
    { anchor: "title", hasOwnAnchor: false, text: "It MAY go, e.g. Home." },
    { anchor: "one", hasOwnAnchor: true, text: "It MUST be `a. B`." },
    { anchor: "two" },
  ]);
});

test("a row's mark and sentences share its anchor", () => {
  const row = '<a name="shop-id"></a>id | `string` | **RECOMMENDED**. Its id. It MUST NOT be empty.';
  expect(parseSpec(shopSpec([row])).requirements.slice(1)).toMatchObject([
    { anchor: "shop-id", field: "id", level: "SHOULD", text: "The field `id` is RECOMMENDED." },
    { anchor: "shop-id", field: "id", level: "MUST NOT" },
  ]);
});

test("a statement knows its place, past markup and escapes", () => {
  const { text, position } = withCaret("> - One \\* [two](#x) &amp;\n>   `three`. ‸It MUST be.");
  expect(parseSpec(text).requirements[0]?.position).toEqual(position);
});

test("each statement of spec.md has an anchor of its own, and no two outside a row share one", () => {
  const { requirements, problems } = parseSpec(ourSpec);
  const anchors = requirements.filter(({ field }) => !field).map(({ anchor }) => anchor);
  expect(problems).toEqual([]);
  expect(requirements.filter(({ hasOwnAnchor }) => !hasOwnAnchor)).toEqual([]);
  expect(anchors).toEqual([...new Set(anchors)]);
});

test("a sentence that ends in a colon includes its list", () => {
  const text = "A tool MUST do these:\n\n1. Open it\n   - with care\n2. Shut it.\n\nText.";
  expect(requirementsOf(text)).toMatchObject([
    {
      sentence: "A tool MUST do these:",
      text: "A tool MUST do these: Open it with care; Shut it.",
      list: ["Open it with care", "Shut it."],
      listLines: [5, 8],
    },
  ]);
});

test("so does one in a cell, whose list is HTML", () => {
  const row = 'size | `string` | It MUST be one of: <ul><li>`"s"`</li><li>`"m"`</li></ul> Text.';
  expect(parseSpec(shopSpec([row])).requirements[1]).toMatchObject({
    list: ['`"s"`', '`"m"`'],
    constraints: [{ predicate: { kind: "enum", values: ["m", "s"] } }],
  });
});

test("a keyword in raw HTML is a requirement", () => {
  const { text, position } = withCaret(
    '<table>\n<tr><td>Lid</td><td id="lid">‸It MUST <b>fit</b>.</td><td><code>MAY</code></td></tr>\n</table>',
  );
  expect(parseSpec(text).requirements).toMatchObject([{ anchor: "lid", text: "It MUST fit.", position }]);
});
