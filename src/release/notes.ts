import type { SpecChange } from "../changes/changes.js";
import { markdownItem, markdownMessage } from "../changes/report.js";
import { plural } from "../text/plural.js";
import type { Commit } from "./commits.js";
import type { Decision } from "./decide.js";

interface NotesOptions {
  version: string;
  /** YYYY-MM-DD. */
  date: string;
  siteUrl: string;
  /** Undefined for the first release. */
  since?: { version: string; decision: Decision };
}

const typeLabels: Record<string, string> = { feat: "New", fix: "Fixed", perf: "Faster", revert: "Undone" };

/** A release's entry in the changelog: what changed in the format, then in the tools. */
export function releaseNotes({ version, date, siteUrl, since }: NotesOptions): string {
  const heading = `## ${version} (${date})`;
  if (since === undefined) {
    return `${heading}\n\nThe first release of [the specification](${siteUrl}${version}/) and its tools.\n`;
  }
  const pageOf = ({ action }: SpecChange): string =>
    `${siteUrl}${action === "removed" ? since.version : version}/`;
  const tools = since.decision.tools.map(describeCommit);
  // Each heading names its version, so that a link to it outlives the next release.
  const blocks = [
    heading,
    `### The format in ${version}`,
    describeFormat(since.decision, pageOf),
    `### The tools in ${version}`,
    [...new Set(tools)].join("\n") || "No change.",
  ];
  return `${blocks.join("\n\n")}\n`;
}

function describeFormat({ changes, errata }: Decision, pageOf: (change: SpecChange) => string): string {
  const sized = (size: SpecChange["bump"]): SpecChange[] => changes.filter(({ bump }) => bump === size);
  const items = (list: SpecChange[], label: string): string[] =>
    list.map((change) => markdownItem(change, { label, page: pageOf(change) }));
  const edits = sized("patch").length;
  const lines = [
    ...items(sized("major"), "**Breaking:** "),
    ...items(sized("minor"), ""),
    ...items(errata, "**Erratum:** "),
    ...(edits > 0 ? [`- ${plural(edits, "edit")} to the wording alone.`] : []),
  ];
  return lines.join("\n") || "No change.";
}

function describeCommit({ title, declaresBreak }: Commit): string {
  const label = declaresBreak ? "**Breaking**" : typeLabels[title?.type ?? ""];
  const scope = title?.scope ? ` (${markdownMessage(title.scope)})` : "";
  return `- ${label}${scope}: ${markdownMessage(title?.subject ?? "")}`;
}
