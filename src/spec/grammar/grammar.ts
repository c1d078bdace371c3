import type { Reading, SentenceContext, SentenceText } from "./reading.js";

/** Reads one sentence. It compiles only if every word of it is understood. */
export function readSentence(_sentence: SentenceText, _context: SentenceContext): Reading {
  return { status: "unknown" };
}

/** Whether a sentence with no keyword seems to constrain a value all the same. */
export function looksLikeConstraint({ masked }: SentenceText): boolean {
  return /\b(must|cannot|at (most|least)|required|unique)\b/i.test(masked);
}
