import { execFile } from "node:child_process";
import { packagePath } from "../../src/package/package-path.js";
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
