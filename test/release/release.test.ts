import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { bookRow, edited, requireYear, smallSpec } from "../changes/small-spec.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";
import { rehearsal, runScript } from "./rehearsal.js";

// Five releases in a row take longer than any other test.
vi.setConfig({ testTimeout: 600_000 });

const withIsbn = edited(smallSpec, bookRow("isbn", "`string`", "Its number."));

test("the real semantic-release gives each version that the text has earned", async () => {
  const { folder, remote, release, read, tags } = rehearsal();

  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.4.0"]);

  commit(folder, { "src/tool.ts": "" }, { message: "feat(check): read <b>YAML</b>" });
  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.4.0", "1.4.1"]);

  commit(folder, { "spec.md": withIsbn }, { message: "fix: mend a table" });
  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.4.0", "1.4.1", "1.5.0"]);
  expect(read("CHANGELOG.md")).toMatch(
    /^# Changelog\n\n## 1\.5\.0 .*`isbn` of the Book Object.*## 1\.4\.1 .*YAML.*## 1\.4\.0 /s,
  );

  commit(folder, { "spec.md": edited(withIsbn, requireYear) }, { message: "fix: ask for the year" });
  const refusal = await release();
  expect(refusal.status).toBe(1);
  expect(refusal.output).toContain("#book-year  `year` of the Book Object is now REQUIRED");
  expect(refusal.output).not.toMatch(/^\s+at /m);
  expect(tags()).toEqual(["1.4.0", "1.4.1", "1.5.0"]);

  commit(folder, {}, { message: "feat!: ask for the year" });
  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.4.0", "1.4.1", "1.5.0", "2.0.0"]);

  expect(git(remote, "rev-parse", "main")).toBe(git(folder, "rev-parse", "2.0.0"));
  expect(git(folder, "status", "--porcelain")).toBe("");
  expect(JSON.parse(read("package-lock.json"))).toEqual({
    version: "2.0.0",
    packages: { "": { version: "2.0.0" } },
  });
  for (const version of tags()) {
    const schema = JSON.parse(read(`build/${version}/schema.json`));
    const book = schema.definitions.BookObject;
    expect(JSON.parse(git(remote, "show", `${version}:package.json`)).version).toBe(version);
    expect(read(`build/${version}/index.html`)).toMatch(new RegExp(`<title>[^<]*${version}`));
    expect(schema.$id).toBe(`https://openrpc-spec.example/${version}/schema.json`);
    expect("isbn" in book.properties).toBe(version >= "1.5.0");
    expect(book.required).toEqual(version === "2.0.0" ? ["year"] : undefined);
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
  expect(await release()).toMatchObject({ status: 1 });
  expect(await release()).toMatchObject({ status: 0 });
  expect(tags()).toEqual(["1.5.0", "v1.4.0"]);
  expect(read("build/1.5.0/spec.md")).toContain("book-isbn");
  expect(read("CHANGELOG.md").match(/^## /gm)).toHaveLength(1);
});

test("a dry run names the first version, and changes nothing", async () => {
  const { folder, release, tags } = rehearsal();
  expect(await release("--dry-run")).toEqual({
    status: 0,
    output: expect.stringContaining("next release version is 1.4.0"),
  });
  expect(tags()).toEqual([]);
  expect(git(folder, "status", "--porcelain", "--ignored")).toBe("");
});

test("a shallow clone is refused", async () => {
  const { remote } = rehearsal();
  const clone = scratch();
  git(clone, "clone", "--quiet", "--depth=1", `file://${remote}`, ".");
  const result = await runScript("release", clone, ["--no-ci", "--repository-url", remote]);
  expect(result).toEqual({ status: 2, output: expect.stringContaining("git fetch --unshallow") });
});

test("a pull request's title has to be a conventional commit", async () => {
  const statusOf = async (TITLE: string) =>
    (await runScript("release-title", scratch(), [], { TITLE })).status;
  expect(
    await Promise.all(["feat(spec)!: drop $(a) field", "Update spec.md", "feet: x"].map(statusOf)),
  ).toEqual([0, 1, 1]);
});
