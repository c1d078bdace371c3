import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const recommendedFormat: Rule = {
  id: "recommended-format",
  severity: "warning",
  description: "A value is what the text advises, such as a URL or an email address.",
  anchor: "field-tables",
  moreAnchors: () => constraintAnchors("recommended-format"),
  check: (context) => constraintFaults(context, "recommended-format"),
};
