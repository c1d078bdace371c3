import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildSite } from "../../src/site/build.js";
import { run } from "../support/command.js";
import { crawl } from "../support/crawl.js";
import { commit, scratch, writeFiles } from "../support/scratch.js";
import { shopSpec } from "../support/spec.js";

const read = (folder: string, path: string) => readFileSync(join(folder, "build", path), "utf8");
const casesFile = (description: string) => ({
  "conformance/written/shop.json": JSON.stringify([
    { requirement: "shop-name", description, expected: "invalid", document: {} },
  ]),
});

test("each version has the cases of its own tag, and a file that cannot be read is reported", async () => {
  const dir = scratch();
  commit(dir, { "spec.md": shopSpec() }, { tag: "1.0.0" });
  commit(dir, casesFile("As released."), { tag: "1.1.0" });
  writeFiles(dir, { ...casesFile("As drafted."), "conformance/tools/calls.json": "{" });
  const { notices } = await buildSite({ dir });
  const described = (folder: string) =>
    JSON.parse(read(dir, `${folder}/cases.json`)).documents[0].description;
  expect(["1.1.0", "draft"].map(described)).toEqual(["As released.", "As drafted."]);
  expect(read(dir, "index.html")).toContain("1.1.0/cases.json");
  expect(read(dir, "1.0.0/index.html")).not.toContain("cases.json");
  expect(notices).toEqual([
    expect.stringContaining("conformance/tools/calls.json is not a JSON array of cases"),
  ]);
});

test("build prints how many requirements are compiled, checked and unenforced", async () => {
  const dir = scratch({
    "spec.md": shopSpec(["motto | `string` | It MUST be witty. It MUST NOT be empty."]),
  });
  expect((await run(["build", dir])).stdout).toContain("2 compiled, 0 checked by a rule, 1 unenforced");
  expect(read(dir, "index.html")).not.toContain('class="sentence');
  expect((await run(["build", dir, "--no-schema"])).stdout).not.toContain("compiled");
});

test("a field says when it arrived, and whether it is deprecated", async () => {
  const dir = scratch();
  const rows = ["motto | `string` | **Deprecated**. Text.", "owner | `string` | Text."];
  commit(dir, { "spec.md": shopSpec() }, { tag: "1.0.0" });
  commit(dir, { "spec.md": shopSpec(rows.slice(0, 1)) }, { tag: "1.1.0" });
  writeFiles(dir, { "spec.md": shopSpec(rows) });
  await buildSite({ dir });
  const badges = (folder: string) =>
    [...read(dir, `${folder}/index.html`).matchAll(/"badge \w+">(.*?)</g)].map(([, label]) => label);
  expect(["1.0.0", "1.1.0", "draft"].map(badges)).toEqual([
    [],
    ["Since 1.1.0", "Deprecated"],
    ["Since 1.1.0", "Deprecated", "Unreleased"],
  ]);
});

test("a candidate has only its own address, even when nothing else is released", async () => {
  const dir = scratch();
  commit(dir, { "spec.md": shopSpec() }, { tag: "1.0.0-rc.1" });
  await buildSite({ dir });
  expect(read(dir, "1.0.0-rc.1/index.html")).toMatch(/noindex.*This is a release candidate/s);
  expect(read(dir, "latest/index.html")).toContain("<strong>Draft</strong>");
  expect(existsSync(join(dir, "build/1.0"))).toBe(false);
  expect(JSON.parse(read(dir, "versions.json"))).toMatchObject([{ latest: false }]);
  expect(crawl(join(dir, "build")).faults).toEqual([]);
});

test("a release is compared with the release before it, and an undecided edit is marked word by word", async () => {
  const dir = scratch();
  const text = (verb: string) => ({
    "spec.md": shopSpec([], `<a name="strays"></a>A tool MUST ${verb} stray keys.\n`),
  });
  commit(dir, text("ignore"), { tag: "1.0.0" });
  commit(dir, text("reject"), { tag: "2.0.0-rc.1" });
  commit(dir, {}, { tag: "2.0.0" });
  await buildSite({ dir });
  expect(read(dir, "changes/2.0.0/index.html")).toMatch(
    /From 1\.0\.0 to 2\.0\.0.*badge undecided.*<del>ignore<\/del> <ins>reject<\/ins> stray keys.*#strays/s,
  );
});

test("links and pictures are found from the folder of a text that the settings name", async () => {
  const dir = scratch({
    "package.json": JSON.stringify({ openrpcSpec: { text: "text/shop.md" } }),
    "text/shop.md": shopSpec(
      [],
      '[a](shop.md#shop-name) <picture><source srcset="b.png"><img src="../c.png"></picture>\n',
    ),
    "text/b.png": "b",
    "c.png": "c",
  });
  await buildSite({ dir });
  expect(read(dir, "index.html")).toContain(
    '<a href="#shop-name">a</a> <picture><source srcset="text/b.png"><img src="c.png"',
  );
  expect(["draft/text/b.png", "draft/c.png"].map((path) => read(dir, path))).toEqual(["b", "c"]);
});
