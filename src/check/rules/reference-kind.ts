import { refNode, unresolvedBy } from "../../document/references/listing.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const referenceKind: Rule = {
  id: "reference-kind",
  severity: "error",
  description: "Each reference leads to an object of the kind that its place calls for.",
  anchor: "reference-kind",
  *check({ document }) {
    for (const reference of unresolvedBy(document, "kind")) {
      yield {
        node: refNode(reference),
        message: `${quote(reference.text)} does not fit here: ${reference.resolution.why}`,
      };
    }
  },
};
