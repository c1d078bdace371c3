import { allFields } from "../model.js";
import type { Rule } from "../rule.js";
import { explain } from "../shape/explain.js";
import { violations } from "../shape/violations.js";

export const exclusiveFields: Rule = {
  id: "exclusive-fields",
  severity: "error",
  description:
    "An object does not have two fields that exclude each other, such as `value` and `externalValue`.",
  anchor: "field-tables",
  moreAnchors: () =>
    allFields()
      .filter(({ excludes }) => excludes)
      .map(({ anchor }) => anchor),
  *check(context) {
    for (const violation of violations(context, "exclusive")) {
      yield* explain(violation);
    }
  },
};
