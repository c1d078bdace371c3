import { Parser } from "htmlparser2";
import { describe, expect, test } from "vitest";
import { markChanges } from "../../src/site/pages/redline.js";
import { annotateTerms } from "../../src/site/pages/term-notes.js";
import { Annotations } from "../../src/site/render/annotations.js";
import { renderBody } from "../../src/site/render/body.js";
import { prepareHighlighting } from "../../src/site/render/code.js";
import { contentsOf } from "../../src/site/render/contents.js";
import { html } from "../../src/site/render/html.js";
import { parseSpec } from "../../src/spec/parse.js";

function render(text: string) {
  const version = { line: html`<p>Version 9.9.9</p>`, number: "9.9.9" };
  const spec = parseSpec(text);
  const annotations = new Annotations(spec);
  annotateTerms(spec, annotations);
  return renderBody(spec, { locate: () => undefined, version, annotations, contents: contentsOf(spec) })
    .source;
}

test("headings get GitHub's ids", () => {
  const page = render("# A `b_c` & D!\n\n## Größe\n\n## Same\n\n## Same\n");
  expect([...page.matchAll(/<h\d id="(.*?)"/g)].map(([, id]) => id)).toEqual([
    "a-b_c--d",
    "größe",
    "same",
    "same-1",
  ]);
});

test("the version and the contents are filled in, in place of a stale list", () => {
  const page = render(
    "# T\n\n<!-- version -->\n\nIn <!-- version -->.\n\n<!-- toc -->\n\n- stale\n\n<!-- tocstop -->\n\n## One\n",
  );
  expect(page).toContain("<p>Version 9.9.9</p>");
  expect(page).toContain("In 9.9.9.");
  expect(page).toContain('<li><a href="#one"><span class="number">1</span> One</a></li>');
  expect(page).not.toContain("stale");
});

test("keywords are marked in prose only, and code is highlighted", () => {
  const page = render('It MUST NOT be `MAY`.\n\n```json\n{"SHOULD": "<b>"}\n```\n');
  expect(page.match(/<em class="rfc2119">.*?</g)).toEqual(['<em class="rfc2119">MUST NOT<']);
  expect(page).toContain('<span class="hljs-string">&quot;&lt;b&gt;&quot;</span>');
});

test("other languages are highlighted once their grammars are loaded", async () => {
  const text = "```yaml\nname: 1\n```\n";
  await prepareHighlighting(parseSpec(text));
  expect(render(text)).toContain('<span class="hljs-attr">name:</span>');
});

describe("section numbers", () => {
  const numbersOf = (headings: string[]) =>
    [...render(headings.join("\n\n")).matchAll(/<h\d id=".*?">(?:<span class="number">(.*?)<)?/g)]
      .map(([, number]) => number ?? "-")
      .join(" ");

  test.each([
    [["# T", "## A", "#### Skips", "### B", "## C"], "- 1 1.1 1.2 2"],
    [["# T", "# A", "## B", "# C"], "- 1 1.1 2"],
    [["## A", "## B"], "1 2"],
    [["# T", "## A", "## Appendix: B", "### C", "## Appendix A: D", "### E"], "- 1 B B.1 - A.1"],
    [["# T", "## 404 Not Found", "## A Word", "## 2.0 Changes", "## B", "## C"], "- 1 2 3 4 5"],
    [["# T", "## Steps", "### 1. Go", "### 2. Stop", "## B", "## C", "## D"], "- 1 1.1 1.2 2 3 4"],
    [["# T", "## Abstract", "## 1. A", "### Part", "## 2. B", "## References", "## Thanks"], "- - - - - - -"],
    [["# T", "## Version 1", "### 1 A", "#### 1.1 B"], "- - - -"],
    [["# T", "## I. A", "## II. B"], "- - -"],
    [["# 1. A", "## Part", "## Part", "## Part", "# 2. B"], "- - - - -"],
  ])("%j gives %s", (headings, expected) => expect(numbersOf(headings)).toBe(expected));
});

describe("terms", () => {
  const glossary = "# T\n\n## Definitions\n\n### Box Lid\n\nA cover.\n\n## Use\n\n";
  const link = (words: string) => `<a href="#box-lid" class="term">${words}</a>`;

  test.each([
    ["A box\nlid MUST fit.", `A ${link("box\nlid")} <em class="rfc2119">MUST</em> fit.`],
    ["`a` &amp; \\* box lids.", `<code>a</code> &amp; * ${link("box lids")}.`],
    ["*A box* lid.", `<em>A ${link("box")}</em>${link(" lid")}.`],
    ["[A box lid](#use), `box lid`", '<a href="#use">A box lid</a>, <code>box lid</code>'],
    ["<div>&lt; a box lid <code>box lid</code></div>", `&lt; a ${link("box lid")} <code>box lid</code>`],
  ])("%j", (text, expected) => expect(render(glossary + text)).toContain(expected));

  test("a list of contents that the page replaces is no use", () => {
    const contents = "<!-- toc -->\n\n- [Box Lid](#box-lid)\n\n<!-- tocstop -->\n";
    expect(render(glossary + contents)).not.toContain("Used in");
  });

  test("a term without an id gets one, and lists its uses", () => {
    const page = render("# T\n\n## A\n\nA <dfn>hinge</dfn> turns.\n\n## B\n\nOil each hinge.\n");
    expect(page).toContain(
      '<span id="term-hinge"></span>hinge</dfn> turns. <span class="used-in">Used in <a href="#b">',
    );
    expect(page).toContain('<a href="#term-hinge" class="term">hinge</a>');
  });
});

test.each([
  [
    "A lid.[^a]\n\n[^a]: Hinged.",
    /<a href="#note:1" id="note:1:1".*<li id="note:1"><p>Hinged\. <a href="#note:1:1"/s,
  ],
  ["A lid.\n\n[^a]: Unused.", /class="footnotes".*Unused\./s],
  ["> [!WARNING]\n> Sharp.", /class="alert warning"><p class="alert-title">Warning<\/p><p>Sharp\./],
  ["- [x] Cut\n- [ ] Fold", /disabled checked aria-label="Done"> Cut.*disabled aria-label="Not done"> Fold/s],
  [":smile: www.example.org", /😄 <a href="http:\/\/www\.example\.org">/],
  ["<ruby>箱<rp>(</rp><rt>はこ</rt></ruby>", /<ruby>箱<rp>\(<\/rp><rt>はこ<\/rt><\/ruby>/],
  ['<picture><source srcset="https://example.org/a.png"></picture>', /<picture><\/picture>/],
  ["$$\na*b*c \\\\ d\n$$", /^<figure.*a\*b\*c \\\\ d.*A formula.*<\/figure>\n$/s],
  ["```mermaid\nA-->B\n```", /A--&gt;B.*A diagram/s],
  ["<table><tr><td>It MUST <code>MAY</code></td></tr></table>", /"rfc2119">MUST<\/em> <code>MAY</],
])("GitHub's syntax: %j", (text, expected) => expect(render(text)).toMatch(expected));

describe("raw HTML", () => {
  test.each([
    "<script>alert(1)</script>",
    "a <ScRiPt src=x.js></ScRiPt> b",
    "<img src=x onerror=alert(1)>",
    '<a href="java&#9;script:alert(1)">a</a>',
    '<a href=" javascript:alert(1)" onclick="alert(1)">a</a>',
    "[a](javascript:alert(1)) [b](data:text/html,x)",
    '<svg onload="alert(1)"><script>alert(1)</script></svg>',
    '<div style="position:fixed" onmouseover=alert(1)>a</div>',
    '<iframe srcdoc="<script>alert(1)</script>"></iframe>',
    '<div title="&quot;><script>alert(1)</script>">a</div>',
    "<div><!--><script>alert(1)</script>--></div>",
    '<form action="https://example.org"><input></form><base href="//example.org"><meta http-equiv="refresh">',
    '<link rel="stylesheet" href="https://example.org/a.css">\n\n![a](https://example.org/a.png)',
    '```"><script>alert(1)</script>\n```',
  ])("%s is made harmless", (text) => {
    const seen: string[] = [];
    const parser = new Parser({
      onopentagname: (name) => seen.push(name),
      onattribute: (name, value) => seen.push(name === "href" ? `href=${new URL(value).protocol}` : name),
    });
    parser.end(render(text));
    const harmless = ["p", "a", "div", "pre", "code", "title", "class", "tabindex", "href=https:"];
    expect(seen.filter((name) => !harmless.includes(name))).toEqual([]);
  });

  test("harmless elements stay, and a placeholder stays text", () => {
    const page = render(
      '<details open><summary>A &amp; B</summary>\n\nH<sub>2</sub> List<Item> <a name="x"/>y\n\n</details>\n',
    );
    expect(page).toContain('<details open=""><summary>A &amp; B</summary>');
    expect(page).toContain('H<sub>2</sub> List&lt;Item&gt; <a id="x"></a>y');
  });
});

test("the marked text shows edits by the word, new blocks whole, and nothing of re-wrapping", () => {
  const before = parseSpec(
    "# A\n\nThe same\nwords.\n\nA name is a short <b>string</b>.\n\n# B\n\nGone for good.\n",
  );
  const after = parseSpec(
    "# A\n\nThe same words.\n\nA name is a long string.\n\n# B\n\nSomething `<new>` here.\n",
  );
  expect(
    markChanges(before, after).map(({ section, blocks }) => [section.title, html`${blocks}`.source]),
  ).toEqual([
    ["A", '<p class="redline">A name is a <del>short</del><ins>long</ins> string.</p>'],
    [
      "B",
      '<p class="redline"><ins>Something &lt;new&gt; here.</ins></p><p class="redline"><del>Gone for good.</del></p>',
    ],
  ]);
});

test("the marked text covers raw HTML", () => {
  const table = (size: string) =>
    parseSpec(`# A\n\n<table><tr><td>A name MUST be ${size}.</td></tr></table>\n`);
  expect(markChanges(table("short"), table("long"))[0]?.blocks[0]?.source).toContain(
    "<del>short</del><ins>long</ins>",
  );
});
