import { Parser } from "htmlparser2";
import { describe, expect, it } from "vitest";
import { anchorsIn } from "../../src/spec/anchors.js";
import { alertOf } from "../../src/spec/gfm/block-markers.js";
import { splitFootnotes } from "../../src/spec/gfm/footnotes.js";
import { allProseOf } from "../../src/spec/html-prose.js";
import { markdown, tokenize } from "../../src/spec/markdown.js";
import { parseOutline } from "../../src/spec/outline.js";
import type { Prose } from "../../src/spec/prose.js";
import { readHtml, tagsIn } from "../../src/spec/raw-html.js";

function proseOf(text: string): Prose[] {
  const outline = parseOutline(text, "spec.md");
  return outline.sections.flatMap((section) => allProseOf(section, outline));
}

const textsOf = (text: string): string[] => proseOf(text).map((prose) => prose.text.trim());

describe("footnotes", () => {
  it("keeps each note's text, and numbers the notes by their first reference", () => {
    const text =
      "A lid.[^Lid] A box.[^1] The lid.[^lid]\n\n[^1]: Square.\n[^lid]: Hinged.\n[^spare]: Unused.\n";
    const { body, notes } = splitFootnotes(tokenize(text));
    expect(body).toHaveLength(3);
    expect(notes.map(({ number, references, tokens }) => [number, references, tokens[1]?.content])).toEqual([
      [1, 2, "Hinged."],
      [2, 1, "Square."],
      [undefined, 0, "Unused."],
    ]);
    expect(textsOf(text)).toEqual(["A lid. A box. The lid.", "Square.", "Hinged.", "Unused."]);
  });

  it("leaves alone what GitHub does not take for a note", () => {
    expect(textsOf("Any of [^a-z], or x^[2].")).toEqual(["Any of [^a-z], or x^[2]."]);
  });
});

describe("alerts and tasks", () => {
  it.each([
    ["> [!NOTE]\n> Mind it.", "note", ["Mind it."]],
    ["> [!warning]\n>\n> Mind it.", "warning", ["Mind it."]],
    ["> [!NOTE] Mind it.", undefined, ["[!NOTE] Mind it."]],
    ["> [!NOTE]", undefined, ["[!NOTE]"]],
    ["> [!ASIDE]\n> Mind it.", undefined, ["[!ASIDE] Mind it."]],
  ])("reads %j", (text, kind, texts) => {
    expect(tokenize(text).map(alertOf)[0]).toBe(kind);
    expect(textsOf(text)).toEqual(texts);
  });

  it("gives a task its box", () => {
    const firsts = proseOf("- [x] Done\n- [ ] Open\n- [y] Other").map(({ pieces }) => pieces[0]?.token);
    expect(firsts.map((token) => `${token?.type} ${token?.info}`)).toEqual([
      "task_checkbox checked",
      "task_checkbox ",
      "text ",
    ]);
  });
});

describe("bare addresses", () => {
  it.each([
    ["See www.example.com/a_b_c.", ["http://www.example.com/a_b_c"]],
    [
      "(https://example.com/a_(b)), *www.example.org*",
      ["https://example.com/a_(b)", "http://www.example.org"],
    ],
    ["Ask first.last@example.com.", ["mailto:first.last@example.com"]],
    ["[www.example.com](#here) [https://example.com][]", ["#here", "https://example.com"]],
    ["`www.example.com` awww.no www. tool@1.2.3 <a href='#x'>www.example.com</a>", []],
  ])("links %j", (text, expected) => {
    const links = (tokenize(text)[1]?.children ?? []).filter(({ type }) => type === "link_open");
    expect(links.map((link) => link.attrGet("href"))).toEqual(expected);
  });
});

describe("emoji codes", () => {
  it("replaces known codes outside code and names", () => {
    const html = markdown().renderInline(":tada::+1: :nonesuch: :constructor: `:tada:` 12:100:5 urn:x: :-)");
    expect(html).toBe("🎉👍 :nonesuch: :constructor: <code>:tada:</code> 12:100:5 urn:x: :-)");
  });

  it("keeps the code in a heading's id", () => {
    expect(parseOutline("# :tada: News", "").sections[1]).toMatchObject({
      title: "🎉 News",
      anchor: "tada-news",
    });
  });
});

it.each([
  ["~a~ and ~~b~~ [~c~](#d)", '<s>a</s> and <s>b</s> <a href="#d"><s>c</s></a>'],
  ["~5 to ~10, ~/a, `~b~`, ~c~~", "~5 to ~10, ~/a, <code>~b~</code>, ~c~~"],
])("strikes out what GitHub does in %j", (text, html) => {
  expect(markdown().renderInline(text)).toBe(html);
});

describe("front matter", () => {
  it.each([
    "---\ntitle: A\n---",
    "---\ntitle: A\n...",
    "---\n# A comment\n\ntitle: A\n--- ",
    "---\n# Only a comment\n---",
    '---\n"a key": 1\n---',
    "---\n---",
    '+++\ntitle = "A"\n+++',
  ])("hides %j", (block) => {
    expect(tokenize(`${block}\n\nText.\n`).map(({ content }) => content)).toEqual(["", "Text.", ""]);
  });

  it("keeps the text between two rules", () => {
    expect(textsOf("---\n\n# Title\n\nIt reads as follows: so.\n\n---\n")).toHaveLength(2);
  });
});

describe("raw HTML", () => {
  it("gives each cell as prose", () => {
    const text =
      '<table><tr>\n<td id="a">It <b>MUST</b>\n   be <code>&lt;1</code>.<!-- No. --><td>Next<pre>MAY</pre>';
    const [cell, ...rest] = proseOf(text);
    expect([cell, ...rest].map((prose) => prose?.text)).toEqual(["It MUST be `<1`.", "Next"]);
    expect(cell && anchorsIn(cell)[0]?.id).toBe("a");
  });

  it.each([
    `<A HREF=x.md id='a>b' id="second" hidden>&lt;</a>`,
    '<!-- <img src="no"> --><!--><img\n src = "a&amp;b" alt=""/><br/>',
    '<!DOCTYPE html><?xml?><picture><source srcset="a.png 2x"></picture><x-y data-z=1>',
  ])("finds the tags that htmlparser2 finds in %j", (html) => {
    const expected: unknown[] = [];
    new Parser({ onopentag: (name, attributes) => expected.push([name, attributes]) }).end(html);
    expect(tagsIn(html).map(({ name, attributes }) => [name, Object.fromEntries(attributes)])).toEqual(
      expected,
    );
  });

  it.each(["a < b", "<https://example.com>", '<a href="never closed', "</b"])("takes %j for text", (html) => {
    expect(readHtml(html)).toMatchObject([{ kind: "text", text: html }]);
  });
});

it.each([
  "> [!NOTE]\n> It is HERE.",
  "- [x] It is HERE.",
  "A.[^1]\n\n[^1]: It is\n    HERE.",
  ":tada: www.example.com &amp; HERE",
  "> <table><tr><td>A &amp;\n>    b</td><td>HERE</td></tr></table>",
])("traces a word of %j back to the source", (text) => {
  const prose = proseOf(text).find((run) => run.text.includes("HERE"));
  const lines = text.split("\n");
  expect(prose?.positionAt(prose.text.indexOf("HERE"))).toEqual({
    line: lines.length,
    column: String(lines.at(-1)).indexOf("HERE") + 1,
  });
});
