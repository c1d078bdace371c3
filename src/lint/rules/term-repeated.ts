import { termsOf } from "../../spec/term-uses.js";
import { termKey } from "../../spec/terms.js";
import type { LintRule } from "../rule.js";

export const termRepeated: LintRule = {
  id: "term-repeated",
  group: "terms",
  severity: "warning",
  scope: "normative",
  description: "A term or an object is defined once.",
  *check({ spec }) {
    const firstLines = new Map<string, number>();
    for (const term of termsOf(spec).terms) {
      const { name, position } = term;
      const first = firstLines.get(termKey(term));
      if (first === undefined) {
        firstLines.set(termKey(term), position.line);
      } else {
        const message = `"${name}" is already defined on line ${first}, to which each use links. Merge the two definitions, or rename one.`;
        yield { position, message };
      }
    }
  },
};
