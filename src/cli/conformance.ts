import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import type { Command } from "commander";
import type { CaseResult } from "../conformance/score.js";
import type { Trial } from "../conformance/trial.js";
import { JobError } from "../report/job-error.js";
import { painter } from "../report/terminal.js";
import { toJson } from "../text/json-text.js";
import { wholeNumber } from "./flag-values.js";
import { collect, examples, formatOption, showProgress, usesColour } from "./output.js";

interface ConformanceFlags {
  command: string;
  requirement?: string[];
  jobs?: number;
  timeout: number;
  format: "text" | "json";
}

export function defineConformance(program: Command): void {
  program
    .command("conformance")
    .description("score any validator on the conformance cases")
    .requiredOption("--command <cmd>", "a shell command that exits with 0 when the document at {} is valid")
    .option("--requirement <anchor>", "run only the cases of this requirement (repeatable)", collect)
    .option("--jobs <n>", "how many cases to run at once (default: one for each processor)", wholeNumber(1))
    .option("--timeout <seconds>", "how long one case can take", wholeNumber(1), 15)
    .addOption(formatOption(["text", "json"]))
    .addHelpText(
      "after",
      examples(
        "conformance --command 'my-validator {}'",
        "conformance --command 'python validate.py < {}' --requirement param-order",
        "conformance --command 'my-checker-of-calls {} {calls}'",
      ),
    )
    .action(scoreCommand);
}

async function scoreCommand(flags: ConformanceFlags): Promise<void> {
  if (!flags.command.includes("{}")) {
    throw new JobError("The command needs {} where the document's path goes, as in 'my-validator {}'.");
  }
  const { selectTrials } = await import("../conformance/read-cases.js");
  const subject = flags.command.includes("{calls}") ? "calls" : "documents";
  const { formatScore, scoreOf } = await import("../conformance/report.js");
  const score = scoreOf(await runUntilInterrupted(selectTrials(subject, flags.requirement), flags));
  const paint = painter(usesColour());
  process.stdout.write(flags.format === "json" ? toJson(score) : formatScore(score, subject, paint));
  process.exitCode = score.passed === score.total ? 0 : 1;
}

/** The validators run in process groups of their own, which the terminal's Ctrl-C does not reach. */
async function runUntilInterrupted(cases: Trial[], flags: ConformanceFlags): Promise<CaseResult[]> {
  const { runCases } = await import("../conformance/score.js");
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  for (const name of ["SIGINT", "SIGTERM"]) {
    process.once(name, () => controller.abort(new JobError("Interrupted.")));
  }
  return runCases(cases, {
    command: flags.command,
    jobs: flags.jobs ?? availableParallelism(),
    seconds: flags.timeout,
    signal: controller.signal,
    onProgress: (done) => showProgress(`Case ${done} of ${cases.length}`),
  }).finally(() => showProgress(""));
}
