import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { launcher } from "../support/command.js";
import { commit, git, scratch } from "../support/scratch.js";
import { versionedSpec } from "./versioned-spec.js";

/** A repository with the project's release settings and a small text, and its bare remote. */
export function rehearsal() {
  const folder = scratch();
  // A quick stand-in for the build before the tag. The site is still built, after it.
  const scripts = {
    build: "node -e \"fs.writeFileSync('generated.txt', ''); process.exitCode = +fs.existsSync('broken')\"",
  };
  commit(folder, {
    ".gitignore": "/build\n",
    ".releaserc.json": readFileSync(packagePath(".releaserc.json")),
    "package.json": `${JSON.stringify({ name: "shelf", version: "1.4.0", scripts }, null, 2)}\n`,
    "package-lock.json": JSON.stringify({ version: "1.4.0", packages: { "": { version: "1.4.0" } } }),
    "CHANGELOG.md": "# Changelog\n",
    "spec.md": versionedSpec,
  });
  return withRemote(folder);
}

/** Gives a repository a bare remote as its origin. */
export function withRemote(folder: string) {
  const remote = scratch();
  git(remote, "init", "--quiet", "--bare", "--initial-branch=main");
  git(folder, "remote", "add", "origin", remote);
  git(folder, "push", "--quiet", "--tags", "origin", "HEAD");
  return {
    folder,
    remote,
    release: (...flags: string[]) => runOutsideCi(folder, [launcher, "release", "--no-ci", ...flags]),
    read: (path: string) => readFileSync(join(folder, path), "utf8"),
    /** Starts a branch, here and on the remote. */
    branch(name: string, start: string) {
      git(folder, "switch", "--quiet", "--create", name, start);
      git(folder, "push", "--quiet", "origin", name);
    },
    /** The tags, which have to be the same here and on the remote. */
    tags: () =>
      [...new Set([git(folder, "tag"), git(remote, "tag")])]
        .join("\ndiffers from\n")
        .split("\n")
        .filter(Boolean),
  };
}

/** An environment with no token, no sign of CI and none of the user's settings. */
export function bareEnvironment() {
  const { PATH, SystemRoot, ComSpec, TEMP } = process.env;
  const home = scratch();
  return {
    PATH,
    SystemRoot,
    ComSpec,
    TEMP,
    HOME: home,
    USERPROFILE: home,
    NO_COLOR: "1",
    npm_config_update_notifier: "false",
  };
}

export function runOutsideCi(cwd: string, nodeArgs: string[], variables: object = {}) {
  const env = { ...bareEnvironment(), ...variables };
  return new Promise<{ status: number | null; output: string }>((resolve) => {
    const child = execFile(process.execPath, nodeArgs, { cwd, env }, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, output: stdout + stderr }),
    );
  });
}
