import { resolve } from "node:path";
import { check, checkLevels, type RuleLevel } from "../check/check.js";
import { rules } from "../check/rules.js";
import { countSeverity, type Finding } from "../report/finding.js";
import type { FindingFormat } from "../report/format.js";
import { JobError } from "../report/job-error.js";
import { plural } from "../text/amounts.js";
import { type InputFlags, openInput } from "./input.js";
import { printFindings, showProgress } from "./output.js";

export interface CheckFlags extends InputFlags {
  format: FindingFormat;
  target?: string[];
  rule?: Record<string, RuleLevel>;
  maxWarnings?: number;
}

const defaultDocument = "openrpc.json";

/** A document that cannot be read fails the run, but does not keep the others from being checked. */
export async function checkDocuments(named: readonly string[], flags: CheckFlags): Promise<void> {
  checkLevels(flags.rule ?? {});
  const documents = named.length > 0 ? [...new Set(named)] : [defaultDocument];
  const results: Finding[][] = [];
  const failures = new Set<string>();
  for (const document of documents) {
    try {
      results.push(await checkOne(document, flags));
    } catch (error) {
      if (!(error instanceof JobError)) {
        throw error;
      }
      failures.add(error.message);
    }
  }
  const findings = withoutRepeats(results);
  // "No problems found" would be untrue of a run that could not read everything.
  if (failures.size === 0 || findings.length > 0) {
    printFindings(findings, flags.format, (id) => rules.find((rule) => rule.id === id)?.description);
  }
  if (failures.size > 0) {
    throw new JobError([...failures].join("\n"));
  }
  process.exitCode = passes(findings, flags) ? 0 : 1;
}

async function checkOne(document: string, flags: CheckFlags): Promise<Finding[]> {
  const { content, ...source } = await openInput(document, flags);
  showProgress(`Checking ${source.file ?? document}`);
  return check(content, { ...source, rules: flags.rule }).finally(() => showProgress(""));
}

/** Documents that share a file would each report its faults. */
function withoutRepeats(results: readonly Finding[][]): Finding[] {
  if (results.length === 1) {
    return results.flat();
  }
  const keyOf = ({ file, pointer, line, column, message }: Finding): string =>
    JSON.stringify([resolve(file), pointer, line, column, message]);
  return [...new Map(results.flat().map((finding) => [keyOf(finding), finding])).values()];
}

function passes(findings: readonly Finding[], { maxWarnings }: CheckFlags): boolean {
  const warnings = countSeverity(findings, "warning");
  if (maxWarnings !== undefined && warnings > maxWarnings) {
    process.stderr.write(
      `openrpc-spec: ${plural(warnings, "warning")}, and --max-warnings is ${maxWarnings}.\n`,
    );
    return false;
  }
  return countSeverity(findings, "error") === 0;
}
