import { type DiffOptions, type DocumentDiff, diff } from "../diff/diff.js";
import { formatDiffMarkdown } from "../diff/report/markdown.js";
import { formatDiffText } from "../diff/report/text.js";
import { stringifyJson } from "../json/exact-json.js";
import { JobError } from "../report/job-error.js";
import { printable } from "../report/terminal.js";
import { type InputFlags, openInput } from "./input.js";
import { print, printsToTerminal, showProgress, usesColour } from "./output.js";

export interface DiffFlags extends InputFlags {
  format: "text" | "json" | "markdown";
  strict?: boolean;
  allowUnknown?: boolean;
  rule?: DiffOptions["rules"];
  summary?: boolean;
  spec?: string;
  target?: string;
}

const mostPlacesOnTerminal = 8;

export async function diffDocuments(positional: readonly string[], flags: DiffFlags): Promise<void> {
  const [first, second] = nameDocuments(positional, flags);
  const [before, after] = [await openInput(first, flags), await openInput(second, flags)];
  showProgress(`Comparing ${before.file} with ${after.file}`);
  const options = { strict: flags.strict, rules: flags.rule };
  const result = await diff(before, after, options).finally(() => showProgress(""));
  const problems = result.changes.filter(({ verdict }) => verdict !== "safe");
  for (const warning of result.warnings ?? []) {
    process.stderr.write(`warning: ${printable(warning)}\n`);
  }
  print(format(flags.summary ? { ...result, changes: problems, unchanged: [] } : result, flags));
  if (problems.some(({ verdict }) => verdict === "breaking" || !flags.allowUnknown)) {
    process.exitCode = 1;
  }
}

function nameDocuments(positional: readonly string[], { spec, target }: DiffFlags): [string, string] {
  const rest = [...positional];
  const [first, second] = [spec ?? rest.shift(), target ?? rest.shift()];
  if (first === undefined || second === undefined || rest.length > 0) {
    throw new JobError("Name two documents, the old and the new: openrpc-spec diff old.json new.json");
  }
  if (first === "-" && second === "-") {
    throw new JobError("Only one of the documents can come from standard input.");
  }
  return [first, second];
}

function format(result: DocumentDiff, flags: DiffFlags): string {
  if (flags.format === "json") {
    return `${stringifyJson({ changes: result.changes, hidden: result.hidden, warnings: result.warnings }, 2)}\n`;
  }
  if (flags.summary && result.changes.length === 0 && !result.hidden && !result.warnings) {
    return "No breaking or unknown changes.\n";
  }
  if (flags.format === "markdown") {
    return formatDiffMarkdown(result);
  }
  return formatDiffText(result, {
    colour: usesColour(),
    mostPlaces: printsToTerminal() ? mostPlacesOnTerminal : undefined,
    listsUnchanged: flags.strict,
  });
}
