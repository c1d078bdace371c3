import { execFile, spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { type Files, scratch } from "./scratch.js";
import "./bundle.js";

export const launcher = packagePath("bin/openrpc-spec.js");

/** Runs the real command, in its own process. */
export function run(args: string[], options: { cwd?: string; input?: string; env?: object } = {}) {
  const settings = { cwd: options.cwd, env: { ...process.env, ...options.env }, maxBuffer: 2 ** 28 };
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, [launcher, ...args], settings, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end(options.input);
  });
}

/** A folder with the files and a copy of the bundled command, which a test can damage. */
export function copyOfCommand(files: Files) {
  const copy = scratch(files);
  for (const folder of ["bin", "dist/cli", "dist/assets"]) {
    cpSync(packagePath(folder), join(copy, folder), { recursive: true });
  }
  return copy;
}

export function runCopy(copy: string, args: string[]) {
  return spawnSync(process.execPath, ["bin/openrpc-spec.js", ...args], { cwd: copy, encoding: "utf8" });
}
