import { anchorsWhere } from "../../document/model.js";
import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const requiredField: Rule = {
  id: "required-field",
  severity: "error",
  description: "An object has each field that the text requires, always or on a condition.",
  anchor: "field-tables",
  moreAnchors: () => [
    ...anchorsWhere(({ presence }) => presence === "required"),
    ...constraintAnchors("required-field"),
  ],
  *check(context) {
    yield* shapeFaults(context, "required");
    yield* constraintFaults(context, "required-field");
  },
};
