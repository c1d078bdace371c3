import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const fieldValue: Rule = {
  id: "field-value",
  severity: "error",
  description:
    "A value meets what the text demands beyond a type, such as a bound, a format, a pattern or a list of values.",
  anchor: "field-tables",
  moreAnchors: () => constraintAnchors("field-value"),
  check: (context) => constraintFaults(context, "field-value"),
};
