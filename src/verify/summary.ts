import { groupBy } from "../report/group-by.js";
import { printable } from "../report/terminal.js";
import { formatCount } from "../text/amounts.js";
import { listFirst } from "../text/words.js";
import { mostListed } from "./findings.js";
import type { VerifySummary } from "./judge.js";

/** `mostNames` bounds each list of methods. */
export function formatSummary(summary: VerifySummary, mostNames = Number.POSITIVE_INFINITY): string {
  const { calls, errors, warnings, methods, neverCalled, onlyFailed, skippedEntries } = summary;
  const called = `${formatCount(methods - neverCalled.length)} of ${counted(methods, "method", "methods")}`;
  const lines = [`${counted(calls, "call", "calls")}, to ${called}.`];
  if (Math.max(errors, warnings) > mostListed) {
    lines.push(
      `With those not listed: ${counted(errors, "error", "errors")}, ${counted(warnings, "warning", "warnings")}.`,
    );
  }
  if (neverCalled.length > 0) {
    lines.push(`Never called: ${listFirst(neverCalled, mostNames)}.`);
  }
  if (onlyFailed.length > 0) {
    lines.push(`Answered only with errors: ${listFirst(onlyFailed, mostNames)}.`);
  }
  if (skippedEntries > 0) {
    lines.push(
      `Skipped ${counted(skippedEntries, "HAR entry or message", "HAR entries or messages")} with no JSON-RPC.`,
    );
  }
  for (const [status, entries] of groupBy(Object.entries(summary.requirements ?? {}), ([, each]) => each)) {
    lines.push(`Requirements ${status}: ${entries.map(([anchor]) => anchor).join(", ")}.`);
  }
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function counted(count: number, one: string, many: string): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
