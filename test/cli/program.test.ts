import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageVersion } from "../../src/package/edition.js";
import { packagePath } from "../../src/package/package-path.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const commands = ["build", "lint", "preview", "changes", "check", "diff", "conformance", "discover", "serve"];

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
  const copy = scratch({ "openrpc.yaml": "openrpc: 1.4.0\ninfo: {title: “Café”}\nmethods: []\n" });
  for (const folder of ["bin", "dist/cli"]) {
    cpSync(packagePath(folder), join(copy, folder), { recursive: true });
  }
  const caches = readdirSync(join(copy, "dist/cli")).filter((name) => name.endsWith(".cache"));
  expect(caches.filter((name) => name.startsWith("check."))).toHaveLength(1);
  for (const name of caches) {
    rmSync(join(copy, "dist/cli", name));
  }
  const args = ["check", "openrpc.yaml", "--rule", "required-field=warn"];
  const plain = execFileSync(process.execPath, ["bin/openrpc-spec.js", ...args], {
    cwd: copy,
    encoding: "utf8",
  });
  expect(plain).toContain("“Café”");
  expect(plain).toBe((await run(args, { cwd: copy })).stdout);
});

test("a package that is loaded late works when it is needed", async () => {
  const cwd = scratch({
    ".markdownlint.json": '{"table-column-style": {"style": "aligned"}}',
    "wide.md": "# Wide\n\n| a    | b |\n| ---- | - |\n| 表表 | c |\n| d | e |\n",
  });
  const { findings } = JSON.parse((await run(["lint", "--format", "json"], { cwd })).stdout);
  expect(new Set(findings.map(({ rule, line }) => `${rule} ${line}`))).toEqual(new Set(["MD060 6"]));
});
