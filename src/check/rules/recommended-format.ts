import { anchorsWhere } from "../../document/model.js";
import { stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";
import { formats } from "../shape/formats.js";

export const recommendedFormat: Rule = {
  id: "recommended-format",
  severity: "warning",
  description: "A string that its row advises to be a URL or an email address is one.",
  anchor: "field-tables",
  moreAnchors: () => anchorsWhere((field) => field.format?.level === "SHOULD"),
  *check(context) {
    for (const [kind, parts] of context.document.parts) {
      for (const { name, anchor, format: advice } of kind.fields) {
        if (advice?.level !== "SHOULD") {
          continue;
        }
        const { accepts, noun } = formats[advice.name];
        for (const part of parts.values()) {
          const node = stringAt(part, name);
          if (node && !accepts(node.value)) {
            const message = `${quote(name)} should be ${noun}, and ${quote(node.value)} is not.`;
            yield { node, message: message + whoObjects(anchor), anchor };
          }
        }
      }
    }
  },
};
