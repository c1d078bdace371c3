import { formatSamples, isKnownFormat, isSubformat } from "../terms/formats.js";
import type { Claim, Search } from "./case.js";
import { doubtAbout, excludedValues, factsOf, pick, sizeRange } from "./facts.js";
import { empty, type SearchResult, tooLarge, unknown } from "./result.js";
import { TextWalk } from "./texts.js";

const longestText = 2_000_000;
const mostRejected = 200;

export function findString(facts: readonly Claim[], search: Search): SearchResult {
  const { min, max } = sizeRange(facts);
  if (min > max || hasFormatConflict(facts)) {
    return empty;
  }
  const patterns = factsOf(facts, "pattern");
  const formats = factsOf(facts, "format");
  if (min > longestText) {
    return patterns.length + formats.length === 0 ? tooLarge : unknown(tooLarge.reason);
  }
  const needsSample = formats.some(({ term }) => isKnownFormat(term.test.name, "string"));
  const samples = needsSample ? [...formatSamples(""), ...formatSamples("a".repeat(min))] : [];
  const guess = pick(["a".repeat(Math.max(min, 1)), ...samples], facts);
  if (guess.status === "found") {
    return guess;
  }
  const walk = new TextWalk({
    patterns: patterns.map(({ term, accepts }) => ({ source: term.test.source, matches: accepts })),
    excluded: excludedValues(facts).filter((value) => typeof value === "string"),
    min,
    max,
  });
  const result = pickFromWalk(walk, facts, search);
  if (result.status !== "empty" || walk.isProof()) {
    return result;
  }
  const cause = formats[0] ?? patterns.find(({ accepts }) => !accepts) ?? patterns[0];
  return cause ? doubtAbout(cause) : unknown("no string tried tells them apart");
}

function hasFormatConflict(facts: readonly Claim[]): boolean {
  return factsOf(facts, "format", true).some((narrow) =>
    factsOf(facts, "format", false).some((wide) => isSubformat(narrow.term.test.name, wide.term.test.name)),
  );
}

/** An empty string makes a poor example, so it comes last. */
function pickFromWalk(walk: TextWalk, facts: readonly Claim[], search: Search): SearchResult {
  let rejected = 0;
  for (const text of walk.texts(search)) {
    const result = pick([text], facts);
    if (result.status !== "empty") {
      return result;
    }
    rejected += 1;
    if (rejected === mostRejected) {
      break;
    }
  }
  return pick([""], facts);
}
