import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { rehearse } from "../../scripts/bundle/bytecode.js";
import { packageVersion } from "../../src/package/edition.js";
import { copyOfCommand, launcher, run, runCopy } from "../support/command.js";
import { commit, scratch } from "../support/scratch.js";

const emptyDocument = '{"openrpc": "1.4.0", "info": {"title": "", "version": ""}, "methods": []}';
const commands = [
  "build",
  "lint",
  "preview",
  "changes",
  "check",
  "diff",
  "conformance",
  "discover",
  "serve",
  "verify",
  "init",
  "release",
];

test("--version prints the version, and --help lists each command", async () => {
  expect(await run(["--version"])).toMatchObject({ status: 0, stdout: `${packageVersion}\n` });
  const listed = (await run(["--help"])).stdout.match(/^ {2}[a-z]+(?= )/gm)?.map((name) => name.trim());
  expect(listed?.sort()).toEqual([...commands, "help"].sort());
});

test.each(commands)("%s --help has an example", async (command) => {
  const { status, stdout } = await run([command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples:\\n +openrpc-spec ${command}`));
});

test.each([
  [["chekc"], "Did you mean check?"],
  [["check", "--fromat", "json"], "Did you mean --format?"],
  [["build", "--no-shema"], "Did you mean --no-schema?"],
  [[], "Usage:"],
])("%j is exit 2, with advice", async (args, advice) => {
  expect(await run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(advice) });
});

test("without recorded bytecode, as under another Node.js, a command does the same", async () => {
  const copy = copyOfCommand({ "openrpc.yaml": "openrpc: 1.4.0\ninfo: {title: “Café”}\nmethods: []\n" });
  const caches = readdirSync(join(copy, "dist/cli")).filter((name) => name.endsWith(".cache"));
  expect(caches.filter((name) => name.startsWith("check."))).toHaveLength(1);
  for (const name of caches) {
    rmSync(join(copy, "dist/cli", name));
  }
  const args = ["check", "openrpc.yaml", "--rule", "required-field=warn"];
  const plain = runCopy(copy, args).stdout;
  expect(plain).toContain("“Café”");
  expect(plain).toBe((await run(args, { cwd: copy })).stdout);
});

test("an edit of a bundle that keeps its length takes effect", () => {
  const copy = copyOfCommand({ "openrpc.json": emptyDocument });
  const bundle = join(copy, "dist/cli/check.cjs");
  writeFileSync(bundle, readFileSync(bundle, "utf8").replaceAll("No problems", "No PROBLEMS"));
  expect(runCopy(copy, ["check"]).stdout).toContain("No PROBLEMS");
});

test("a rehearsal that crashes fails the bundling", async () => {
  const copy = copyOfCommand({});
  writeFileSync(join(copy, "dist/cli/check.cjs"), "missingFunction();");
  await expect(rehearse(join(copy, "bin/openrpc-spec.js"), ["check"], copy)).rejects.toThrow(
    /failed on "check".*missingFunction is not defined/s,
  );
});

test("an unexpected error names the variable that gives a stack trace, whose lines are the source's", async () => {
  const cwd = scratch({
    "openrpc.json": emptyDocument,
    "break.cjs": 'require("node:fs").writeSync = () => { throw new TypeError("Broken"); };',
  });
  const env = { NODE_OPTIONS: "--require ./break.cjs" };
  const plain = await run(["check"], { cwd, env });
  expect(plain).toMatchObject({ status: 2, stderr: expect.stringMatching(/Broken\n.*OPENRPC_SPEC_DEBUG=1/) });
  expect(plain.stderr).not.toContain("  at ");
  const traced = await run(["check"], { cwd, env: { ...env, OPENRPC_SPEC_DEBUG: "1" } });
  expect(traced.stderr).toMatch(/src[\\/]cli[\\/]output\.ts:\d+/);
});

test("SARIF and annotations name a file from the repository's root", async () => {
  const root = scratch();
  commit(root, { "api/v 1/openrpc.json": '{"openrpc": "1.4.0", "methods": []}' });
  const cwd = join(root, "api");
  for (const file of ["v 1/openrpc.json", join(cwd, "v 1/openrpc.json")]) {
    const [sarif] = JSON.parse((await run(["check", file, "-f", "sarif"], { cwd })).stdout).runs;
    expect(sarif.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(
      "api/v%201/openrpc.json",
    );
  }
  const annotations = await run(["check", "v 1/openrpc.json", "-f", "github"], { cwd });
  expect(annotations.stdout).toContain("file=api/v 1/openrpc.json,");
  const outside = relative(scratch(), join(cwd, "v 1/openrpc.json"));
  const unchanged = await run(["check", outside, "-f", "github"], { cwd: scratch() });
  expect(unchanged.stdout).toContain(`file=${outside},`);
});

test("a slow reader gets a long report whole, and one that leaves does not change the verdict", async () => {
  const methods = Array(3000).fill({ name: 1, params: [] });
  const cwd = scratch({ "openrpc.json": JSON.stringify({ ...JSON.parse(emptyDocument), methods }) });
  const start = () => spawn(process.execPath, [launcher, "check", "-f", "json"], { cwd });
  const slow = start();
  await once(slow.stdout, "readable");
  await setTimeout(100);
  expect(JSON.parse(await text(slow.stdout)).findings.at(-1).pointer).toBe("/methods/2999/name");
  const left = start();
  left.stdout.destroy();
  expect(await Promise.all([text(left.stderr), once(left, "exit")])).toEqual(["", [1, null]]);
});
