import type { Rule } from "../rule.js";
import { shapeFaults } from "../shape/explain.js";

export const schemaDraft07: Rule = {
  id: "schema-draft-07",
  severity: "error",
  description: "Each schema is valid JSON Schema draft-07. Unknown keywords are allowed.",
  anchor: "schema-draft-07",
  check: (context) => shapeFaults(context, "schema"),
};
