import { childOf, stringAt } from "../../document/node.js";
import { isJsonObject } from "../../json/json.js";
import { quote } from "../../text/words.js";
import { parseTemplate } from "../expressions.js";
import type { Rule } from "../rule.js";

export const serverVariableDeclared: Rule = {
  id: "server-variable-declared",
  severity: "warning",
  description: "Each variable in a server's `url` is a key of its `variables`.",
  anchor: "server-variable-declared",
  *check(context) {
    for (const server of context.partsOf("ServerObject")) {
      const url = stringAt(server, "url");
      const variables = childOf(server, "variables")?.value ?? {};
      if (url === undefined || !isJsonObject(variables)) {
        continue;
      }
      const declared = new Set(Object.keys(variables));
      for (const { root } of parseTemplate(url.value).expressions) {
        if (!declared.has(root)) {
          const message = `The URL uses ${quote(root)}, which the server's \`variables\` lacks.`;
          yield { node: url, message: message + context.suggester.suggest(root, declared) };
        }
      }
    }
  },
};
