import { type DiffOptions, type DocumentDiff, diff } from "../diff/diff.js";
import { formatDiffMarkdown } from "../diff/report/markdown.js";
import { formatDiffText } from "../diff/report/text.js";
import { JobError } from "../report/job-error.js";
import { toJson } from "../text/json-text.js";
import { type InputFlags, openInput } from "./input.js";
import { showProgress, usesColour } from "./output.js";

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
  process.stdout.write(format(flags.summary ? { changes: problems, unchanged: [] } : result, flags));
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
    return toJson({ changes: result.changes });
  }
  if (flags.summary && result.changes.length === 0) {
    return "No breaking or unknown changes.\n";
  }
  if (flags.format === "markdown") {
    return formatDiffMarkdown(result);
  }
  return formatDiffText(result, {
    colour: usesColour(process.stdout),
    mostPlaces: process.stdout.isTTY ? mostPlacesOnTerminal : undefined,
    listsUnchanged: flags.strict,
  });
}
