import { anchorsWhere } from "../../document/model.js";
import { childOf } from "../../document/node.js";
import { quote, withArticle } from "../../text/words.js";
import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";

export const discouragedField: Rule = {
  id: "discouraged-field",
  severity: "warning",
  description: "An object has no field that its table marks as deprecated or not recommended.",
  anchor: "field-tables",
  moreAnchors: () => [
    ...anchorsWhere(({ presence }) => presence === "discouraged"),
    ...constraintAnchors("discouraged-field"),
  ],
  *check(context) {
    yield* constraintFaults(context, "discouraged-field");
    for (const [kind, parts] of context.document.parts) {
      for (const { name, anchor } of kind.fields.filter(({ presence }) => presence === "discouraged")) {
        const message = `${quote(name)} is not recommended in ${withArticle(kind.title)}.${whoObjects(anchor)}`;
        for (const part of parts.values()) {
          const node = childOf(part, name);
          if (node) {
            yield { node, at: "key", message, anchor };
          }
        }
      }
    }
  },
};
