import { expect, test } from "vitest";
import { firstVersion } from "../../src/release/plan.js";
import { addStandInTags, removeStandInTags } from "../../src/release/stand-in-tags.js";
import {
  lastRelease,
  releaseCommitTitle,
  requireCleanTree,
  requireEveryRelease,
} from "../../src/repository/history.js";
import { listReleases } from "../../src/repository/releases.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";

function released() {
  const folder = scratch();
  commit(folder, { "spec.md": "a", "package.json": '{"version":"1.4.0"}' }, { tag: "v1.4.0" });
  return folder;
}

test("the last release is the highest version in either form, and no pre-release", () => {
  const folder = released();
  for (const tag of ["v1.10.0", "1.9.0", "2.0.0-rc1", "nightly"]) {
    commit(folder, {}, { tag });
  }
  expect(lastRelease(folder)?.tag).toBe("v1.10.0");
});

test("a release that the branch does not hold is an incomplete history", () => {
  const folder = released();
  commit(folder, { "spec.md": "b" }, { tag: "1.5.0" });
  git(folder, "reset", "--hard", "v1.4.0");
  expect(() => requireEveryRelease(folder)).toThrow("does not hold the release 1.5.0");
});

test("a maintenance branch needs only the releases of its line, and no branch needs a candidate", () => {
  const folder = released();
  commit(folder, { "spec.md": "b" }, { tag: "1.5.0-rc.1" });
  git(folder, "reset", "--hard", "v1.4.0");
  expect(() => requireEveryRelease(folder)).not.toThrow();
  git(folder, "tag", "1.5.0", "1.5.0-rc.1");
  expect(() => requireEveryRelease(folder, "1.4.x")).not.toThrow();
});

test("a logged release with no tag is an incomplete history, unless its commit is the head", () => {
  const folder = released();
  commit(
    folder,
    { "CHANGELOG.md": "# Changelog\n\n## 1.5.0 (2030-01-01)\n" },
    { message: releaseCommitTitle("1.5.0") },
  );
  expect(() => requireEveryRelease(folder)).not.toThrow();
  commit(folder, {});
  expect(() => requireEveryRelease(folder)).toThrow("lists 1.5.0, which has no tag");
});

test("edits that are not committed stop a release", () => {
  const folder = released();
  writeFiles(folder, { "notes.txt": "" });
  expect(() => requireCleanTree(folder)).not.toThrow();
  writeFiles(folder, { "spec.md": "b", "schema/mine.json": "" });
  expect(() => requireCleanTree(folder)).toThrow("spec.md\nschema/mine.json");
});

test("the first release can have any plain version", () => {
  const plan = (version: string) => firstVersion(scratch({ "package.json": JSON.stringify({ version }) }));
  expect(["1.4.2", "0.1.0", "3.0.0"].map(plan)).toMatchObject([
    { before: "1.4.1", bump: "patch" },
    { before: "0.0.0", bump: "minor" },
    { before: "2.0.0", bump: "major" },
  ]);
  expect(() => plan("1.4.0-rc1")).toThrow("needs a version such as");
});

test("a stand-in tag that a killed run leaves is no release", () => {
  const folder = released();
  addStandInTags(folder, "spec-${version}");
  expect(git(folder, "tag")).toContain("spec-1.4.0+stand-in");
  expect(listReleases(folder).map(({ tag }) => tag)).toEqual(["v1.4.0"]);
  removeStandInTags(folder);
  expect(git(folder, "tag")).toBe("v1.4.0");
});
