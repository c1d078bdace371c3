import type { Rule } from "../rule.js";
import { explainStrays } from "../shape/explain-strays.js";
import { partsFailing } from "../shape/violations.js";

export const unknownField: Rule = {
  id: "unknown-field",
  severity: "error",
  description: "An object has no key beyond its fields and, where it allows them, extensions.",
  anchor: "unknown-field",
  *check(context) {
    for (const part of partsFailing(context, "unknown")) {
      yield* explainStrays(part);
    }
  },
};
