import { closeSync, openSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { RuleLevel } from "../check/check.js";
import type { FindingFormat } from "../report/format.js";
import { JobError, messageOf } from "../report/job-error.js";
import { plural } from "../text/amounts.js";
import { toJson } from "../text/json-text.js";
import type { VerifyResult } from "../verify/judge.js";
import { describeRule } from "../verify/rules.js";
import { formatSummary } from "../verify/summary.js";
import { verify } from "../verify/verify.js";
import { type InputFlags, openInput, referenceOptionsOf } from "./input.js";
import { print, printFindings, printsToTerminal, showProgress } from "./output.js";
import { findRecordings } from "./verify-recordings.js";

export interface VerifyFlags extends InputFlags {
  format: FindingFormat;
  service?: string;
  call?: string[];
  record?: string;
  maxBytes?: number;
  rule?: Record<string, RuleLevel>;
  maxWarnings?: number;
}

const mostNamesOnTerminal = 20;

export async function verifyCalls(
  document: string | undefined,
  paths: string[],
  flags: VerifyFlags,
): Promise<void> {
  const { service, maxWarnings = Number.POSITIVE_INFINITY } = flags;
  const work =
    service === undefined
      ? verifyRecorded(document, paths, flags)
      : verifyLive(service, document, paths, flags);
  const result = await work.finally(() => showProgress(""));
  printResult(result, flags);
  const { errors, warnings } = result.summary;
  if (warnings > maxWarnings) {
    process.stderr.write(
      `openrpc-spec: ${plural(warnings, "warning")}, and --max-warnings is ${maxWarnings}.\n`,
    );
  }
  process.exitCode = errors > 0 || warnings > maxWarnings ? 1 : 0;
}

async function verifyRecorded(
  document: string | undefined,
  paths: string[],
  flags: VerifyFlags,
): Promise<VerifyResult> {
  if (flags.call || flags.record !== undefined || flags.maxBytes !== undefined) {
    throw new JobError("--call, --record and --max-bytes are for a running service, so they need --service.");
  }
  const usage =
    "Name a document and its recordings, as in `verify openrpc.json calls.jsonl`, or give --service.";
  if (document === undefined || (paths.length === 0 && (document === "-" || process.stdin.isTTY))) {
    throw new JobError(usage);
  }
  if (document === "-" && paths.includes("-")) {
    throw new JobError("The document and a recording cannot both come from standard input.");
  }
  const recordings = findRecordings(paths.length > 0 ? paths : ["-"]);
  const { content, ...source } = await openInput(document, flags);
  const result = await verify(content, recordings, { ...source, rules: flags.rule });
  if (paths.length === 0 && result.summary.calls === 0 && result.summary.errors === 0) {
    throw new JobError(`Standard input holds no call. ${usage}`);
  }
  return result;
}

async function verifyLive(
  service: string,
  document: string | undefined,
  paths: string[],
  flags: VerifyFlags,
): Promise<VerifyResult> {
  if (paths.length > 0) {
    throw new JobError(
      "Give recordings or --service, not both. If the shell expanded a --call pattern, quote it.",
    );
  }
  const [{ verifyService }, { connectOptionsOf }] = await Promise.all([
    import("../verify/live/service.js"),
    import("./input-remote.js"),
  ]);
  // The headers are the service's, and a document at another address has no business with them.
  const inputFlags = { ...flags, header: document === service ? flags.header : undefined };
  const { content, ...source } =
    document === undefined
      ? { content: undefined, ...referenceOptionsOf(flags) }
      : await openInput(document, inputFlags);
  const { record: file, call, rule, maxBytes } = flags;
  const descriptor = file === undefined ? undefined : openRecord(file, document);
  const record =
    file === undefined
      ? undefined
      : { file, write: (text: string) => writeFileSync(descriptor as number, text) };
  const options = {
    ...source,
    ...connectOptionsOf(flags),
    document: content,
    call,
    rules: rule,
    maxBytes,
    record,
  };
  return verifyService(service, { ...options, onProgress: showProgress }).finally(
    () => descriptor && closeSync(descriptor),
  );
}

function openRecord(file: string, document: string | undefined): number {
  if (/\.har$/i.test(file) || (document !== undefined && resolve(document) === resolve(file))) {
    throw new JobError(`Cannot record to ${file}. Name another file, ending in .io or .jsonl.`);
  }
  try {
    return openSync(file, "w");
  } catch (error) {
    throw new JobError(`Cannot write ${file}: ${messageOf(error)}.`);
  }
}

function printResult({ findings, summary }: VerifyResult, { format }: VerifyFlags): void {
  if (format === "json") {
    print(toJson({ findings, summary }));
    return;
  }
  printFindings(findings, format, describeRule);
  const text = formatSummary(summary, printsToTerminal() ? mostNamesOnTerminal : undefined);
  if (format === "text") {
    print(text);
  } else {
    process.stderr.write(text);
  }
}
