import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { packagePath } from "../../src/package/package-path.js";

/** Runs the npm that started the benchmark. */
export function npm(cwd: string, ...args: string[]): void {
  execFileSync(process.execPath, [process.env.npm_execpath ?? "", ...args, "--silent"], {
    cwd,
    stdio: "inherit",
  });
}

/** The launcher of an earlier version: that of a built checkout, or of a revision, which is built in `scratch`. */
export function baselineLauncher(against: string, scratch: string): string {
  const launcher = "bin/openrpc-spec.js";
  if (existsSync(join(against, launcher))) {
    return resolve(against, launcher);
  }
  const checkout = join(scratch, "baseline");
  execFileSync("git", ["clone", "--quiet", "--no-checkout", packagePath("."), checkout]);
  execFileSync("git", ["checkout", "--quiet", against], { cwd: checkout });
  npm(checkout, "install");
  return join(checkout, launcher);
}
