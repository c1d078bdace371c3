import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildSite } from "../../src/site/build.js";
import { validatorFor } from "../support/ajv.js";
import { crawl } from "../support/crawl.js";
import { realFile } from "../support/real-files.js";
import { commit, scratch } from "../support/scratch.js";
import { ourSpec } from "../support/spec.js";
import "../support/bundle.js";

test("every fragment of the published text lands on our page", async () => {
  const dir = scratch({ "spec.md": ourSpec });
  await buildSite({ dir });
  const ids = crawl(join(dir, "build")).pages.get("index.html")?.ids;
  const published = readFileSync(realFile("anchors.txt"), "utf8").trim().split("\n");
  expect(published).toHaveLength(111);
  expect(published.filter((id) => !ids?.includes(id))).toEqual([]);
});

test("the published versions build from tags, each with its own schema, and no link is dead", async () => {
  const dir = scratch();
  for (const file of readdirSync(realFile("specs/openrpc")).filter((name) => /^[\d.]+md$/.test(name))) {
    commit(
      dir,
      { "spec.md": readFileSync(realFile("specs/openrpc", file)) },
      { tag: file.replace(".md", "") },
    );
  }
  const { versions, findings } = await buildSite({ dir });
  const schemaOf = (version: string) =>
    JSON.parse(readFileSync(join(dir, "build", version, "schema.json"), "utf8"));
  const notification = {
    openrpc: "1.2.5",
    info: { title: "", version: "" },
    methods: [{ name: "a", params: [] }],
  };
  expect(versions).toHaveLength(6);
  expect(findings).toContainEqual(
    expect.objectContaining({ file: "1.2.6:spec.md", line: 194, severity: "warning" }),
  );
  expect(versions.filter((version) => validatorFor(schemaOf(version))(notification))).toEqual([
    "1.3.2",
    "1.3.1",
  ]);
  expect(crawl(join(dir, "build")).faults).toEqual([]);
});

test("a specification with other habits builds without a schema", async () => {
  const dir = scratch({ "spec.md": readFileSync(realFile("specs/openapi/3.0.4.md")) });
  expect(await buildSite({ dir, schema: false })).toMatchObject({ written: true, findings: [] });
  const { faults, followed } = crawl(join(dir, "build"));
  expect(faults).toEqual([]);
  expect(followed).toBeGreaterThan(1000);
});

test("another project's text gets section numbers, and links to its definitions", async () => {
  const dir = scratch({ "spec.md": readFileSync(realFile("specs/openapi/3.1.2.md")) });
  expect(await buildSite({ dir })).toMatchObject({ written: true });
  const page = readFileSync(join(dir, "build/index.html"), "utf8");
  expect(page).toContain('<h4 id="info-object"><span class="number">4.8.2</span>');
  expect(page).toContain('<span class="number">C.1</span>');
  expect(page).toContain('<a href="#schema-object" class="term">Schema Objects</a>');
  expect(crawl(join(dir, "build")).faults).toEqual([]);
});
