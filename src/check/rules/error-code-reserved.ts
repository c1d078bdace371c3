import { constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const errorCodeReserved: Rule = {
  id: "error-code-reserved",
  severity: "warning",
  description:
    "An error's code is outside the range that JSON-RPC reserves, or is one that JSON-RPC defines.",
  anchor: "error-code-reserved",
  *check(context) {
    for (const { node } of constraintFaults(context, "error-code-reserved")) {
      const message = `JSON-RPC reserves the code ${node.value}. Use one from -32099 to -32000, or one outside -32768 to -32000.`;
      yield { node, message };
    }
  },
};
