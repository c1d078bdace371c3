import { childOf, stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const serverVariableDefaultListed: Rule = {
  id: "server-variable-default-listed",
  severity: "warning",
  description: "A server variable's `default` is one of the values in its `enum`.",
  anchor: "server-variable-default-listed",
  *check(context) {
    for (const variable of context.partsOf("ServerVariableObject")) {
      const chosen = stringAt(variable, "default");
      const values = childOf(variable, "enum")?.value;
      const isList = Array.isArray(values) && values.every((value) => typeof value === "string");
      if (chosen && isList && !values.includes(chosen.value)) {
        const message = `The default ${quote(chosen.value)} is not in the variable's \`enum\`.`;
        yield { node: chosen, message: message + context.suggester.suggest(chosen.value, new Set(values)) };
      }
    }
  },
};
