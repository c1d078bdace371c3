import { quote } from "../../text/words.js";
import { linkTemplates } from "../expressions.js";
import type { Rule } from "../rule.js";

export const expressionOldForm: Rule = {
  id: "expression-old-form",
  severity: "warning",
  description: "A link does not use the older form of expression without braces, as in `$params.isbn`.",
  anchor: "expression-old-form",
  *check(context) {
    for (const node of linkTemplates(context)) {
      const path = /\$((?:params|result)(?:[.[][\w.[\]-]*|$))/.exec(node.value)?.[1];
      if (path !== undefined) {
        const [old, current] = [quote(`$${path}`), quote(`\${${path}}`)];
        yield {
          node,
          message: `${old} is the older form of expression, now read as plain text. Write ${current}.`,
        };
      }
    }
  },
};
