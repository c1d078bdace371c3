import { misspellings } from "../keywords/phrases.js";
import type { LintRule } from "../rule.js";

const plainWords: Record<string, string> = {
  MUST: '"has to"',
  "MUST NOT": '"cannot"',
  REQUIRED: '"needed" or "mandatory"',
  SHALL: '"will"',
  "SHALL NOT": '"will not"',
  SHOULD: '"ought to"',
  "SHOULD NOT": '"ought not to"',
  RECOMMENDED: '"advised"',
  "NOT RECOMMENDED": '"discouraged"',
  MAY: '"can" or "might"',
  "MAY NOT": '"cannot" or "might not"',
  OPTIONAL: '"can be left out"',
};

export const rfc2119Case: LintRule = {
  id: "rfc2119-case",
  group: "rfc2119",
  severity: "error",
  description: "A keyword is in capitals wherever prose uses it.",
  *check(file) {
    for (const { written, position } of misspellings(file).filter(({ kind }) => kind === "lowercase")) {
      const capitals = written.toUpperCase();
      const keyword = capitals === "MAY NOT" ? "MUST NOT" : capitals;
      const message = `"${written}" reads as an RFC 2119 keyword but is not in capitals. Write "${keyword}" if this is a requirement, or else plain words such as ${plainWords[capitals]}.`;
      yield { position, message };
    }
  },
};
