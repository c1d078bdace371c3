import { childOf, membersOf, stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { methodsOf, paramsOf } from "../methods.js";
import type { Rule } from "../rule.js";

export const linkParamsKnown: Rule = {
  id: "link-params-known",
  severity: "warning",
  description: "Each key of a link's `params` is a parameter of the method that the link leads to.",
  anchor: "link-params-known",
  *check(context) {
    for (const link of context.partsOf("LinkObject")) {
      const targetName = stringAt(link, "method")?.value ?? "";
      const target = methodsOf(context).byName.get(targetName)?.part;
      const params = target && link.value.params ? paramsOf(context, target) : undefined;
      if (!params?.isComplete) {
        continue;
      }
      for (const node of membersOf(childOf(link, "params"))) {
        const name = String(node.key);
        if (!params.byName.has(name)) {
          const message = `The link's target ${quote(targetName)} has no parameter ${quote(name)}.`;
          yield { node, at: "key", message: message + context.suggester.suggest(name, params.byName) };
        }
      }
    }
  },
};
