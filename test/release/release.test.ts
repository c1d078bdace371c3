import { chmodSync, existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { runRelease } from "../../src/release/run.js";
import { bookRow, edited, requireYear } from "../changes/small-spec.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";
import { rehearsal, runOutsideCi } from "./rehearsal.js";
import { versionedSpec } from "./versioned-spec.js";

// Five releases in a row take longer than any other test.
vi.setConfig({ testTimeout: 600_000 });

const addIsbn = bookRow("isbn", "`string`", "Its number.");
const withIsbn = edited(versionedSpec, addIsbn);

test("the real semantic-release makes 1.4.0, 1.5.0, 1.4.1, 2.0.0-rc.1 and 2.0.0", async () => {
  const { folder, remote, release, read, branch, tags } = rehearsal();
  const edit = (message: string, change: [string, string]) =>
    commit(folder, { "spec.md": edited(read("spec.md"), change) }, { message });
  const expectRelease = async (version: string, latest = version) => {
    expect(await release()).toEqual({
      status: 0,
      output: expect.stringContaining(`Published release ${version} `),
    });
    expect(read("build/latest/spec.md")).toBe(read(`build/${latest}/spec.md`));
  };

  await expectRelease("1.4.0");
  edit("fix: mend a table", addIsbn);
  await expectRelease("1.5.0");

  commit(folder, {}, { message: "docs: not pushed yet" });
  branch("1.4.x", "1.4.0");
  edit("fix: reword\n\nEditorial: reading", ["MUST keep", "MUST leave"]);
  await expectRelease("1.4.1", "1.5.0");
  expect(read("build/1.4/spec.md")).toContain("MUST leave");
  expect(git(folder, "log", "-1", "--format=%s", "main")).toBe("docs: not pushed yet");

  branch("next", "main");
  edit("fix: ask for the year", requireYear);
  const refusal = await release();
  expect(refusal.status).toBe(1);
  expect(refusal.output).toMatch(/#book-year +`year` of the Book Object is now REQUIRED/);
  expect(refusal.output).not.toMatch(/^\s+at /m);
  commit(folder, {}, { message: "feat!: ask for the year" });
  await expectRelease("2.0.0-rc.1", "1.5.0");
  expect(existsSync(join(folder, "build/2.0"))).toBe(false);

  git(folder, "switch", "--quiet", "main");
  git(folder, "merge", "--quiet", "next");
  await expectRelease("2.0.0");

  expect(tags()).toEqual(["1.4.0", "1.4.1", "1.5.0", "2.0.0", "2.0.0-rc.1"]);
  expect(git(remote, "rev-parse", "main")).toBe(git(folder, "rev-parse", "2.0.0"));
  expect(git(folder, "status", "--porcelain")).toBe("");
  expect(read("CHANGELOG.md")).toMatch(
    /^# Changelog\n\n## 2\.0\.0 .*`year`.*## 2\.0\.0-rc\.1 .*## 1\.5\.0 .*`isbn`.*## 1\.4\.0 /s,
  );
  expect(JSON.parse(read("package-lock.json"))).toEqual({
    version: "2.0.0",
    packages: { "": { version: "2.0.0" } },
  });
  for (const version of tags()) {
    for (const name of ["schema.json", "types.d.ts", "requirements.json"]) {
      expect(read(`build/${version}/${name}`).trim()).toBe(git(remote, "show", `${version}:schema/${name}`));
    }
    const schema = JSON.parse(read(`build/${version}/schema.json`));
    const book = schema.definitions.BookObject;
    expect(JSON.parse(git(remote, "show", `${version}:package.json`)).version).toBe(version);
    expect(read(`build/${version}/index.html`)).toMatch(new RegExp(`<title>[^<]*${version}`));
    expect(read(`build/${version}/spec.md`)).toContain(`"format": "${version.slice(0, 3)}.0"`);
    expect(version).toMatch(new RegExp(schema.properties.format.pattern));
    expect(schema.$id).toBe(`https://openrpc-spec.example/${version}/schema.json`);
    expect("isbn" in book.properties).toBe(version >= "1.5.0");
    expect(book.required).toEqual(version >= "2" ? ["year"] : undefined);
  }
});

test("a failure leaves no tag, and a later run finishes the job", async () => {
  const { folder, remote, release, read, tags } = rehearsal();
  git(folder, "tag", "v1.4.0");
  git(folder, "push", "--quiet", "--tags", remote);
  const refuse = (refs: string) => {
    writeFiles(remote, { "hooks/update": `#!/bin/sh\ncase "$1" in ${refs}) exit 1;; esac\n` });
    chmodSync(join(remote, "hooks/update"), 0o755);
  };
  const expectNothingReleased = async (cause: string) => {
    const before = [git(folder, "rev-parse", "HEAD"), git(remote, "rev-parse", "main")];
    expect(await release()).toEqual({ status: 1, output: expect.stringContaining(cause) });
    expect([git(folder, "rev-parse", "HEAD"), git(remote, "rev-parse", "main")]).toEqual(before);
    expect(git(folder, "status", "--porcelain")).toBe("");
    expect(tags()).toEqual(["v1.4.0"]);
  };

  commit(folder, { "spec.md": edited(withIsbn, ["One book.", "One book, which must be real."]) });
  await expectNothingReleased("rfc2119");

  commit(folder, { "spec.md": withIsbn, broken: "" });
  await expectNothingReleased("The build failed");

  rmSync(join(folder, "broken"));
  commit(folder, {});
  refuse("refs/heads/*");
  await expectNothingReleased("The remote refused");

  // semantic-release pushes its notes after the tag, and before the site is built.
  refuse("refs/notes/*");
  expect(await release()).toEqual({ status: 1, output: expect.not.stringMatching(/^\s+at /m) });
  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.5.0", "v1.4.0"]);
  expect(read("build/1.5.0/spec.md")).toContain("book-isbn");
  expect(read("CHANGELOG.md").match(/^## /gm)).toHaveLength(1);
});

test("a dry run names the first version, and changes nothing", async () => {
  const { folder, remote, release, tags } = rehearsal();
  expect(await release("--dry-run", "--branches", "main,other", "-r", remote)).toEqual({
    status: 0,
    output: expect.stringContaining("next release version is 1.4.0"),
  });
  expect(tags()).toEqual([]);
  expect(git(folder, "status", "--porcelain", "--ignored")).toBe("");
});

test("candidates count on from one that was tagged by hand", async () => {
  const { folder, release, branch } = rehearsal();
  git(folder, "tag", "1.4.0");
  commit(folder, { "spec.md": withIsbn }, { tag: "1.5.0-rc.1" });
  branch("next", "main");
  commit(folder, { "spec.md": edited(withIsbn, ["One book.", "A book."]) });
  expect((await release("--dry-run")).output).toContain("next release version is 1.5.0-rc.2");
  expect(git(folder, "for-each-ref", "refs/notes")).toBe("");
});

test("a repository that is not ready is told what to do", async () => {
  const folder = scratch();
  await expect(runRelease(folder, {})).rejects.toThrow("git init");
  git(folder, "init", "--quiet", "--initial-branch=main");
  await expect(runRelease(folder, {})).rejects.toThrow("no commit yet");
  commit(folder, { "spec.md": versionedSpec });
  await expect(runRelease(folder, {})).rejects.toThrow("git remote add origin");
  const remote = scratch();
  git(remote, "init", "--quiet", "--bare");
  git(folder, "remote", "add", "origin", remote);
  await expect(runRelease(folder, {})).rejects.toThrow("git push --set-upstream origin main");
  writeFiles(folder, { ".releaserc.yaml": "plugins: ['@semantic-release/commit-analyzer']" });
  await expect(runRelease(folder, {})).rejects.toThrow('without "openrpc-spec/semantic-release"');
  const clone = scratch();
  git(clone, "clone", "--quiet", "--depth=1", pathToFileURL(folder).href, ".");
  await expect(runRelease(clone, {})).rejects.toThrow("git fetch --unshallow");
});

test("semantic-release's own command finds the exported plugin", async () => {
  const { folder } = rehearsal();
  git(folder, "tag", "1.4.0");
  commit(folder, { "spec.md": withIsbn, "node_modules/.keep": "" });
  symlinkSync(packagePath("."), join(folder, "node_modules/openrpc-spec"), "junction");
  const command = packagePath("node_modules/semantic-release/bin/semantic-release.js");
  expect(await runOutsideCi(folder, [command, "--dry-run", "--no-ci"])).toEqual({
    status: 0,
    output: expect.stringContaining("next release version is 1.5.0"),
  });
});

test("a pull request's title has to be a conventional commit", async () => {
  const command = ["--import", "tsx", "scripts/release-title.ts"];
  const statusOf = async (TITLE: string) => (await runOutsideCi(packagePath("."), command, { TITLE })).status;
  expect(
    await Promise.all(["feat(spec)!: drop $(a) field", "Update spec.md", "feet: x"].map(statusOf)),
  ).toEqual([0, 1, 1]);
});
