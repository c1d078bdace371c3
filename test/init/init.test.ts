import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { initRepository } from "../../src/init/init.js";
import { lint } from "../../src/lint/lint.js";
import { packageVersion } from "../../src/package/edition.js";
import { bookRow, edited, smallSpec } from "../changes/small-spec.js";
import { withRemote } from "../release/rehearsal.js";
import { run } from "../support/command.js";
import { commit, git, scratch } from "../support/scratch.js";

const installed = {
  "package.json": '{\n  "dependencies": {\n    "openrpc-spec": "file:../ours.tgz"\n  }\n}\n',
};
const read = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");

test("an empty folder gets a text with no findings, and a copy of the package, which no registry has", async () => {
  const parent = scratch();
  const folder = join(parent, "My Format");
  expect(await run(["init", "My Format"], { cwd: parent })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Created spec.md"),
  });
  const tarball = `vendor/openrpc-spec-${packageVersion}.tgz`;
  expect(JSON.parse(read(folder, "package.json"))).toMatchObject({
    name: "my-format",
    version: "1.0.0",
    private: true,
    scripts: { release: "openrpc-spec release" },
    devDependencies: { "openrpc-spec": `file:${tarball}`, "semantic-release": expect.any(String) },
  });
  expect(existsSync(join(folder, tarball))).toBe(true);
  expect(readdirSync(join(folder, ".github/workflows"))).toEqual(["pull-request.yml", "release.yml"]);
  expect(await lint([], { cwd: folder })).toEqual([]);
});

test("nothing that is there is overwritten, and a second run changes nothing", () => {
  const manifest = {
    name: "mine",
    scripts: { build: "make" },
    devDependencies: { "openrpc-spec": "^1.0.0" },
  };
  const kept = { "spec.md": "# Mine\n", ".github/workflows/release.yml": "name: Mine\n", "build/mine.o": "" };
  const folder = scratch({
    ...kept,
    ".gitignore": "node_modules\r\n*.log",
    "package.json": `\ufeff${JSON.stringify(manifest, null, "\t").replaceAll("\n", "\r\n")}`,
  });
  expect(initRepository(folder).notices).toEqual(
    ["git init", "siteUrl", "build/", "npx openrpc-spec build"].map((words) =>
      expect.stringContaining(words),
    ),
  );
  for (const [path, content] of Object.entries(kept)) {
    expect(read(folder, path)).toBe(content);
  }
  expect(read(folder, ".gitignore")).toBe("node_modules\r\n*.log\r\n/build/\r\n");
  expect(read(folder, "package.json")).toMatch(/^\ufeff\{(?:\r\n[\t}][^\r\n]*)+$/);
  expect(JSON.parse(read(folder, "package.json").slice(1))).toMatchObject(manifest);
  expect(initRepository(folder).steps.filter((step) => !step.startsWith("Kept"))).toEqual([]);
});

test("a remote on GitHub gives the site its address, and its token stays out", () => {
  const folder = scratch();
  commit(folder, installed);
  git(folder, "remote", "add", "origin", "https://user:secret@github.com/Team/format.git");
  expect(initRepository(folder).notices).toEqual([expect.stringContaining("vendor/")]);
  expect(JSON.parse(read(folder, "package.json"))).toMatchObject({
    repository: "https://github.com/Team/format.git",
    openrpcSpec: { siteUrl: "https://team.github.io/format/" },
  });
});

test.each([
  [{ "package.json": "[]" }, {}, "package.json has to be an object"],
  [{ "package.json": "{" }, {}, "is not JSON"],
  [{ "package.json": installed["package.json"] }, { text: "../spec.md" }, "has to be a file inside"],
])("with %j and %j, nothing is written", (files, options, message) => {
  const folder = scratch(files);
  expect(() => initRepository(folder, options)).toThrow(message);
  expect(readdirSync(folder)).toEqual(["package.json"]);
});

test("a project with short tags, a folder of versions and a schema of its own goes on from its last version", async () => {
  const folder = scratch();
  commit(folder, { ...installed, "versions/1.2.md": smallSpec, "schema/schema.json": "{}" }, { tag: "v1.2" });
  git(folder, "branch", "--move", "trunk");
  initRepository(folder, { text: "src/format.md" });
  const { release, tags, read } = withRemote(folder);
  const text = edited(read("src/format.md"), bookRow("isbn", "`string`", "Its number."));
  const { scripts: _scripts, ...manifest } = JSON.parse(read("package.json"));
  commit(folder, { "src/format.md": text, "package.json": JSON.stringify(manifest) });
  expect(await release()).toEqual({ status: 0, output: expect.stringContaining("Published release 1.3.0") });
  expect(tags()).toEqual(["v1.2", "v1.3.0"]);
  expect([read("versions/1.3.0.md"), read("build/latest/spec.md"), read("build/1.2.0/spec.md")]).toEqual([
    text,
    text,
    smallSpec,
  ]);
  expect(read("schema/schema.json")).toBe("{}");
  expect(git(folder, "status", "--porcelain")).toBe("");
});
