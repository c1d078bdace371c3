import { type Node, type Part, stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import { parseTemplate, templatesOf } from "../expressions.js";
import { paramsOf } from "../methods.js";
import type { Fault, Rule } from "../rule.js";

export const expressionParameter: Rule = {
  id: "expression-parameter",
  severity: "warning",
  description:
    "The first step after `params` in a runtime expression picks a parameter of the method that lists the link.",
  anchor: "expression-parameter",
  *check(context) {
    for (const method of context.partsOf("MethodObject")) {
      const links = context.listItemsOf(method, "links");
      for (const node of links.flatMap(({ part }) => (part ? templatesOf(part) : []))) {
        yield* unknownParameters(context, method, node);
      }
    }
  },
};

function* unknownParameters(context: RuleContext, method: Part, node: Node<string>): Iterable<Fault> {
  const { entries, byName, isComplete } = paramsOf(context, method);
  for (const { text, root, steps } of isComplete ? parseTemplate(node.value).expressions : []) {
    const [firstStep] = steps;
    if (root !== "params" || firstStep === undefined) {
      continue;
    }
    const isByName = typeof firstStep === "string";
    if (isByName ? !byName.has(firstStep) : firstStep >= entries.length) {
      const source = quote(stringAt(method, "name")?.value ?? "");
      const message = `${quote(text)} picks a parameter that ${source}, the link's source, does not have.`;
      yield { node, message: message + (isByName ? context.suggester.suggest(firstStep, byName) : "") };
    }
  }
}
