const bumps = ["none", "patch", "minor", "major"] as const;

export type Bump = (typeof bumps)[number];

export interface SpecChange {
  /** The release that this change needs. */
  bump: Exclude<Bump, "none">;
  action: "added" | "removed" | "altered";
  subject: "object" | "field" | "requirement" | "text";
  /** In the new text; for something removed, in the old. Empty for the text as a whole. */
  anchor: string;
  /** Plain text, with names in backticks. */
  message: string;
}

export interface SpecChanges {
  bump: Bump;
  /** The weightiest first. */
  changes: SpecChange[];
}

/** What a change amounts to, before it is tied to a place. */
export type Effect = Pick<SpecChange, "bump" | "message">;

export function weightOf(bump: Bump): number {
  return bumps.indexOf(bump);
}

export function highestBump(changes: readonly { bump: Bump }[]): Bump {
  return bumps.findLast((bump) => changes.some((change) => change.bump === bump)) ?? "none";
}
