import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildSite } from "../../src/site/build.js";
import { writeSite } from "../../src/site/output.js";
import { run } from "../support/command.js";
import { crawl } from "../support/crawl.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";
import { shopSpec } from "../support/spec.js";

const manifest = { "package.json": '{"version": "1.4.0"}' };
const withField = (name: string) => shopSpec([`<a name="shop-${name}"></a>${name} | \`string\` | Text.`]);
const broken = shopSpec(["tags | [`string` | Text."]);
const read = (folder: string, path: string) => readFileSync(join(folder, "build", path), "utf8");

function snapshot(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return paths.map((path) => [path.slice(folder.length), readFileSync(path, "utf8")]);
}

test("one new row reaches the page, the schema and the types", async () => {
  const dir = scratch({ ...manifest, "spec.md": withField("motto") });
  await buildSite({ dir });
  expect(read(dir, "1.4.0/index.html")).toContain('<tr id="shop-motto">');
  expect(JSON.parse(read(dir, "1.4.0/schema.json")).properties.motto.type).toBe("string");
  expect(read(dir, "1.4.0/types.d.ts")).toContain("motto?: string");
});

describe("versions", () => {
  test("each tag has its own folder, and the aliases follow SemVer order", async () => {
    const dir = scratch(manifest);
    for (const tag of ["1.10.0", "v1.9.0", "1.9.10", "1.9.2", "2.0.0-rc.1", "nightly"]) {
      commit(dir, { "spec.md": withField(`f${tag.replace(/\W/g, "_")}`) }, { tag });
    }
    writeFiles(dir, { "spec.md": withField("unreleased") });
    const { versions } = await buildSite({ dir });
    const fieldIn = (folder: string) =>
      Object.keys(JSON.parse(read(dir, `${folder}schema.json`)).properties)[1];
    expect(versions).toEqual(["2.0.0-rc.1", "1.10.0", "1.9.10", "1.9.2", "1.9.0"]);
    expect(JSON.parse(read(dir, "versions.json"))[1]).toMatchObject({ version: "1.10.0", latest: true });
    expect(["", "latest/", "1.9/", "1.9.0/", "draft/"].map(fieldIn)).toEqual([
      "f1_10_0",
      "f1_10_0",
      "f1_9_10",
      "fv1_9_0",
      "unreleased",
    ]);
    expect(read(dir, "1.9.2/index.html")).toMatch(/an older version[\s\S]*Version 1\.9\.2.*Released <time/);
    expect(read(dir, "2.0.0-rc.1/index.html")).toContain("a pre-release");
    expect(read(dir, "latest/index.html")).toContain(
      'rel="canonical" href="https://openrpc-spec.example/1.10.0/"',
    );
    expect(existsSync(join(dir, "build/1.4.0"))).toBe(false);
    expect(crawl(join(dir, "build")).faults).toEqual([]);
  });

  test("a tag's own schema is published byte for byte, also from a subfolder of the repository", async () => {
    const repository = scratch();
    const stored = '{ "title":  "as released" }\r\n';
    commit(repository, { "part/spec.md": shopSpec(), "part/schema/schema.json": stored }, { tag: "1.0.0" });
    await buildSite({ dir: join(repository, "part") });
    expect(read(join(repository, "part"), "1.0.0/schema.json")).toBe(stored);
  });

  test("a broken tag is published with a warning, and a tag without spec.md is skipped", async () => {
    const dir = scratch();
    commit(dir, { "README.md": "" }, { tag: "0.1.0" });
    commit(dir, { "spec.md": broken }, { tag: "1.0.0" });
    commit(dir, { "spec.md": shopSpec() });
    const { status, stderr } = await run(["build", dir]);
    expect(status).toBe(0);
    expect(stderr).toContain("The tag 0.1.0 has no spec.md");
    expect(stderr).toContain("1.0.0:spec.md:14:10: warning:");
    expect(read(dir, "1.0.0/index.html")).toContain("tags");
  });

  test("a shallow clone and a folder without git say what is missing", async () => {
    const origin = scratch();
    commit(origin, { ...manifest, "spec.md": shopSpec() }, { tag: "1.0.0" });
    commit(origin, { "spec.md": withField("later") });
    const clone = scratch();
    git(clone, "clone", "--depth=1", `file://${origin}`, ".");
    expect(await buildSite({ dir: clone })).toMatchObject({
      written: true,
      notices: [expect.stringContaining("shallow"), expect.stringContaining("only as the draft")],
    });
    const bare = scratch({ "spec.md": shopSpec() });
    expect((await buildSite({ dir: bare })).notices.join()).toMatch(/no git history.*only the draft/);
    expect(read(bare, "index.html")).toContain("Draft");
  });

  test("the same input gives the same bytes, in any folder and time zone", async () => {
    const [first, second] = [scratch(), scratch()];
    commit(first, { "spec.md": shopSpec() }, { tag: "1.0.0" });
    commit(first, { "spec.md": withField("later") });
    git(second, "clone", first, ".");
    await run(["build", first], { env: { TZ: "Pacific/Kiritimati" } });
    await run(["build"], { cwd: second, env: { TZ: "Pacific/Midway" } });
    expect(snapshot(join(second, "build"))).toEqual(snapshot(join(first, "build")));
  });
});

describe("the output folder", () => {
  test("an unreadable type cell is an error at its place, and leaves the previous output whole", async () => {
    const dir = scratch({ "spec.md": shopSpec() });
    await buildSite({ dir });
    const before = snapshot(join(dir, "build"));
    writeFiles(dir, { "spec.md": broken });
    const { status, stderr } = await run(["build"], { cwd: dir });
    expect(status).toBe(1);
    expect(stderr).toContain("spec.md:14:10: error:");
    expect(snapshot(join(dir, "build"))).toEqual(before);
  });

  test("a failure half way leaves the previous output whole, and no scratch folder", async () => {
    const parent = scratch();
    await writeSite(join(parent, "site"), new Map([["a", () => "old"]]));
    const failing = new Map([["a", () => "new"]]).set("b", () => JSON.parse("{"));
    await expect(writeSite(join(parent, "site"), failing)).rejects.toThrow();
    expect(readdirSync(parent)).toEqual(["site"]);
    expect(readFileSync(join(parent, "site/a"), "utf8")).toBe("old");
  });

  test("a build that was killed during the swap is mended by the next", async () => {
    const dir = scratch({ "spec.md": shopSpec() });
    await buildSite({ dir });
    writeFiles(dir, { "build/CNAME": "example.org" });
    const leftOver = join(dir, `.build.openrpc-spec-${process.pid}`);
    mkdirSync(leftOver);
    renameSync(join(dir, "build"), join(leftOver, "old"));
    await buildSite({ dir });
    expect(read(dir, "CNAME")).toBe("example.org");
    expect(existsSync(leftOver)).toBe(false);
  });

  test.each([".", "notes", "notes/a.txt"])("--out %s, which no build made, is refused", async (out) => {
    const dir = scratch({ "spec.md": shopSpec(), "notes/a.txt": "mine" });
    const before = snapshot(dir);
    expect((await run(["build", "--out", out], { cwd: dir })).status).toBe(2);
    expect(snapshot(dir)).toEqual(before);
  });

  test("a rebuild drops its own old files and keeps other people's", async () => {
    const dir = scratch({ ...manifest, "spec.md": shopSpec() });
    await buildSite({ dir });
    writeFiles(dir, { "package.json": '{"version": "2.0.0"}', "build/draft/notes.txt": "mine" });
    await buildSite({ dir });
    expect(existsSync(join(dir, "build/1.4.0"))).toBe(false);
    expect(read(dir, "draft/notes.txt")).toBe("mine");
  });
});

describe("input", () => {
  test("--no-schema builds the pages alone, whatever the tables say", async () => {
    const dir = scratch({ "spec.md": broken });
    expect((await run(["build", dir, "--no-schema"])).status).toBe(0);
    expect(readdirSync(join(dir, "build/draft"))).toEqual(["index.html", "spec.md"]);
    expect(crawl(join(dir, "build")).faults).toEqual([]);
  });

  test("an empty spec.md builds nothing", async () => {
    expect(await buildSite({ dir: scratch({ "spec.md": "\n" }) })).toMatchObject({
      written: false,
      findings: [{ rule: "empty" }],
    });
  });

  test("a missing spec.md is exit 2", async () => {
    expect(await run(["build"], { cwd: scratch() })).toMatchObject({
      status: 2,
      stderr: "openrpc-spec: Cannot read spec.md: there is no such file.\n",
    });
  });

  test("UTF-16 with CRLF gives the same page; a legacy code page is an error", async () => {
    const text = shopSpec([], "Café.\n");
    const clean = scratch({ "spec.md": text });
    const windows = scratch({ "spec.md": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le") });
    await Promise.all([buildSite({ dir: clean }), buildSite({ dir: windows })]);
    expect(read(windows, "index.html")).toBe(read(clean, "index.html"));
    const legacy = await buildSite({
      dir: scratch({ "spec.md": Buffer.from(text, "latin1") }),
      schema: false,
    });
    expect(legacy).toMatchObject({ written: false, findings: [{ rule: "encoding", line: 15, column: 4 }] });
  });

  test("local pictures are published, but nothing from outside the folder", async () => {
    const outside = scratch({ "secret.png": "secret" });
    const dir = scratch({
      "spec.md": shopSpec([], "![a](img/a%20b.png) ![b](link.png) [c](other.md)\n"),
      "img/a b.png": "png",
    });
    symlinkSync(join(outside, "secret.png"), join(dir, "link.png"));
    await buildSite({ dir });
    expect(read(dir, "draft/img/a b.png")).toBe("png");
    expect(existsSync(join(dir, "build/link.png"))).toBe(false);
    expect(crawl(join(dir, "build")).faults).toEqual([]);
  });

  test("a faulty document in the guide stops the build, at its line", async () => {
    const guide =
      '# Guide\n\n```json\n{\n  "openrpc": "1.4.0",\n  "info": {"title": "", "version": ""},\n  "methods": 1\n}\n```\n';
    const result = await buildSite({ dir: scratch({ "spec.md": shopSpec(), "docs/guide.md": guide }) });
    expect(result).toMatchObject({
      written: false,
      findings: [{ file: expect.stringMatching(/guide\.md$/), line: 7 }],
    });
  });

  test("with no guide and no cases, the site has neither, and no dead link", async () => {
    const dir = scratch({ ...manifest, "spec.md": shopSpec(), "conformance/notes.txt": "Not our layout." });
    await buildSite({ dir });
    expect(
      ["guide", "check", "requirements/cases.json"].filter((path) => existsSync(join(dir, "build", path))),
    ).toEqual([]);
    expect(crawl(join(dir, "build")).faults).toEqual([]);
  });
});
