import { refNode, unresolvedBy } from "../../document/references/listing.js";
import { adviseOnPasted, plainMeaningOf } from "../../document/references/pasted-schema.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const referenceKind: Rule = {
  id: "reference-kind",
  severity: "error",
  description: "Each reference leads to an object of the kind that its place calls for.",
  anchor: "reference-kind",
  *check({ document }) {
    for (const reference of unresolvedBy(document, "kind")) {
      const pasted = plainMeaningOf(reference.part, reference.text);
      const cure = pasted ? adviseOnPasted(pasted, document.root) : "";
      yield {
        node: refNode(reference),
        message: `${quote(reference.text)} does not fit here: ${reference.resolution.why}${cure}`,
      };
    }
  },
};
