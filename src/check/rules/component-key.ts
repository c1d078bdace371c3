import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const componentKey: Rule = {
  id: "component-key",
  severity: "error",
  description: "The keys of the maps under `components` hold only letters, digits, `.`, `_` and `-`.",
  anchor: "component-key",
  moreAnchors: () => constraintAnchors("component-key"),
  check: (context) => constraintFaults(context, "component-key"),
};
