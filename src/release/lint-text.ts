import { packagePath } from "../package/package-path.js";
import type { Finding } from "../report/finding.js";
import { JobError } from "../report/job-error.js";
import { formatText } from "../report/text.js";
import { tryProgram } from "../repository/run-program.js";

/** Style changes no meaning, and a declared removal takes its anchor with it. Pull requests check both. */
const toleratedRules = /^(?:MD\d+|anchor-vanished)$/;

/** Refuses a text that says something wrong. */
export function requireNoLintErrors(folder: string): void {
  const args = [packagePath("bin/openrpc-spec.js"), "lint", "spec.md", "--format", "json"];
  const { stdout, stderr } = tryProgram(folder, process.execPath, args);
  if (stdout === "") {
    throw new JobError(`spec.md could not be linted, so nothing was released.\n${stderr}`);
  }
  const { findings }: { findings: Finding[] } = JSON.parse(stdout);
  const faults = findings.filter(({ severity, rule }) => severity === "error" && !toleratedRules.test(rule));
  if (faults.length > 0) {
    throw new JobError(`spec.md has faults, so nothing was released.\n\n${formatText(faults)}`);
  }
}
