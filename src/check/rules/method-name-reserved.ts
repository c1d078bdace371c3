import { quote } from "../../text/words.js";
import { constraintFaults } from "../constraints/faults.js";
import type { Rule } from "../rule.js";

export const methodNameReserved: Rule = {
  id: "method-name-reserved",
  severity: "warning",
  description: "No method but `rpc.discover` has a name that starts with `rpc.`.",
  anchor: "method-name-reserved",
  *check(context) {
    for (const { node } of constraintFaults(context, "method-name-reserved")) {
      yield {
        node,
        message: `JSON-RPC reserves the prefix \`rpc.\`, so rename ${quote(String(node.value))}.`,
      };
    }
  },
};
