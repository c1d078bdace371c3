import type { WordRun } from "./word-diff.js";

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
  /** For an edit that the message marks as `[-removed-] {+added+}`, both wordings, word by word. */
  words?: WordRun[];
}

/** An edit of a binding rule that is shown neither to be harmless nor to matter. A commit has to say which. */
export interface UndecidedEdit {
  /** What an `Editorial:` or `Erratum:` footer names. Never empty. */
  anchor: string;
  /** Plain text, with the edit marked as `[-removed-] {+added+}`. */
  message: string;
  /** The whole of both wordings, word by word. */
  words: WordRun[];
}

export interface SpecChanges {
  /** What is shown. An undecided edit counts as a patch. */
  bump: Bump;
  /** The weightiest first. */
  changes: SpecChange[];
  undecided: UndecidedEdit[];
}

/** What a change amounts to, before it is tied to a place. */
export type Effect = Pick<SpecChange, "bump" | "message" | "words">;

export function weightOf(bump: Bump): number {
  return bumps.indexOf(bump);
}

export function highestBump(changes: readonly { bump: Bump }[]): Bump {
  return bumps.findLast((bump) => changes.some((change) => change.bump === bump)) ?? "none";
}
