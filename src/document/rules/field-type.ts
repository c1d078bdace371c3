import { allFields } from "../model.js";
import type { Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { violations } from "../shape/violations.js";

export const fieldType: Rule = {
  id: "field-type",
  severity: "error",
  description: "The value of each field has the type that its row gives.",
  anchor: "field-type",
  moreAnchors: () =>
    allFields()
      .filter(({ type }) => type.kind !== "any")
      .map(({ anchor }) => anchor),
  *check(context) {
    for (const violation of violations(context, "type")) {
      yield* explain(violation);
    }
  },
};
