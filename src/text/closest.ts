import { distance } from "fastest-levenshtein";

/** The candidate that a mistyped word was most likely meant to be, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // Any one letter is a single edit from any other.
  const mostEdits = word.length < 2 ? 0 : Math.min(3, Math.max(1, Math.floor(word.length / 3)));
  let bestDistance = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) {
      continue;
    }
    const edits = isTransposition(word, candidate)
      ? 1
      : distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

/** Two swapped letters are one slip of the fingers, though Levenshtein counts two edits. */
function isTransposition(word: string, candidate: string): boolean {
  const at = word.split("").findIndex((letter, index) => letter !== candidate[index]);
  return (
    at >= 0 && word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2) === candidate
  );
}
