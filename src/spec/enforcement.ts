import type { Enforcement, Requirement } from "../format/format.js";

/** The first three add up to the requirements on documents. */
export interface EnforcementCounts {
  compiled: number;
  checked: number;
  unenforced: number;
  /** Those of the unenforced that are marked as not machine-checkable. */
  uncheckable: number;
}

export function countEnforcement(requirements: readonly Requirement[]): EnforcementCounts {
  const count = (wanted: Enforcement): number =>
    requirements.filter(({ binds, enforcement }) => binds === "documents" && enforcement === wanted).length;
  const uncheckable = count("uncheckable");
  return {
    compiled: count("compiled"),
    checked: count("checked"),
    unenforced: count("unenforced") + uncheckable,
    uncheckable,
  };
}

export function describeEnforcement({
  compiled,
  checked,
  unenforced,
  uncheckable,
}: EnforcementCounts): string {
  const marked = uncheckable > 0 ? ` (${uncheckable} of them marked as not machine-checkable)` : "";
  return `Requirements on documents: ${compiled} compiled, ${checked} checked by a rule, ${unenforced} unenforced${marked}`;
}
