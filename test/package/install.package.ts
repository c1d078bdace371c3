import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageVersion } from "../../src/package/edition.js";
import { packagePath } from "../../src/package/package-path.js";
import { commit, git, scratch, writeFiles } from "../support/scratch.js";

const tarball = process.env.TARBALL ?? "";
const unwanted = ["semantic-release", "@semantic-release", "@langchain", "zod", "typescript", "esbuild"];
const slow = { timeout: 900_000 };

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

const langChainUsage = `import assert from "node:assert/strict";
import { generateTools, ToolServer } from "openrpc-spec/service";

const schema = { type: "object", properties: { count: { type: "integer" } } };
const list = { name: "list", description: "Lists.", schema, invoke: ({ count }) => [{ type: "text", count }] };
const server = new ToolServer([list], { port: 0, wsPort: 0, log() {} });
const [tool] = await generateTools((await server.start()).httpUrl);
const message = await tool.invoke({ type: "tool_call", id: "1", name: "list", args: { count: 2 } });
assert.equal(message.content, '[{"type":"text","count":2}]');
await assert.rejects(tool.invoke({ count: "two" }));
await server.stop();
`;

// A user's shell has neither the settings that npm hands to a script nor this repository's programs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

function execute(cwd, program, ...args) {
  return new Promise<{ status: number | null; output: string }>((resolve) => {
    const child = execFile(program, args, { cwd, env }, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, output: stdout + stderr }),
    );
  });
}

async function succeed(cwd, program, ...args) {
  const { status, output } = await execute(cwd, program, ...args);
  expect(status, `${program} ${args.join(" ")}\n${output}`).toBe(0);
  return output;
}

function newProject() {
  return scratch({ "package.json": '{"name": "user", "version": "1.0.0", "private": true}' });
}

/** Installs a package manager, such as `npm@10`, and gives the path of its program. */
async function packageManager(wanted) {
  const folder = newProject();
  await succeed(folder, "npm", "install", "--no-audit", "--no-fund", wanted);
  const program = join(folder, "node_modules/.bin", wanted.split("@")[0]);
  const version = (await succeed(folder, program, "--version")).split("\n")[0];
  console.log(`${wanted} is ${version}`);
  return program;
}

/** A repository of the working tree as it would be committed, so that uncommitted work is tested too. */
function snapshot() {
  const folder = scratch();
  const listed = git(packagePath("."), "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of listed.split("\0").filter((name) => name !== "" && existsSync(packagePath(name)))) {
    cpSync(packagePath(path), join(folder, path));
  }
  commit(folder, {});
  return folder;
}

async function tryCommands(project) {
  async function expectRun(status, output, ...args) {
    const result = await execute(project, join(project, "node_modules/.bin/openrpc-spec"), ...args);
    expect(result).toEqual({ status, output: expect.stringContaining(output) });
  }
  const api = (methods) => JSON.stringify({ openrpc: "1.4.0", info: { title: "", version: "" }, methods });
  writeFiles(project, {
    "spec.md": readFileSync(packagePath("spec.md")),
    "notes.md": "# Notes\n\nIt must work :tada:\n",
    "openrpc.json": api([{ name: "ping", params: [] }]),
    "next.json": api([]),
  });
  await expectRun(0, packageVersion, "--version");
  await expectRun(0, "Built", "build");
  for (const path of ["index.html", "types.d.ts", "check/index.html"]) {
    expect(existsSync(join(project, "build", path)), path).toBe(true);
  }
  await expectRun(0, "No problems", "lint", "spec.md");
  await expectRun(1, "rfc2119", "lint", "notes.md");
  await expectRun(0, "No problems", "check");
  await expectRun(1, "ping", "diff", "openrpc.json", "next.json");
  expect(unwanted.filter((name) => existsSync(join(project, "node_modules", name)))).toEqual([]);
}

async function tryExports(project) {
  writeFiles(project, { "usage.mts": usage });
  const types = ["--typeRoots", packagePath("node_modules/@types"), "--types", "node"];
  const flags = ["--strict", "--module", "nodenext", "--resolveJsonModule", ...types];
  await succeed(project, packagePath("node_modules/.bin/tsc"), ...flags, "usage.mts");
  await succeed(project, process.execPath, "--no-warnings", "usage.mjs");
}

test.each(["npm@10", "npm@12", "pnpm@12", "yarn@1"])(
  "the tarball works when %s installs it",
  slow,
  async (wanted) => {
    const project = newProject();
    await succeed(project, await packageManager(wanted), "add", "-D", tarball);
    await tryCommands(project);
    await tryExports(project);
  },
);

test("the README's installation from a git URL works under npm@12", slow, async () => {
  const project = newProject();
  const [, flags] = /npm install (--save-dev [^<]+) <git URL>/.exec(
    readFileSync(packagePath("README.md"), "utf8"),
  );
  const url = `git+${pathToFileURL(snapshot()).href}`;
  await succeed(project, await packageManager("npm@12"), "install", ...flags.split(" "), url);
  await tryCommands(project);
});

test("generated tools work with the oldest LangChain of the peer range", slow, async () => {
  const project = newProject();
  const { peerDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const [oldest] = /[\d.]+/.exec(peerDependencies["@langchain/core"]);
  await succeed(project, "npm", "install", "--no-audit", "--no-fund", tarball, `@langchain/core@${oldest}`);
  writeFiles(project, { "usage.mjs": langChainUsage });
  await succeed(project, process.execPath, "usage.mjs");
});
