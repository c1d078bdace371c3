import { formatNumber, isNumber } from "../../json/numbers.js";
import { preview } from "../../json/values.js";
import { plural } from "../../text/amounts.js";
import type { Change } from "../change.js";
import type { DocumentDiff } from "../diff.js";
import { verdicts } from "../rules.js";

/** One change, with each place that it reaches. */
export interface Group {
  change: Change;
  occurrences: Change[];
}

const longestWitness = 160;

/** A change to a shared schema becomes one group. */
export function groupChanges(changes: readonly Change[]): Group[] {
  const groups = new Map<string | Change, Group>();
  for (const change of changes) {
    const key = change.schema ? JSON.stringify([change.schema, change.rule, change.message]) : change;
    const group = groups.get(key) ?? { change, occurrences: [] };
    groups.set(key, group);
    group.occurrences.push(change);
  }
  return [...groups.values()];
}

/** The JSON Pointer of a group's schema, without the file. */
export function pointerOf({ change: { schema = "" } }: Group): string {
  return schema.slice(schema.indexOf("#"));
}

export function witnessOf({ witness, acceptedBy }: Change): { label: string; text: string } | undefined {
  const label = acceptedBy === "old" ? "valid before, not now" : "valid now, not before";
  if (witness === undefined) {
    return undefined;
  }
  return { label, text: isNumber(witness) ? formatNumber(witness) : preview(witness, longestWitness) };
}

export function tally(groups: readonly Group[], { hidden, warnings }: DocumentDiff): string {
  const counts = verdicts.map(
    (verdict) => `${groups.filter(({ change }) => change.verdict === verdict).length} ${verdict}`,
  );
  if (hidden) {
    counts.push(`${hidden} hidden by rules that are off`);
  }
  if (groups.length === 0 && !hidden && !warnings) {
    return "No changes.";
  }
  return `Changes: ${counts.join(", ")}.${warnings ? ` See ${plural(warnings.length, "warning")}.` : ""}`;
}
