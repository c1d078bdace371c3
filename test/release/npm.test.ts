import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gte } from "semver";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { publishRelease, verifyPublishers } from "../../src/release/publish.js";
import { npm } from "../../src/release/publishers/npm.js";
import { npmCommand, runProgram } from "../../src/repository/run-program.js";
import { smallSpec } from "../changes/small-spec.js";
import "../support/bundle.js";
import { commit, git, scratch } from "../support/scratch.js";
import { bareEnvironment } from "./rehearsal.js";

/** A tagged package whose registry is the stand-in. The real npm talks to it. */
async function setUp(version: string, name = "shelf") {
  const log = join(scratch({ log: "" }), "log");
  const server = spawn(process.execPath, [packagePath("test/release/npm-stand-in.mjs"), log]);
  onTestFinished(() => void server.kill());
  const registry = String(await once(server.stdout, "data")).trim();
  const cwd = scratch();
  const manifest = { name, version, publishConfig: { registry } };
  commit(cwd, { "spec.md": smallSpec, "package.json": JSON.stringify(manifest) }, { tag: version });
  const warnings: string[] = [];
  return {
    cwd,
    warnings,
    release: { version, tag: version, date: "2030-01-01" },
    asWorkflow: {
      GITHUB_ACTIONS: "true",
      ACTIONS_ID_TOKEN_REQUEST_URL: `${registry}/id-token`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: "job",
    },
    published: () =>
      readFileSync(log, "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    context: (variables: object) => ({
      cwd,
      env: {
        ...bareEnvironment(),
        npm_execpath: process.env.npm_execpath,
        npm_config_registry: registry,
        ...variables,
      },
      options: { repositoryUrl: `${registry}/a/b.git` },
      branch: { name: "main" },
      logger: { log() {}, warn: (message: string) => warnings.push(message) },
    }),
  };
}

test("an expired token costs only the npm step, which the next run makes up", async () => {
  const { cwd, release, context, published } = await setUp("1.4.0");
  await verifyPublishers(context({ NPM_TOKEN: "expired" }));
  await expect(publishRelease(context({ NPM_TOKEN: "expired" }), release)).rejects.toThrow(
    /1\.4\.0 is tagged and its site is built.*NPM_TOKEN has expired.*E401/s,
  );
  expect(existsSync(join(cwd, "build/1.4.0/index.html"))).toBe(true);
  await npm.publish(context({ NPM_TOKEN: "valid" }), release);
  expect(published()).toEqual([{ token: "valid", latest: "1.4.0" }]);
  expect(await npm.has(context({}), release)).toBe(true);
});

test("a workflow publishes with no token, or is told that its npm is too old", async () => {
  const { cwd, release, context, asWorkflow, published } = await setUp("2.0.0-rc.1");
  expect(npm.reasonToSkip(context(asWorkflow))).toBeUndefined();
  const publishing = npm.publish(context(asWorkflow), release);
  if (gte(runProgram(cwd, [...npmCommand(), "--version"], ""), "11.5.1")) {
    await publishing;
    expect(published()).toEqual([{ token: "short-lived", next: "2.0.0-rc.1" }]);
  } else {
    await expect(publishing).rejects.toThrow("needs npm 11.5.1");
  }
});

test("a patch of an old line is not npm's latest", async () => {
  const { cwd, release, context, published } = await setUp("1.4.1");
  git(cwd, "tag", "1.5.0");
  await npm.publish(context({ NPM_TOKEN: "valid" }), release);
  expect(published()).toEqual([{ token: "valid", "release-1.4.x": "1.4.1" }]);
});

test("a package that was never published is left alone without a token", async () => {
  const { release, context, asWorkflow, warnings } = await setUp("1.0.0", "unknown");
  await npm.publish(context(asWorkflow), release);
  expect(warnings).toEqual([expect.stringContaining("a first version needs NPM_TOKEN")]);
});

test("on Windows, Node.js runs npm's script, so that no shell is needed", () => {
  const folder = scratch({ "node_modules/npm/bin/npm-cli.js": "" });
  expect(npmCommand({ PATH: folder, npm_execpath: "pnpm.cjs" }, "win32")).toEqual([
    process.execPath,
    join(folder, "node_modules/npm/bin/npm-cli.js"),
  ]);
});
