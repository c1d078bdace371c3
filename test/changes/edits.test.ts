import { describe, expect, test } from "vitest";
import { compareTexts, ownText, verdictOn, withRule } from "./own-text.js";
import { edited } from "./small-spec.js";

const afterEdit = (from: string, to: string) => verdictOn(ownText, edited(ownText, [from, to]));
const betweenRules = (old: string, current: string) => verdictOn(withRule(old), withRule(current));
const steps = (...items: string[]) => items.map((item) => `\n1. ${item}`).join("");
const htmlTable = (...cells: string[]) =>
  `<table>\n${cells.map((cell) => `<tr><td>${cell}</td></tr>\n`).join("")}</table>`;

describe("undecided", () => {
  test.each([
    ["MUST ignore such", "MUST reject such", "reference-siblings-ignored"],
    [
      "anything in the target.",
      "anything in the target.\n  - Except in drafts.",
      "reference-siblings-ignored",
    ],
    [
      '<a name="reference-resolution">',
      'The next rule holds only for URLs.\n\n<a name="reference-resolution">',
      "reference-resolution",
    ],
    ["come before", "come after", "param-order"],
    ["method `rpc.discover`.", "method `rpc.describe`.", "discovery-method"],
    ["`result` only as a", "`result` as a", "notification-call"],
    ["that it does not know alone", "that it does know alone", "extension-opaque"],
    ["when it is given no value", "unless it is given no value", "server-variable-default-used"],
    ["4. If the value found", "4. Fold the case of each key.\n5. If the value found", "reference-resolution"],
    ["3. Percent-decode the", "3. Take the", "reference-resolution"],
    ["twice in one [map](#map)", "twice in one [map](#tag-object)", "map-key-unique"],
    [
      "[RFC 8259](https://www.rfc-editor.org/rfc/rfc8259)",
      "[RFC 7159](https://www.rfc-editor.org/rfc/rfc7159)",
      "document-json",
    ],
    ["rfc/rfc8259)", "rfc/rfc4627)", "document-json"],
    ["MUST ignore such keys;", "MUST NOT honour such keys;", "reference-siblings-ignored"],
    [
      "MUST be an [Error Object](#error-object)",
      "MUST be an [Error Object](#tag-object)",
      "example-pairing-error",
    ],
    ["A tool MUST ignore such keys;", "Such keys MUST be ignored;", "reference-siblings-ignored"],
  ])("%j to %j", (from, to, anchor) => {
    expect(afterEdit(from, to)).toBe(`patch #${anchor}`);
  });

  const following = "A tool MUST do the following:\n";
  test.each([
    ["a placeholder", "A tool MUST send List<Foo> here.", "A tool MUST send List<Bar> here."],
    ["a power", "A tool MUST read 2<sup>31</sup> keys.", "A tool MUST read 231 keys."],
    ["an exception after it", "A tool MUST sort.", "A tool MUST sort. This does not apply to drafts."],
    [
      "an exception in a footnote",
      "A tool MUST sort.",
      "A tool MUST sort.[^a]\n\n[^a]: Unless it is a draft.",
    ],
    ["a new step", following + steps("Read.", "Sort."), following + steps("Read.", "Check.", "Sort.")],
    ["a dropped step", following + steps("Read.", "Sort."), following + steps("Read.")],
    ["reordered steps", following + steps("Read.", "Sort."), following + steps("Sort.", "Read.")],
    ["a nested step", following + steps("Read:\n   - keys"), following + steps("Read:\n   - values")],
    [
      "steps after a full stop",
      `A tool MUST take the steps below.\n${steps("Read.")}`,
      `A tool MUST take the steps below.\n${steps("Sort.")}`,
    ],
    [
      "an introduced grammar",
      'A tool MUST accept:\n\n```abnf\na = "b"\n```',
      "A tool MUST accept:\n\n```abnf\na = b\n```",
    ],
    [
      "an introduced table",
      "A tool MUST map:\n\nA | B\n--- | ---\nx | y",
      "A tool MUST map:\n\nA | B\n--- | ---\nx | z",
    ],
    [
      "an introduced HTML list",
      "A tool MUST:\n\n<ul><li>read</li></ul>",
      "A tool MUST:\n\n<ul><li>sort</li></ul>",
    ],
    [
      "steps after a comment",
      `${following}\n<!-- steps -->\n${steps("Read.")}`,
      `${following}\n<!-- steps -->\n${steps("Sort.")}`,
    ],
    [
      "steps after a lead-in",
      `A tool MUST take steps. They are:\n${steps("Read.")}`,
      `A tool MUST take steps. They are:\n${steps("Sort.")}`,
    ],
    ["an array in prose", "A tool MUST send [1].", "A tool MUST send [2]."],
    ["quotation marks in code", 'A tool MUST send `"1"`.', "A tool MUST send `1`."],
    ["the case of a name", "A tool MUST send GET.", "A tool MUST send get."],
    ["a comma", "A tool MUST drop keys that are long.", "A tool MUST drop keys, that are long."],
    ["a sign", "A tool MUST keep sizes < 5.", "A tool MUST keep sizes > 5."],
    ["a struck word", "A tool MUST send only keys.", "A tool MUST send ~~only~~ keys."],
    ["a step to go to", "A tool MUST go on at step 2.", "A tool MUST go on at step 3."],
    [
      "a section of a standard",
      "A tool MUST obey Section 4.2 of RFC 3986.",
      "A tool MUST obey Section 4.3 of RFC 3986.",
    ],
    ["the version of something else", "A tool MUST speak TOML 1.0.0.", "A tool MUST speak TOML 1.1.0."],
    [
      "a link that only points",
      "A tool MUST know [these](https://example.org/a).",
      "A tool MUST know [these](https://example.org/b).",
    ],
  ])("%s", (_name, old, current) => {
    expect(betweenRules(old, current)).toBe("patch #added");
  });

  test.each([
    ["an HTML table", htmlTable("A tool MUST sort keys."), htmlTable("A tool MUST drop keys.")],
    [
      "an HTML cell with a list",
      htmlTable("A tool MUST:<ol><li>read</li></ol>"),
      htmlTable("A tool MUST:<ol><li>read</li><li>sort</li></ol>"),
    ],
    [
      "a list with a condition",
      "If a key is long:\n\n- A tool MUST stop.",
      "If a key is short:\n\n- A tool MUST stop.",
    ],
    [
      "a row with a label",
      "| Key | Rule |\n| - | - |\n| long | A tool MUST stop. |",
      "| Key | Rule |\n| - | - |\n| short | A tool MUST stop. |",
    ],
  ])("in %s", (_name, old, current) => {
    expect(betweenRules(old, current)).toBe("patch #specification-extensions");
  });

  test("a rule about `name` that moves to another object with that field", () => {
    const under = (start: string) =>
      edited(ownText, [start, `<a name="a"></a>The \`name\` MUST be apt.\n\n${start}`]);
    expect(verdictOn(under("Identifies a licence."), under("How to reach the people"))).toBe("patch #a");
  });

  test("is given word by word", () => {
    const { changes, undecided } = compareTexts(
      withRule("A tool MUST sort keys."),
      withRule("A tool MUST drop keys."),
    );
    expect(changes).toEqual([]);
    expect(undecided).toEqual([
      {
        anchor: "added",
        message: "A MUST is reworded: A tool MUST [-sort-] {+drop+} keys.",
        words: [
          { kind: "same", text: "A tool MUST" },
          { kind: "removed", text: "sort" },
          { kind: "added", text: "drop" },
          { kind: "same", text: "keys." },
        ],
      },
    ]);
  });
});

describe("harmless", () => {
  test.each([
    ["MUST ignore such", "SHALL ignore such"],
    ["MUST NOT come before", "SHALL NOT\n  come *before*"],
    ["MUST ignore such", "is REQUIRED to ignore such"],
    ["MUST ignore such keys", "**MUST** ignore [such keys](#reference-siblings)"],
    ["the method's `paramStructure`.", "the method’s paramStructure."],
    ["come before a mandatory one", "come before a “mandatory” one"],
    ["Two methods of one document", "2 methods of 1 document"],
    ["https://www.rfc-editor.org/rfc/rfc8259", "https://datatracker.ietf.org/doc/html/rfc8259"],
    ["be a [reference](#reference-object)", "be a [reference](#references)"],
    ["in the target.", "in the target. *(Not machine-checkable: it is about tools.)*"],
  ])("%j to %j", (from, to) => {
    expect(afterEdit(from, to)).toBe("patch");
  });

  const note = (label: string) => `[^${label}].\n\n[^${label}]: As ever`;
  test.each([
    ["as Section 4.2 says", "as Section 4.3 says"],
    ["as §4.2 and Appendix A say", "as Section 5 and Appendix B say"],
    ["as [Section 4.2](#map) says", "as [Section 4.3](#url) says"],
    ["after 1000 keys", "after 1,000 keys"],
    ["after 1,000 keys", "after one thousand keys"],
    ["after 125 keys", "after a hundred and twenty-five keys"],
    ["after 2000000 keys", "after 2 million keys"],
    [`there${note("1")}`, `there${note("2")}`],
    ["there<sup>1</sup>", "there<sup>2</sup>"],
    ["there¹", "there²"],
    ["there [1] at once", "there [2] at once"],
    ["(see note 1)", "(see note 2)"],
    [`by:\n${steps("Reading;", "Sorting")}`, "by:\n\n- reading\n- sorting"],
  ])("A tool MUST stop %j, to %j", (old, current) => {
    expect(betweenRules(`A tool MUST stop ${old}.`, `A tool MUST stop ${current}.`)).toBe("patch");
  });

  test.each(['"**$1**"', "**$1**", "`$1`"])(
    "each quoted keyword, the paragraph of BCP 14 included, as %s",
    (form) => {
      const restyled = ownText.replace(
        /"((?:MUST|SHALL|SHOULD|NOT|REQUIRED|RECOMMENDED|MAY|OPTIONAL)[A-Z ]*)"/g,
        form,
      );
      expect([verdictOn(ownText, restyled), verdictOn(restyled, ownText)]).toEqual(["patch", "patch"]);
    },
  );

  test("the version that the text gives itself", () => {
    const at = (version: string) =>
      edited(withRule(`A tool MUST know [version ${version}](https://example.org/${version}).`), [
        "<!-- version -->",
        `Version ${version}`,
      ]);
    expect(verdictOn(at("3.0.3"), at("3.0.4"))).toBe("patch");
    // A release stamps the examples, so they are first set back to the line that the rules name.
    const unstamped = ownText.replace(/"openrpc": "[\d.]+"/g, '"openrpc": "1.4.0"');
    expect(verdictOn(unstamped, unstamped.replace(/\b1\.4\.(\d)/g, "1.5.$1"))).toBe("patch");
  });

  test("a moved requirement", () => {
    const [line = ""] = /- <a name="param-order">.*\n/.exec(ownText) ?? [];
    const next = '- <a name="call-structure">';
    expect(verdictOn(ownText, edited(ownText, [line, ""], [next, line + next]))).toBe("patch");
  });

  test("a link that follows its section to a new title", () => {
    const renamed = ownText.replace("### Map\n", "### Dictionary\n").replaceAll("(#map)", "(#dictionary)");
    expect(verdictOn(ownText, renamed)).toBe("patch");
  });
});

describe("shown to matter", () => {
  test.each([
    ["A tool MUST stop after 1,000 keys.", "A tool MUST stop after two thousand keys.", "major"],
    ["A tool MUST draw a table 5 wide.", "A tool MUST draw a table 6 wide.", "major"],
    ["A tool MUST send -1.", "A tool MUST send 1.", "major"],
    ["A tool SHOULD stop after 10 keys.", "A tool SHOULD stop after 20 keys.", "minor"],
    ["A tool MUST NOT sort keys.", "A tool MUST sort keys.", "major"],
    ["A tool SHOULD sort keys.", "A tool SHALL sort keys.", "major"],
    ["A tool MUST sort keys.", "A tool MAY sort keys.", "minor"],
    [htmlTable("Keys"), htmlTable("Keys", "A tool <b>MUST</b> sort them."), "major"],
  ])("%j to %j is %s", (old, current, bump) => {
    expect(betweenRules(old, current)).toBe(bump);
  });
});

test.each([
  ["SHOULD look for `openrpc.json`", "SHOULD ask for `openrpc.json`", "SHOULD [-look-] {+ask+} for"],
  ["the list replaces the", "the list extends the", "the list [-replaces-] {+extends+} the"],
  ["Any omissible one can be", "No omissible one can be", "[-Any-] {+No+} omissible one"],
  ['"0" / %x31-39', '"0" / %x32-39', "[-%x31-39-] {+%x32-39+}"],
])("an edit outside a MUST is a patch that is listed word by word: %j", (from, to, marked) => {
  expect(compareTexts(ownText, edited(ownText, [from, to]))).toMatchObject({
    changes: [{ bump: "patch", message: expect.stringContaining(marked) }],
    undecided: [],
  });
});
