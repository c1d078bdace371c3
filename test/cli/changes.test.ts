import createMarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { bookRow, edited, requireYear, smallSpec } from "../changes/small-spec.js";
import { run } from "../support/command.js";
import { commit, scratch, writeFiles } from "../support/scratch.js";

const withIsbn = edited(smallSpec, bookRow("isbn", "`string`", "Its number."));

function repository() {
  const cwd = scratch();
  commit(cwd, { "spec.md": smallSpec }, { tag: "v1.4.0" });
  commit(cwd, { "spec.md": withIsbn });
  writeFiles(cwd, { "spec.md": edited(withIsbn, requireYear) });
  return cwd;
}

test("with no arguments, compares the last release and the working tree", async () => {
  expect(await run(["changes"], { cwd: repository() })).toEqual({
    status: 0,
    stderr: "",
    stdout: `Major
  #book-year  \`year\` of the Book Object is now REQUIRED, and was OPTIONAL.

Minor
  #book-isbn  \`isbn\` of the Book Object is a new field.

2 changes. The text needs a major release.
`,
  });
});

test("takes revisions, versions, files and folders", async () => {
  const cwd = repository();
  writeFiles(cwd, { "saved.md": Buffer.from(`\ufeff${withIsbn.replaceAll("\n", "\r\n")}`, "utf16le") });
  const bumpOf = async (names: string[]) =>
    JSON.parse((await run(["changes", ...names, "--format", "json"], { cwd })).stdout).bump;
  const pairs = [["1.4.0", "main"], ["HEAD:spec.md", "saved.md"], ["HEAD"], ["spec.md", "."]];
  expect(await Promise.all(pairs.map(bumpOf))).toEqual(["minor", "none", "major", "none"]);
});

test("Markdown keeps the text's own markup inert", async () => {
  const cwd = scratch({ "a.md": smallSpec, "b.md": `${smallSpec}\nA tool MAY print \\<script\\>.\n` });
  const { stdout } = await run(["changes", "a.md", "b.md", "--format", "markdown"], { cwd });
  expect(stdout).toMatch(/### Minor\n\n- A MAY is new.*script.* \(`#reading`\)\n/);
  expect(createMarkdownIt({ html: true }).render(stdout)).not.toContain("<script");
});

test("warns of a type that it cannot read", async () => {
  const cwd = scratch({
    "a.md": edited(smallSpec, ["(#book-object)] |", "(#book-object) |"]),
    "b.md": smallSpec,
  });
  expect(await run(["changes", "a.md", "b.md"], { cwd })).toEqual({
    status: 0,
    stderr: expect.stringMatching(/^a\.md:14:\d+: warning/),
    stdout: expect.stringContaining("needs a patch release"),
  });
});

test.each([
  [[], "no version tag"],
  [["nowhere", "spec.md"], "Cannot read nowhere"],
  [["openrpc.json", "spec.md"], "use diff"],
])("%j cannot be done", async (names, cause) => {
  const cwd = scratch({ "spec.md": smallSpec, "openrpc.json": "{}" });
  expect(await run(["changes", ...names], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("an undecided edit is shown word by word, with the footers that settle it", async () => {
  const cwd = scratch({ "a.md": smallSpec, "b.md": edited(smallSpec, ["MUST keep", "MUST \\<show\\>"]) });
  const print = async (format: string) =>
    (await run(["changes", "a.md", "b.md", "-f", format], { cwd })).stdout;
  const message = "A MUST is reworded: A tool MUST [-keep-] {+<show>+} the books in their order.";
  expect(JSON.parse(await print("json"))).toEqual({
    bump: "patch",
    changes: [],
    undecided: [{ anchor: "reading", message }],
  });
  expect(await print("text")).toContain(`Undecided\n  #reading  ${message}\n`);
  const html = createMarkdownIt({ html: true }).render(await print("markdown"));
  expect(html).toContain("MUST <del>keep</del> <ins><code>&lt;show&gt;</code></ins> the books");
  expect(html.match(/(?<=<pre><code>).*/g)).toEqual([
    "Editorial: reading",
    "Erratum: reading",
    "BREAKING CHANGE: &lt;what breaks&gt;",
  ]);
});

test("finds the text by the settings, under its earlier path too", async () => {
  const cwd = scratch();
  commit(cwd, { "old.md": smallSpec }, { tag: "spec-1.0.0" });
  const openrpcSpec = {
    text: "docs/shelf.md",
    earlierTexts: ["old.md"],
    tagFormat: `spec-\${version}`,
    txet: 1,
  };
  writeFiles(cwd, { "package.json": JSON.stringify({ openrpcSpec }), "docs/shelf.md": withIsbn });
  for (const names of [[], ["1.0.0"], ["HEAD"]]) {
    expect(await run(["changes", ...names], { cwd })).toEqual({
      status: 0,
      stdout: expect.stringContaining("needs a minor release"),
      stderr: expect.stringMatching(/^warning: .*txet/),
    });
  }
});
