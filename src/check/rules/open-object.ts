import type { Rule } from "../rule.js";
import { explainStrays } from "../shape/explain-strays.js";

export const openObject: Rule = {
  id: "open-object",
  severity: "warning",
  description: "An object that the text calls open has no key beyond its fields and extensions.",
  anchor: "open-object",
  *check(context) {
    for (const part of context.partsWhere(({ kind, open }) => kind === "fields" && open)) {
      yield* explainStrays(part);
    }
  },
};
