import { expect, test } from "vitest";
import { readSettings } from "../../src/repository/settings.js";
import { lastReleasedText, listReleasedTexts } from "../../src/repository/texts.js";
import { commit, git, scratch } from "../support/scratch.js";

const manifest = (openrpcSpec: unknown, version = "1.2.0") => ({
  "package.json": JSON.stringify({ version, openrpcSpec }),
});
const listed = (folder: string) =>
  listReleasedTexts(folder).texts.map(({ version, name }) => `${version} ${name}`);

function tagged(tags: string[], settings: object = {}) {
  const folder = scratch();
  commit(folder, { "spec.md": "a", ...manifest(settings) });
  for (const tag of tags) {
    git(folder, "tag", tag);
  }
  return folder;
}

test("a tag with no patch number is a release, unless it stands on a full tag of its line", () => {
  const folder = tagged(["v1.2", "v1.3", "v1.3.1", "v1", "spec-2.0.0", "nightly"]);
  expect(listed(folder)).toEqual(["1.2.0 v1.2:spec.md", "1.3.1 v1.3.1:spec.md"]);
  expect(listReleasedTexts(folder).notices).toEqual([
    expect.stringContaining("skipped: spec-2.0.0, v1, v1.3."),
    expect.stringContaining("v1.2 as 1.2.0"),
  ]);
});

test("the first patch after such a tag leaves its release in place", () => {
  const folder = tagged(["v1.2"]);
  commit(folder, { "spec.md": "b" }, { tag: "v1.2.1" });
  expect(listed(folder)).toEqual(["1.2.0 v1.2:spec.md", "1.2.1 v1.2.1:spec.md"]);
});

test("the settings name the forms of tags", () => {
  const folder = tagged(["spec/2.0.0", "2.1.0-final", "3.0.0"], {
    tagFormat: ["spec/${version}", "${version}-final"],
  });
  expect(listed(folder)).toEqual(["2.0.0 spec/2.0.0:spec.md", "2.1.0 2.1.0-final:spec.md"]);
});

test("the working tree gets a number only if no release can have had it", () => {
  const unreleased = (folder: string) => listReleasedTexts(folder).unreleasedVersion;
  expect(unreleased(tagged(["nightly", "tools-0.3.0"]))).toBe("1.2.0");
  expect(unreleased(tagged(["release_1_2"]))).toBeUndefined();
  expect(unreleased(tagged(["1.2.0"], { text: "moved.md", tagFormat: "v${version}" }))).toBeUndefined();
  expect(
    unreleased(scratch({ ...manifest({}), "CHANGELOG.md": "# Changelog\n\n## [1.2.0]\n" })),
  ).toBeUndefined();
  const shallow = scratch();
  git(shallow, "clone", "--quiet", "--depth=1", "--no-tags", `file://${tagged(["1.2.0"])}`, ".");
  expect(unreleased(shallow)).toBeUndefined();
});

test("a folder holds one file a version, and its newest stands in for a missing text", () => {
  const names = ["2.0", "3.0.10", "3.0.9", "3.1.0-editors", "3.1.0-rc1"];
  const files = Object.fromEntries(names.map((name) => [`versions/${name}.md`, name]));
  const folder = scratch({ ...files, ...manifest({ versionsFolder: "./versions/" }) });
  const { texts, notices } = listReleasedTexts(folder);
  expect(texts.map(({ version }) => version)).toEqual(["2.0.0", "3.0.9", "3.0.10", "3.1.0-rc1"]);
  expect(notices).toEqual([expect.stringContaining("skipped: versions/3.1.0-editors.md")]);
  expect(lastReleasedText(folder)?.path).toBe("versions/3.0.10.md");
  expect(readSettings(folder).text).toBe("versions/3.1.0-rc1.md");
});

test.each([
  ["siteURL", "Did you mean siteUrl?"],
  ["tags", "Did you mean tagFormat?"],
  ["colour", "The settings are siteUrl, text"],
])("the unknown setting %s is a warning", (name, advice) => {
  expect(readSettings(scratch(manifest({ [name]: "" }))).warnings).toEqual([expect.stringContaining(advice)]);
});

test.each([
  [{ text: "../spec.md" }, "openrpcSpec.text has to be a path inside"],
  [{ earlierTexts: [1] }, "openrpcSpec.earlierTexts has to be a string"],
  [{ tagFormat: "v" }, "openrpcSpec.tagFormat has to hold"],
  ["spec.md", "openrpcSpec has to be an object"],
])("the settings %j are refused", (settings, message) => {
  expect(() => readSettings(scratch(manifest(settings)))).toThrow(message);
});
