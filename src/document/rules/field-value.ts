import { allFields } from "../model.js";
import type { Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { violations } from "../shape/violations.js";

export const fieldValue: Rule = {
  id: "field-value",
  severity: "error",
  description:
    "A value meets what its row demands beyond a type: that it is not empty, is a URL, or matches a pattern.",
  anchor: "field-tables",
  moreAnchors: () =>
    allFields()
      .filter((field) => field.nonEmpty || field.pattern || field.format?.level === "MUST")
      .map(({ anchor }) => anchor),
  *check(context) {
    for (const violation of violations(context, "value")) {
      yield* explain(violation);
    }
  },
};
