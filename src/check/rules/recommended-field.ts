import { anchorsWhere } from "../../document/model.js";
import { isMissing } from "../../document/stray-keys.js";
import { quote } from "../../text/words.js";
import { constraintAnchors, constraintFaults } from "../constraints/faults.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";

export const recommendedField: Rule = {
  id: "recommended-field",
  severity: "warning",
  description: "An object has each field that its table marks as recommended.",
  anchor: "field-tables",
  moreAnchors: () => [
    ...anchorsWhere(({ presence }) => presence === "recommended"),
    ...constraintAnchors("recommended-field"),
  ],
  *check(context) {
    yield* constraintFaults(context, "recommended-field");
    for (const [kind, parts] of context.document.parts) {
      for (const { name, anchor } of kind.fields.filter(({ presence }) => presence === "recommended")) {
        const message = `This ${kind.title} has no ${quote(name)}, which is recommended.${whoObjects(anchor)}`;
        for (const part of parts.values()) {
          if (isMissing(part, name)) {
            yield { node: part, message, anchor };
          }
        }
      }
    }
  },
};
