import { misspellings } from "../keywords/phrases.js";
import type { LintRule } from "../rule.js";

export const rfc2119MayNot: LintRule = {
  id: "rfc2119-may-not",
  group: "rfc2119",
  severity: "error",
  description: "The text does not say `MAY NOT`, which is no keyword and has two readings.",
  *check(file) {
    for (const { written, position } of misspellings(file).filter(({ kind }) => kind === "may-not")) {
      const message = `"${written}" is not an RFC 2119 keyword. Write "MUST NOT" to forbid this, or else plain words such as "need not" or "can leave out".`;
      yield { position, message };
    }
  },
};
