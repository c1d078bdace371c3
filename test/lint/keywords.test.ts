import { test } from "vitest";
import { expectMarked } from "./marked.js";

test.each([
  "It ‸must, ‸shall, ‸should and ‸may be ‸required, ‸recommended or ‸optional.",
  "It ‸must not, and is ‸not recommended. It ‸may not.",
  "It _‸must_ and **‸Should** and ~~‸may~~ be [‸required](https://example.org/must).",
  "## ‸Optional Fields ##",
  "> - one\n>   two ‸must\n>   not be",
  "-\ta\t‸must\n\n\tb ‸may",
  "😀 &amp; \\* ‸must and ‸m&#117;st",
  "a | b\n--- | ---\n‸may | x \\| ‸may `may` ‸may",
  "Field Name | Type | Description\n--- | --- | ---\nrequired | `string` | It is ‸required.",
  '<div title="must">\n  It ‸must <code>must</code> <!-- may --> <b>‸may</b>\n</div>',
  "> <p>It ‸should</p>",
  "‸May be empty. The client ‸May send it. Version 2 ‸may not.",
  'It is ‸required/‸optional, "‸required" (‸optional)—‸must.',
  "---\ntitle: must\n---\n\nIt ‸must.",
  "`must`\n\n    must\n\n```text\nmust\n```",
  'https://example.org/a?must <https://example.org/may> www.example.org/must may@example.org <a title="must">a</a>',
  "A <!-- must --> <code>must</code> mustard, dismay, is_required, mayÉ",
  "May 2024, 5 May, in May, the 5th of May, May 5, April and May, mid-May.",
  "A must-have, non-optional x-required --optional required.json docs/optional ./required/x",
  "It MUST NOT, and MUST not only this but also that.",
  "It must. <!-- markdownlint-disable-line rfc2119 -->\nIt ‸must.",
  "<!-- markdownlint-disable-next-line rfc2119-case -->\nIt must.",
])("rfc2119-case: %j", (text) => expectMarked("rfc2119-case", text));

test.each([
  "It ‸MUST not, **‸SHALL** not, ‸should NOT, is ‸not RECOMMENDED.",
  "It ‸MUST\nnot, ‸MUST&nbsp;Not.",
  "<p><b>‸MUST</b> not</p><p>MUST</p><p>not</p>",
])("rfc2119-half-capitals: %j", (text) => expectMarked("rfc2119-half-capitals", text));

test("rfc2119-may-not", () => expectMarked("rfc2119-may-not", "It ‸MAY NOT, ‸MAY not, but MAY note."));

test.each([
  "It is ‸NOT REQUIRED, ‸NOT\nOPTIONAL, ‸MANDATORY, ‸NOT_RECOMMENDED, is ‸FORBIDDEN.",
  "It ‸MUST NEVER, **‸SHOULD** NEVER, ‸MUSTN'T, ‸SHOULDN’T, ‸SHAN'T, ‸MUST_NOT, ‸MUST-NOT, ‸CANNOT, ‸NEED NOT.",
  "<table><td>It ‸MUST NEVER</td><td>MUST</td><td>NEVER</td></table>",
  'It says "MUST NEVER", `MUST_NOT`, 403 FORBIDDEN, X_MUST_NOT, MUST NOTIFY and cannot.',
])("rfc2119-lookalike: %j", (text) => expectMarked("rfc2119-lookalike", text));

test.each([
  "> [!NOTE]\n> One.\n>\n> - It ‸MUST.\n\nIt MUST.\n\n> [!WARNING]\n> It MUST.",
  "**Note:** It ‸MAY.\n\nNOTE 2: It ‸SHOULD.\n\n<p><b>Note</b>: it ‸MUST.</p>",
  "> **Note**\n>\n> It ‸MUST.",
  'Note that it MUST.\n\nNote: "MUST" is a keyword.\n\n> It MUST.',
  "# A\n\n## B (Informative)\n\n### C\n\nIt ‸MUST.\n\n## D\n\nIt MUST.",
  "# A\n\n_This section is non-normative._\n\nIt ‸MAY.",
])("keyword-in-note: %j", (text) => expectMarked("keyword-in-note", text));
