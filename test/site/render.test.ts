import { Parser } from "htmlparser2";
import { describe, expect, test } from "vitest";
import { markChanges } from "../../src/site/pages/redline.js";
import { renderBody } from "../../src/site/render/body.js";
import { contentsOf } from "../../src/site/render/contents.js";
import { html } from "../../src/site/render/html.js";
import { parseSpec } from "../../src/spec/parse.js";

function render(text: string) {
  const version = { line: html`<p>Version 9.9.9</p>`, number: "9.9.9" };
  const spec = parseSpec(text);
  return renderBody(spec, { locate: () => undefined, version, contents: contentsOf(spec) }).source;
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
