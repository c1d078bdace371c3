import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const exclusiveFields: Rule = {
  id: "exclusive-fields",
  severity: "error",
  description:
    "An object has no field that another of its fields rules out, as `value` does `externalValue`.",
  anchor: "field-tables",
  moreAnchors: () => constraintAnchors("exclusive-fields"),
  check: (context) => constraintFaults(context, "exclusive-fields"),
};
