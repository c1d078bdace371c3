import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { JobError } from "../report/job-error.js";

export type Environment = Record<string, string | undefined>;

interface ProgramResult {
  succeeded: boolean;
  stdout: string;
  stderr: string;
}

/** The first item names the program. Output is captured, so that it passes semantic-release's filter for secrets. */
export function tryProgram(
  folder: string,
  [program = "", ...args]: readonly string[],
  env?: Environment,
): ProgramResult {
  const result = spawnSync(program, args, { cwd: folder, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  const stderr = result.error?.message ?? result.stderr;
  return { succeeded: result.status === 0, stdout: result.stdout ?? "", stderr };
}

/** Gives the program's output. If it fails, the error has `failure` and what the program said. */
export function runProgram(
  folder: string,
  command: readonly string[],
  failure: string,
  env?: Environment,
): string {
  const { succeeded, stdout, stderr } = tryProgram(folder, command, env);
  if (!succeeded) {
    throw new JobError(`${failure}\n${stdout}${stderr}`.trim());
  }
  return stdout.trim();
}

export function runGit(folder: string, ...args: string[]): string {
  return runProgram(folder, ["git", ...args], `git ${args[0]} failed.`);
}

/**
 * How to start the user's npm. On Windows `npm` is a batch file, which needs a shell, so Node.js runs npm's
 * script. And under `npm run`, the first `npm` on the PATH is an older one that semantic-release installs.
 */
export function npmCommand(env: Environment = process.env, platform: string = process.platform): string[] {
  const folders =
    platform === "win32" ? [...(env.PATH ?? "").split(delimiter), dirname(process.execPath)] : [];
  const scripts = [
    env.npm_execpath ?? "",
    ...folders.map((folder) => join(folder, "node_modules/npm/bin/npm-cli.js")),
  ];
  const script = scripts.find((path) => path.endsWith("npm-cli.js") && existsSync(path));
  return script ? [process.execPath, script] : ["npm"];
}
