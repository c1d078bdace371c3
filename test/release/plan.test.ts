import { expect, test } from "vitest";
import { planRelease } from "../../src/release/plan.js";
import { bookRow, edited, requireYear, smallSpec } from "../changes/small-spec.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";

const main = { name: "main" };
const shuffled = edited(smallSpec, ["MUST keep", "MUST shuffle"]);
const sorted = edited(smallSpec, ["MUST keep", "MUST sort"]);
const withIsbn = edited(smallSpec, bookRow("isbn", "`string`", "Its number."));

/** A repository with 1.4.0 released, and then these commits: each a message, and a text unless it is empty. */
function after(...commits: [message: string, text?: string][]) {
  const folder = scratch();
  commit(folder, { "spec.md": smallSpec }, { tag: "1.4.0" });
  for (const [message, text] of commits) {
    commit(folder, text === undefined ? {} : { "spec.md": text }, { message });
  }
  return folder;
}

test("an undecided edit is refused with the footers to write, until a commit settles it", () => {
  const folder = after(["feat: shuffle", shuffled]);
  expect(() => planRelease(folder, main)).toThrow(
    /shuffle.*Editorial: reading.*Erratum: reading.*BREAKING CHANGE/s,
  );
  commit(folder, {}, { message: "docs: vouch\n\nEditorial: reading" });
  expect(planRelease(folder, main).version).toBe("1.4.1");
});

test.each(["Editorial: reading", "Editorial: all", "Erratum: reading"])(
  "%s does not settle a later edit",
  (footer) => {
    const folder = after([`docs: shuffle\n\n${footer}`, shuffled], ["docs: sort", sorted]);
    expect(() => planRelease(folder, main)).toThrow("#reading");
  },
);

test("a footer outlasts edits elsewhere", () => {
  const both = edited(shuffled, bookRow("isbn", "`string`", "Its number."));
  expect(
    planRelease(after(["docs: x\n\nEditorial: all", shuffled], ["feat: isbn", both]), main).version,
  ).toBe("1.5.0");
});

test("an empty commit declares a break only for edits before it", () => {
  const required = edited(smallSpec, requireYear);
  expect(planRelease(after(["fix: year", required], ["feat!: year"]), main).version).toBe("2.0.0");
  expect(() => planRelease(after(["feat!: early"], ["fix: year", required]), main)).toThrow("#book-year");
});

test("a footer on a merged branch does not settle what the main branch edited meanwhile", () => {
  const folder = after();
  git(folder, "switch", "--quiet", "--create", "side");
  commit(
    folder,
    { "spec.md": edited(smallSpec, ["lists books", "has books"]) },
    { message: "docs: x\n\nEditorial: all" },
  );
  git(folder, "switch", "--quiet", "main");
  commit(folder, { "spec.md": shuffled });
  git(folder, "merge", "--no-edit", "side");
  expect(() => planRelease(folder, main)).toThrow("#reading");
});

test("a maintenance branch makes patches only, and reverting a declared break frees it", () => {
  const branch = { name: "1.4.x", type: "maintenance", mergeRange: ">=1.4.0 <1.5.0" } as const;
  expect(() => planRelease(after(["feat: isbn", withIsbn]), branch)).toThrow(/minor release.*1\.4\.x.*isbn/s);
  const folder = after(["fix: typo", edited(smallSpec, ["One book.", "A book."])]);
  commit(folder, { "spec.md": edited(smallSpec, ["One book.", "Any book."]) }, { message: "fix!: oops" });
  expect(() => planRelease(folder, branch)).toThrow("declares a break");
  git(folder, "revert", "--no-edit", "HEAD");
  expect(planRelease(folder, branch).version).toBe("1.4.1");
});

test("a candidate is followed by another only after a change, and blocks no release", () => {
  const folder = after(["feat: isbn", withIsbn]);
  const next = { name: "next", type: "prerelease" } as const;
  git(folder, "tag", "1.5.0-rc.1");
  expect(planRelease(folder, next).bump).toBe("none");
  expect(planRelease(folder, main)).toMatchObject({ bump: "minor", version: "1.5.0" });
  commit(folder, { "spec.md": edited(withIsbn, ["One book.", "A book."]) });
  expect(planRelease(folder, next)).toMatchObject({ bump: "minor", version: "1.5.0" });
});

test("a text that has moved is compared with its earlier path, also in a folder of a larger repository", () => {
  const top = scratch();
  const manifest = (openrpcSpec: object) => ({ "format/package.json": JSON.stringify({ openrpcSpec }) });
  commit(top, { "format/old.md": smallSpec }, { tag: "v1.2" });
  commit(
    top,
    { "format/docs/new.md": withIsbn, ...manifest({ text: "docs/new.md" }) },
    { message: "feat!: isbn" },
  );
  expect(() => planRelease(`${top}/format`, main)).toThrow("earlierTexts");
  commit(top, manifest({ text: "docs/new.md", earlierTexts: ["old.md"] }));
  expect(planRelease(`${top}/format`, main).version).toBe("2.0.0");
});

test("no first release is made beside tags or files that look like earlier ones", () => {
  const folder = scratch();
  commit(folder, { "spec.md": smallSpec, "package.json": '{"version":"1.0.0"}' }, { tag: "spec-1.0.0" });
  expect(() => planRelease(folder, main)).toThrow(/spec-1\.0\.0.*tagFormat/);
  commit(folder, {
    "versions/1.0.0.md": smallSpec,
    "package.json": '{"openrpcSpec":{"versionsFolder":"versions"}}',
  });
  expect(() => planRelease(folder, main)).toThrow("versions/1.0.0.md has no version tag");
});

test("a text that was never committed is not released", () => {
  const folder = scratch();
  commit(folder, { "package.json": '{"version":"1.0.0"}' });
  writeFiles(folder, { "spec.md": smallSpec });
  expect(() => planRelease(folder, main)).toThrow("spec.md is not");
});
