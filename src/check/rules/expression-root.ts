import { quote } from "../../text/words.js";
import { linkTemplates, parseTemplate } from "../expressions.js";
import type { Rule } from "../rule.js";

export const expressionRoot: Rule = {
  id: "expression-root",
  severity: "warning",
  description: "A runtime expression in a link starts from `params` or `result`.",
  anchor: "expression-root",
  *check(context) {
    const roots = new Set(["params", "result"]);
    for (const node of linkTemplates(context)) {
      for (const { root } of parseTemplate(node.value).expressions) {
        if (!roots.has(root)) {
          const message = `An expression in a link starts from \`params\` or \`result\`, not from ${quote(root)}.`;
          yield { node, message: message + context.suggester.suggest(root, roots) };
        }
      }
    }
  },
};
