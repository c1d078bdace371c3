import { stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { methodsOf } from "../methods.js";
import type { Rule } from "../rule.js";

export const linkMethodExists: Rule = {
  id: "link-method-exists",
  severity: "error",
  description: "A link's `method` is the name of a method of the document.",
  anchor: "link-method-exists",
  *check(context) {
    const { byName, isComplete } = methodsOf(context);
    for (const link of isComplete ? context.partsOf("LinkObject") : []) {
      const target = stringAt(link, "method");
      if (target && !byName.has(target.value)) {
        const message = `This link leads to ${quote(target.value)}, but the document has no such method.`;
        yield { node: target, message: message + context.suggester.suggest(target.value, byName) };
      }
    }
  },
};
