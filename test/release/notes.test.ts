import { readFileSync } from "node:fs";
import { join } from "node:path";
import createMarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { compareSpecs } from "../../src/changes/changes.js";
import { parseCommit } from "../../src/release/commits.js";
import { decideRelease } from "../../src/release/decide.js";
import { releaseNotes } from "../../src/release/notes.js";
import { addToChangelog, notesInChangelog } from "../../src/repository/changelog.js";
import { parseSpec } from "../../src/spec/parse.js";
import { bookRow, edited, requireYear, smallSpec } from "../changes/small-spec.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

function notesFor(text: string, messages: string[], version = "1.5.0") {
  const current = parseSpec(text);
  const decision = decideRelease({
    found: compareSpecs(parseSpec(smallSpec), current),
    commits: messages.map((message) =>
      parseCommit(message, [message.includes("(spec)") ? "spec.md" : "src/a.ts"]),
    ),
    textPaths: ["spec.md"],
    editedAfter: () => compareSpecs(current, current),
  });
  return releaseNotes({
    version,
    date: "2030-01-01",
    siteUrl: "https://example.org/",
    since: { version: "1.4.0", decision },
  });
}

const markup = "fix: keep <img src=x>, [a](b), *c*, @someone, https://example.org/x and ` as `<text>`";

test("notes give the format, then the tools, and leave out housekeeping", () => {
  const text = edited(smallSpec, bookRow("isbn", "`string`", ""), requireYear, ["One book.", "A book."]);
  expect(
    notesFor(text, ["feat(check): read YAML", "ci: cache\n\nErratum: book-year"]),
  ).toBe(`## 1.5.0 (2030-01-01)

### The format in 1.5.0

- \`isbn\` of the Book Object is a new field. ([\`#book-isbn\`](https://example.org/1.5.0/#book-isbn))
- **Erratum:** \`year\` of the Book Object is now REQUIRED, and was OPTIONAL. ([\`#book-year\`](https://example.org/1.5.0/#book-year))
- 1 edit to the wording alone.

### The tools in 1.5.0

- New (check): read YAML
`);
});

test.each([
  ["docs(spec): tidy\n\nEditorial: reading", /^- \*\*Editorial:\*\* .*shuffle.*#reading/m],
  ["docs(spec): tidy\n\nErratum: reading", /^- \*\*Erratum:\*\* .*shuffle.*#reading/m],
  ["feat(spec)!: shuffle", /^- \*\*Declared break:\*\* shuffle\n- \*\*Breaking:\*\* .*shuffle.*#reading/m],
])("the notes record how %j settled an undecided edit", (message, line) => {
  expect(notesFor(edited(smallSpec, ["MUST keep", "MUST shuffle"]), [message])).toMatch(line);
});

test("a commit's text stays text", () => {
  const html = createMarkdownIt({ html: true }).render(notesFor(smallSpec, [markup]));
  expect(html).not.toMatch(/<(?:img|a|em|text)\b/);
  expect(html).toContain("[a](b), *c*");
});

test("the changelog has each version once, newest first, and passes lint", async () => {
  const folder = scratch({ "CHANGELOG.md": "# Changelog\r\n" });
  addToChangelog(
    folder,
    notesFor(edited(smallSpec, requireYear, ["MUST keep", "MUST leave"]), [markup, "Editorial: all"]),
  );
  addToChangelog(folder, notesFor(smallSpec, ["fix: first try"], "1.5.1"));
  addToChangelog(folder, notesFor(smallSpec, ["fix: second try"], "1.5.1"));
  expect(readFileSync(join(folder, "CHANGELOG.md"), "utf8").match(/^## \S+/gm)).toEqual([
    "## 1.5.1",
    "## 1.5.0",
  ]);
  expect(notesInChangelog(folder, "1.5.1")).toMatch(/^### The format.*second try$/s);
  expect(await run(["lint"], { cwd: folder })).toMatchObject({ status: 0, stdout: "No problems found.\n" });
});
