import { stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { linkTemplates, parseTemplate } from "../expressions.js";
import type { Rule } from "../rule.js";

export const expressionSyntax: Rule = {
  id: "expression-syntax",
  severity: "warning",
  description: "In a link's `params` and a server's `url`, each `${` opens a well-formed runtime expression.",
  anchor: "expression-syntax",
  *check(context) {
    const urls = [...context.partsOf("ServerObject")].flatMap((server) => stringAt(server, "url") ?? []);
    for (const node of [...urls, ...linkTemplates(context)]) {
      const { malformed } = parseTemplate(node.value);
      if (malformed !== undefined) {
        const fault = malformed.endsWith("}")
          ? "is not a root followed by `.key` and `[index]` steps"
          : "is not closed by `}`";
        yield { node, message: `The expression ${quote(malformed)} ${fault}.` };
      }
    }
  },
};
