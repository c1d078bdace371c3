import { allFields } from "../model.js";
import type { Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { violations } from "../shape/violations.js";

export const requiredField: Rule = {
  id: "required-field",
  severity: "error",
  description: "An object has each field that its table marks as required.",
  anchor: "field-tables",
  moreAnchors: () =>
    allFields()
      .filter(({ presence }) => presence === "required")
      .map(({ anchor }) => anchor),
  *check(context) {
    for (const violation of violations(context, "required")) {
      yield* explain(violation);
    }
  },
};
