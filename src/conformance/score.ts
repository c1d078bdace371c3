import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fillIn, runCommand } from "./run-command.js";
import type { Trial } from "./trial.js";

export interface CaseResult extends Pick<Trial, "requirement" | "description" | "source" | "expected"> {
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

/** Runs the command on each case, in a folder of its own. Exit status 0 means valid, and any other invalid. */
export async function runCases(cases: readonly Trial[], options: ScoreOptions): Promise<CaseResult[]> {
  const folder = mkdtempSync(join(tmpdir(), "openrpc-conformance-"));
  const queue = cases.entries();
  const results: CaseResult[] = [];
  let done = 0;

  async function work(): Promise<void> {
    for (const [index, trial] of queue) {
      options.signal.throwIfAborted();
      results[index] = await runCase(trial, join(folder, String(index)), options);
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
  return results;
}

async function runCase(trial: Trial, folder: string, options: ScoreOptions): Promise<CaseResult> {
  for (const [path, text] of trial.files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const { command, signal, seconds } = options;
  const paths = Object.entries(trial.placeholders).map(([mark, path]) => [mark, join(folder, path)] as const);
  const status = await runCommand(fillIn(command, new Map(paths)), seconds, signal);
  signal.throwIfAborted();
  const { requirement, description, source, expected } = trial;
  return { requirement, description, source, expected, verdict: verdictOf(status) };
}

function verdictOf(status: number | undefined): CaseResult["verdict"] {
  if (status === undefined) {
    return "none";
  }
  return status === 0 ? "valid" : "invalid";
}
