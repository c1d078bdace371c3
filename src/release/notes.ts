import type { SpecChange } from "../changes/changes.js";
import { markdownItem } from "../changes/report.js";
import { markdownMessage } from "../report/markdown.js";
import { plural } from "../text/amounts.js";
import type { Commit } from "./commits.js";
import type { Decision, Edit } from "./decide.js";

interface NotesOptions {
  version: string;
  /** YYYY-MM-DD. */
  date: string;
  siteUrl: string;
  /** Undefined for the first release. */
  since?: { version: string; decision: Decision };
  /** What the release itself changes in a requirement. */
  stamped?: Edit;
}

const typeLabels: Record<string, string> = { feat: "New", fix: "Fixed", perf: "Faster", revert: "Undone" };

/** A release's entry in the changelog: what changed in the format, then in the tools. */
export function releaseNotes({ version, date, siteUrl, since, stamped }: NotesOptions): string {
  const heading = `## ${version} (${date})`;
  if (since === undefined) {
    return `${heading}\n\nThe first release of [the specification](${siteUrl}${version}/).\n`;
  }
  const pageOf = (edit: Edit): string =>
    `${siteUrl}${"action" in edit && edit.action === "removed" ? since.version : version}/`;
  const tools = since.decision.tools.map(describeCommit);
  // Each heading names its version, so that a link to it outlives the next release.
  const blocks = [
    heading,
    `### The format in ${version}`,
    describeFormat(since.decision, stamped, pageOf),
    `### The tools in ${version}`,
    [...new Set(tools)].join("\n") || "No change.",
  ];
  return `${blocks.join("\n\n")}\n`;
}

function describeFormat(
  decision: Decision,
  stamped: Edit | undefined,
  pageOf: (edit: Edit) => string,
): string {
  const { changes, errata, editorial, breaking, declarations } = decision;
  const sized = (size: SpecChange["bump"]): SpecChange[] => changes.filter(({ bump }) => bump === size);
  const items = (list: Edit[], label: string): string[] =>
    list.map((edit) => markdownItem(edit, { label, page: pageOf(edit) }));
  const subjects = new Set(declarations.flatMap(({ title }) => title?.subject ?? []));
  const edits = sized("patch").length;
  const lines = [
    ...[...subjects].map((subject) => `- **Declared break:** ${markdownMessage(subject)}`),
    ...items([...sized("major"), ...breaking], "**Breaking:** "),
    ...items([...sized("minor"), ...(stamped ? [stamped] : [])], ""),
    ...items(errata, "**Erratum:** "),
    ...items(editorial, "**Editorial:** "),
    ...(edits > 0 ? [`- ${plural(edits, "edit")} to the wording alone.`] : []),
  ];
  return lines.join("\n") || "No change.";
}

function describeCommit({ title, declaresBreak }: Commit): string {
  const label = declaresBreak ? "**Breaking**" : typeLabels[title?.type ?? ""];
  const scope = title?.scope ? ` (${markdownMessage(title.scope)})` : "";
  return `- ${label}${scope}: ${markdownMessage(title?.subject ?? "")}`;
}
