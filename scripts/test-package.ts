import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageVersion } from "../src/package/edition.js";
import { packagePath } from "../src/package/package-path.js";

const unwanted = ["semantic-release", "@semantic-release", "@langchain", "zod", "typescript", "esbuild"];

/** Compiled under `--strict` with the declarations checked too, and then run. */
const usage = `import assert from "node:assert/strict";
import { check, type Finding, parseSpec } from "openrpc-spec";
import { check as checkInBrowser } from "openrpc-spec/check";
import rules from "openrpc-spec/markdownlint";
import schema from "openrpc-spec/schema.json" with { type: "json" };
import { ConnectionString } from "openrpc-spec/service";
import type { MethodObject } from "openrpc-spec/types";

const method: MethodObject = { name: "ping", params: [] };
const findings: Finding[] = await check({ openrpc: "1.4.0", info: { title: "", version: "" }, methods: [method, method] });
assert.deepEqual(findings.map(({ rule }) => rule), ["method-name-unique"]);
assert.equal(parseSpec("# Title").title, "Title");
assert.equal(schema.title, "OpenRPC Object");
assert.equal(ConnectionString.build("eip155+openrpc+https://example.org/").chain, "eip155");
assert.equal(checkInBrowser, check);
assert.ok(rules.length > 0);
`;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** A repository of the working tree as it would be committed, so that uncommitted work is tested too. */
function snapshot(folder: string): string {
  const listed = run(packagePath("."), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of listed.split("\0").filter((name) => name !== "" && existsSync(packagePath(name)))) {
    cpSync(packagePath(path), join(folder, path));
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(
    folder,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "-m",
    "test",
  );
  return `git+${pathToFileURL(folder).href}`;
}

function pack(folder: string): string {
  mkdirSync(folder);
  run(packagePath("."), "npm", "pack", "--silent", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0] ?? "");
}

function tryCommands(project: string): void {
  const expect = (status: number, output: RegExp, ...args: string[]): void => {
    const result = spawnSync(join(project, "node_modules/.bin/openrpc-spec"), args, {
      cwd: project,
      encoding: "utf8",
    });
    assert.match(result.stdout + result.stderr, output);
    assert.equal(result.status, status, `openrpc-spec ${args.join(" ")}`);
  };
  const api = (methods: object[]): string =>
    JSON.stringify({ openrpc: "1.4.0", info: { title: "", version: "" }, methods });
  cpSync(packagePath("spec.md"), join(project, "spec.md"));
  writeFileSync(join(project, "notes.md"), "# Notes\n\nIt must work.\n");
  writeFileSync(join(project, "openrpc.json"), api([{ name: "ping", params: [] }]));
  writeFileSync(join(project, "next.json"), api([]));

  expect(0, new RegExp(`^${packageVersion}$`, "m"), "--version");
  expect(0, /Built/, "build");
  assert.ok(
    ["index.html", "types.d.ts", "check/index.html"].every((path) =>
      existsSync(join(project, "build", path)),
    ),
  );
  expect(0, /No problems/, "lint", "spec.md");
  expect(1, /rfc2119/, "lint", "notes.md");
  expect(0, /No problems/, "check");
  expect(1, /ping/, "diff", "openrpc.json", "next.json");
}

function tryExports(project: string): void {
  writeFileSync(join(project, "usage.mts"), usage);
  const types = ["--typeRoots", packagePath("node_modules/@types"), "--types", "node"];
  const flags = ["--strict", "--module", "nodenext", "--resolveJsonModule", ...types];
  execFileSync(packagePath("node_modules/.bin/tsc"), [...flags, "usage.mts"], {
    cwd: project,
    stdio: "inherit",
  });
  run(project, process.execPath, "--no-warnings", "usage.mjs");
}

function tryInstalling(source: string, project: string): void {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"name": "user", "version": "1.0.0", "private": true}');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  assert.deepEqual(
    unwanted.filter((name) => existsSync(join(project, "node_modules", name))),
    [],
  );
  tryCommands(project);
  tryExports(project);
}

const scratch = mkdtempSync(join(tmpdir(), "openrpc-spec-package-"));
try {
  tryInstalling(pack(join(scratch, "tarball")), join(scratch, "from-tarball"));
  console.log("Installed from npm pack: the commands, the exports and their types work.");
  tryInstalling(snapshot(join(scratch, "repository")), join(scratch, "from-git"));
  console.log("Installed from a git URL: the commands, the exports and their types work.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
