import { spawnSync } from "node:child_process";
import { JobError } from "../report/job-error.js";

interface ProgramResult {
  succeeded: boolean;
  stdout: string;
  stderr: string;
}

/** Output is captured, not inherited, so that it passes semantic-release's filter for secrets. */
export function tryProgram(folder: string, program: string, args: readonly string[]): ProgramResult {
  const result = spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
  const stderr = result.error?.message ?? result.stderr;
  return { succeeded: result.status === 0, stdout: result.stdout ?? "", stderr };
}

/** Gives the program's output. If it fails, the error has `failure` and what the program said. */
export function runProgram(
  folder: string,
  program: string,
  args: readonly string[],
  failure: string,
): string {
  const { succeeded, stdout, stderr } = tryProgram(folder, program, args);
  if (!succeeded) {
    throw new JobError(`${failure}\n${stdout}${stderr}`.trim());
  }
  return stdout.trim();
}

export function runGit(folder: string, ...args: string[]): string {
  return runProgram(folder, "git", args, `git ${args[0]} failed.`);
}
