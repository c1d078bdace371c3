import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { smallSpec } from "../changes/small-spec.js";
import { commit, git, scratch } from "../support/scratch.js";
import "../support/bundle.js";

/** A repository with the project's release settings and a small text, and its bare remote. */
export function rehearsal() {
  const folder = scratch();
  const remote = scratch();
  const settings = JSON.parse(readFileSync(packagePath(".releaserc.json"), "utf8"));
  // A quick stand-in for the build before the tag. The site is still built, after it.
  const scripts = { build: "test ! -e broken && touch generated.txt" };
  commit(folder, {
    ".gitignore": "/build\n",
    ".releaserc.json": JSON.stringify({ ...settings, plugins: settings.plugins.map(packagePath) }),
    "package.json": `${JSON.stringify({ name: "shelf", version: "1.4.0", scripts }, null, 2)}\n`,
    "package-lock.json": JSON.stringify({ version: "1.4.0", packages: { "": { version: "1.4.0" } } }),
    "CHANGELOG.md": "# Changelog\n",
    "spec.md": smallSpec,
  });
  git(remote, "init", "--quiet", "--bare", "--initial-branch=main");
  git(folder, "push", "--quiet", remote, "main");
  return {
    folder,
    remote,
    release: (...flags: string[]) =>
      runScript("release", folder, ["--no-ci", "--repository-url", remote, ...flags]),
    read: (path: string) => readFileSync(join(folder, path), "utf8"),
    /** The tags, which have to be the same here and on the remote. */
    tags: () =>
      [...new Set([git(folder, "tag"), git(remote, "tag")])]
        .join("\ndiffers from\n")
        .split("\n")
        .filter(Boolean),
  };
}

/** Runs one of the project's scripts with no token and no sign of CI in its environment. */
export function runScript(name: string, cwd: string, args: string[] = [], variables: object = {}) {
  const loader = packagePath("node_modules/tsx/dist/loader.mjs");
  const env = {
    PATH: process.env.PATH,
    HOME: scratch(),
    NO_COLOR: "1",
    npm_config_update_notifier: "false",
    ...variables,
  };
  const command = ["--import", loader, packagePath(`scripts/${name}.ts`), ...args];
  return new Promise<{ status: number | null; output: string }>((resolve) => {
    const child = execFile(process.execPath, command, { cwd, env }, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, output: stdout + stderr }),
    );
  });
}
