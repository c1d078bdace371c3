import type { SentenceContext, SentenceText } from "./reading.js";

/** A sentence that compiles here and is near to one that does not. */
export function nearestWording(_sentence: SentenceText, _context: SentenceContext): string | undefined {
  return undefined;
}
