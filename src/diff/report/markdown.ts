import { markdownCode, markdownMessage, markdownText } from "../../report/markdown.js";
import { plural } from "../../text/amounts.js";
import type { DocumentDiff } from "../diff.js";
import { verdicts } from "../rules.js";
import { type Group, groupChanges, pointerOf, tally, witnessOf } from "./groups.js";

/** GitHub refuses a comment of more than 65,536 characters. */
const longestComment = 60_000;
const mostPlaces = 10;
const mostWarnings = 10;
const longestWarning = 1_000;
const headings = { breaking: "Breaking", unknown: "Unknown", safe: "Safe" };

/** A pull-request comment. */
export function formatDiffMarkdown(result: DocumentDiff): string {
  const { changes, warnings = [] } = result;
  const groups = groupChanges(changes);
  const blocks = ["## API changes", tally(groups, result)];
  const cautions = warnings
    .slice(0, mostWarnings)
    .map((warning) => `- ${markdownMessage(warning.slice(0, longestWarning))}`);
  let room = longestComment - cautions.join("\n").length;
  let omitted = 0;
  for (const verdict of verdicts) {
    const items = groups.filter(({ change }) => change.verdict === verdict).map(describe);
    const shown = items.filter((item) => {
      room -= item.length + 1;
      return room >= 0;
    });
    omitted += items.length - shown.length;
    if (shown.length > 0) {
      blocks.push(`### ${headings[verdict]}`, shown.join("\n"));
    }
  }
  if (cautions.length > 0) {
    blocks.push("### Warnings", cautions.join("\n"));
  }
  if (omitted > 0) {
    blocks.push(
      `${plural(omitted, "more change")} did not fit in a comment. \`--format json\` lists them all.`,
    );
  }
  return `${blocks.join("\n\n")}\n`;
}

function describe(group: Group): string {
  const { change, occurrences } = group;
  const places = occurrences
    .slice(0, mostPlaces)
    .map(({ method, at }) =>
      at === "method" ? markdownCode(method) : `${markdownCode(method)} at ${markdownCode(at)}`,
    );
  const heading = occurrences.length > 1 ? markdownCode(pointerOf(group)) : places[0];
  const lines = [`- ${heading}: ${markdownText(change.message)} (${markdownCode(change.rule)})`];
  const witness = change.verdict === "safe" ? undefined : witnessOf(change);
  if (witness) {
    lines.push(`  - ${witness.label}: ${markdownCode(witness.text)}`);
  }
  if (occurrences.length > 1) {
    const rest = occurrences.length - places.length;
    lines.push(`  - reaches ${places.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`);
  }
  return lines.join("\n");
}
