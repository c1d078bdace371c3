import { expect, test } from "vitest";
import { highestBump } from "../../src/changes/change.js";
import { commitsSince, parseCommit } from "../../src/release/commits.js";
import { decideRelease } from "../../src/release/decide.js";
import { commit, git, scratch } from "../support/scratch.js";

const change = (bump, anchor) =>
  ({ bump, anchor, action: "altered", subject: "field", message: "" }) as const;
const breaks = [change("major", "book-year"), change("major", "reading")];
const decide = (changes, commits, undecided = []) =>
  decideRelease({
    found: {
      bump: highestBump([...changes, ...undecided.map(() => ({ bump: "patch" }))]),
      changes,
      undecided,
    },
    commits,
    textPaths: ["spec.md"],
    editedAfter: () => ({ bump: "none", changes: [], undecided: [] }),
  });
const undeclaredAfter = (message: string, files = ["spec.md"]) =>
  decide(breaks, [parseCommit(message, files)]).undeclared.map(({ anchor }) => anchor);

test.each([
  ["feat: add a flag", "patch"],
  ["feat!: drop a flag", "patch"],
  ["refactor!: rename an export", "patch"],
  ['Revert "feat: add a flag"', "patch"],
  ["chore: tidy up", "none"],
  ["docs: explain a flag", "none"],
  ["Tidy up", "none"],
])("with the text unchanged, %s gives %s", (message, bump) => {
  expect(decide([], [parseCommit(message, ["src/cli/main.ts"])]).bump).toBe(bump);
});

test("a commit's type neither raises nor lowers what the text needs", () => {
  const bumpOf = (bump, message) => decide([change(bump, "a")], [parseCommit(message, ["spec.md"])]).bump;
  expect([bumpOf("minor", "chore: x"), bumpOf("minor", "feat: x"), bumpOf("patch", "feat: x")]).toEqual([
    "minor",
    "minor",
    "patch",
  ]);
  expect(decide([], [parseCommit("feat: add a field, since undone", ["spec.md"])]).bump).toBe("none");
});

test("a break is declared by a mark or a footer, but not by a commit about the tools", () => {
  expect(undeclaredAfter("fix(spec)!: x")).toEqual([]);
  expect(undeclaredAfter("fix: x\r\n\r\nBREAKING CHANGE: y", [])).toEqual([]);
  expect(undeclaredAfter("fix: x\n\nThis is no BREAKING CHANGE: really")).toHaveLength(2);
  expect(undeclaredAfter("feat(cli)!: x", ["src/cli/main.ts"])).toHaveLength(2);
});

test.each([
  ["Erratum: book-year", ["reading"]],
  ["Erratum: `#book-year`, reading.", []],
  ["Erratum: spec.md#reading\nErratum: book-year", []],
  ["Erratum: book-year was clear on a close reading", ["reading"]],
  ["Erratum: book-year-2, book", ["book-year", "reading"]],
  ["Erratum: book-year,\nreading", []],
  ["Erratum: book-year and\r\n  reading, which were always meant", []],
  ["Erratum:\nbook-year\nreading\nSigned-off-by: Test", []],
  ["Erratum: book-year\nreading it again shows why", ["reading"]],
  ["Erratum: book-year\n\nreading", ["reading"]],
  ["Erratum: unchanged, reading", ["book-year"]],
  ["Erratum: all", ["book-year", "reading"]],
  ["Editorial: all", ["book-year", "reading"]],
  ["Erratum:", ["book-year", "reading"]],
])("%j excuses only what it names", (footer, left) => {
  expect(undeclaredAfter(`fix: x\n\n${footer}`)).toEqual(left);
});

test("an excused break is a patch", () => {
  const decision = decide(breaks, [parseCommit("fix: x\n\nErratum: book-year reading", [])]);
  expect(decision).toMatchObject({ bump: "patch", changes: [], errata: breaks, undeclared: [], tools: [] });
});

test("commits are read with their files, empty ones and merges too", () => {
  const folder = scratch();
  commit(folder, { "spec.md": "a" }, { tag: "v1.0.0" });
  commit(folder, {}, { message: "fix: empty\n\nErratum: a" });
  git(folder, "switch", "--quiet", "--create", "side");
  commit(folder, { "spec.md": "b", "src/é.ts": "" }, { message: "docs: side" });
  git(folder, "switch", "--quiet", "main");
  git(folder, "merge", "--no-ff", "--message", "feat!: merge", "side");
  expect(commitsSince(folder, "v1.0.0")).toMatchObject([
    { title: { subject: "empty" }, footers: [{ kind: "erratum" }], files: [] },
    { title: { subject: "side" }, files: ["spec.md", "src/é.ts"] },
    { declaresBreak: true, files: ["spec.md", "src/é.ts"] },
  ]);
});

test.each([
  ["docs: x", ["a-1", "b-2"]],
  ["docs: x\n\nEditorial: a-1", ["b-2"]],
  ["docs: x\n\nEditorial: a-1\nErratum: b-2", []],
  ["docs: x\n\neditorial: ALL (a copy-editing pass)", []],
  ["Editorial: all", []],
  ["docs: quote the refusal\n\n    Editorial: all", ["a-1", "b-2"]],
  ["docs: x\n\nEditorial: all but a-1", ["a-1", "b-2"]],
  ["feat!: x", []],
])("of two undecided edits, %j leaves %j", (message, left) => {
  const undecided = ["a-1", "b-2"].map((anchor) => ({ anchor, message: "", words: [] }));
  const decision = decide([], [parseCommit(message, [])], undecided);
  expect(decision.unsettled.map(({ anchor }) => anchor)).toEqual(left);
  expect(decision).toMatchObject({ bump: message.includes("!") ? "major" : "patch", tools: [] });
});

test("a break that is declared with an edit of the text is a major, whatever was shown", () => {
  const declared = parseCommit("feat!: x\n\nErratum: book-year, reading", ["spec.md", "src/a.ts"]);
  expect([[change("patch", "a")], breaks].map((changes) => decide(changes, [declared]).bump)).toEqual([
    "major",
    "major",
  ]);
});
