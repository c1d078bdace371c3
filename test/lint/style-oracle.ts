import type { Configuration } from "markdownlint";
import { lint } from "markdownlint/sync";
import { findSwitches } from "../../src/lint/config/switches.js";
import defaults from "../../src/lint/defaults.json" with { type: "json" };
import { abridge } from "../../src/lint/style/abridge.js";
import { findStyleErrors } from "../../src/lint/style/style.js";
import { parseOutline } from "../../src/spec/outline.js";

/** markdownlint's findings by way of the short cut, and for the whole text. */
export async function bothWays(text: string, config = defaults as Configuration) {
  const outline = parseOutline(text, "spec.md");
  const ours = await findStyleErrors(outline, { config }, 0, findSwitches(outline.lines));
  return { ours, whole: lint({ strings: { text }, config }).text };
}

export function abridged(text: string) {
  return abridge(text.split("\n"), parseOutline(text, "spec.md").tokens, 0);
}

/** Pieces of syntax, each of which some rule or some part of markdownlint's parser cares about. */
const pieces = [
  ...'*_`[]()<>|\\$#!:-+.@& \t\n~{}^"=1x\u00a0é',
  ...["**", "__", "``", "\n\n", "  ", "$$", "```", "~~~", "<!--", "-->", ":::a", "---", "===", "\\|", "\\\\"],
  ...[
    "\n- ",
    "\n* ",
    "\n  - ",
    "\n1. ",
    "\n2. ",
    "\n> ",
    "\n# ",
    "\n### ",
    "\n    ",
    "\n$ ",
    "\n|",
    "\n-|-\n",
  ],
  ...[
    " *a* ",
    " _a_ ",
    " __a__ ",
    " * a * ",
    "` a`",
    "[a]",
    "[a][]",
    "[a][b]",
    "[^a]",
    "[here](a)",
    "](#)",
    "]()",
  ],
  ...[
    "(a)[b]",
    "![](a)",
    "[ a](b)",
    "http://a.b",
    "www.a.b",
    "a@b.cc",
    "<http://a.b>",
    ":a[b]",
    ":a",
    "&amp;",
  ],
  ...[
    "<img>",
    "<b>",
    "</a>",
    "<div>",
    "<pre>",
    "\n\n[a]: #\n\n",
    "\n\n[^a]: b\n\n",
    "\n\n**a**\n\n",
    "\n\n$$\n\n",
  ],
];

/** Makes a few small edits, most often beside a mark. `random(n)` is below n. */
export function mutate(text: string, random: (limit: number) => number): string {
  let result = text;
  for (let edits = 1 + random(3); edits > 0; edits -= 1) {
    const marks = [...result.matchAll(/[^a-z ]/gi)];
    const beside = (marks[random(marks.length)]?.index ?? 0) + random(2);
    const at = random(4) === 0 ? random(result.length) : beside;
    const inserted = random(5) === 0 ? "" : pieces[random(pieces.length)];
    result = result.slice(0, at) + inserted + result.slice(at + (inserted ? Number(random(4) === 0) : 1));
  }
  return result;
}

export function seeded(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export const plainBlocks = [
  "## Two",
  "### A `b` *c*",
  "Plain text,\nin two lines.",
  "It is **so**, *not* `a*b` or ``a`b`` (*c*).",
  "_One_ and __two__, snake_case \\* [a] $1.",
  "See [a *b*](#c), ![d](e.png), <https://a.b> and [https://a.b](https://a.b).",
  '<a name="a"></a>**Rule**: 1 < 2.',
  "- a\n  b\n  - c\n- [x] d",
  "* a\n\n* b",
  "1. a\n2. b",
  "> [!NOTE]\n> Mind it.",
  "```json\n{}\n\n$ a\n```",
  "~~~sh\na\n~~~",
  "a | b\n---|:-:\n$c | [[d](#e) \\| `f`]",
  '| a | b |\n| - | - |\n| <a name="c"></a>d | **E**. |',
  "<!-- toc -->",
];

export function plainText(random: (limit: number) => number): string {
  const blocks = Array.from({ length: 2 + random(4) }, () => plainBlocks[random(plainBlocks.length)]);
  return `# One\n\n${blocks.join("\n\n")}\n`;
}
