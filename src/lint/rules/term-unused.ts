import { findUses, termsOf } from "../../spec/term-uses.js";
import { termKey } from "../../spec/terms.js";
import type { LintRule } from "../rule.js";

export const termUnused: LintRule = {
  id: "term-unused",
  group: "terms",
  severity: "warning",
  scope: "normative",
  description: "A defined term is used, or linked to, outside its definition.",
  *check({ spec }) {
    // An object has a rule of its own, which asks for more than a mention.
    const terms = termsOf(spec).terms.filter(({ kind }) => kind === "term");
    const used = new Set(findUses(terms, spec).map(({ term }) => termKey(term)));
    for (const { name, position } of terms.filter((term) => !used.has(termKey(term)))) {
      yield { position, message: `"${name}" is defined but never used. Use it, or remove its definition.` };
    }
  },
};
