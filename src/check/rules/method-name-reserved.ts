import { stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const methodNameReserved: Rule = {
  id: "method-name-reserved",
  severity: "warning",
  description: "No method but `rpc.discover` has a name that starts with `rpc.`.",
  anchor: "method-name-reserved",
  *check(context) {
    for (const method of context.partsOf("MethodObject")) {
      const name = stringAt(method, "name");
      if (name?.value.startsWith("rpc.") && name.value !== "rpc.discover") {
        yield {
          node: name,
          message: `JSON-RPC reserves the prefix \`rpc.\`, so rename ${quote(name.value)}.`,
        };
      }
    }
  },
};
