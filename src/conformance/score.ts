import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { JobError } from "../report/job-error.js";
import { fileNameOf, filesOf } from "./case.js";
import { runCommand } from "./run-command.js";
import type { FiledCase } from "./suite.js";

export interface Outcome extends Pick<FiledCase, "requirement" | "description" | "source" | "expected"> {
  /** "none" when the command ran out of time or was killed. */
  verdict: "valid" | "invalid" | "none";
}

export interface ScoreOptions {
  command: string;
  jobs: number;
  /** For each case. */
  seconds: number;
  signal: AbortSignal;
  onProgress(done: number): void;
}

/** The statuses with which a shell says that it could not start the command. */
const notRunStatuses = [126, 127, 9009];

/** Runs the command on each case, in a folder of its own. Exit status 0 means valid, and any other invalid. */
export async function runCases(cases: readonly FiledCase[], options: ScoreOptions): Promise<Outcome[]> {
  const folder = mkdtempSync(join(tmpdir(), "openrpc-conformance-"));
  const queue = cases.entries();
  const outcomes: Outcome[] = [];
  let done = 0;

  async function work(): Promise<void> {
    for (const [index, testCase] of queue) {
      options.signal.throwIfAborted();
      outcomes[index] = await runCase(testCase, join(folder, String(index)), options);
      done += 1;
      options.onProgress(done);
    }
  }

  const workers = await Promise.allSettled(
    Array.from({ length: Math.min(options.jobs, cases.length) }, work),
  );
  rmSync(folder, { recursive: true, force: true });
  const failure = workers.find((worker) => worker.status === "rejected");
  if (failure) {
    throw failure.reason;
  }
  return outcomes;
}

async function runCase(testCase: FiledCase, folder: string, options: ScoreOptions): Promise<Outcome> {
  for (const [path, text] of filesOf(testCase)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const { command, signal, seconds } = options;
  const { status, errorOutput } = await runCommand(
    command,
    join(folder, fileNameOf(testCase)),
    seconds,
    signal,
  );
  signal.throwIfAborted();
  if (status !== undefined && notRunStatuses.includes(status)) {
    throw new JobError(`The command could not be run: ${errorOutput.trim() || `exit status ${status}`}`);
  }
  const { requirement, description, source, expected } = testCase;
  return { requirement, description, source, expected, verdict: verdictOf(status) };
}

function verdictOf(status: number | undefined): Outcome["verdict"] {
  if (status === undefined) {
    return "none";
  }
  return status === 0 ? "valid" : "invalid";
}
