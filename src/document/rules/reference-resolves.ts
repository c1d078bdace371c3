import { quote } from "../../text/words.js";
import { refNode, unresolvedBy } from "../references/listing.js";
import type { Rule } from "../rule.js";

export const referenceResolves: Rule = {
  id: "reference-resolves",
  severity: "error",
  description: "Each reference leads to a value that exists.",
  anchor: "reference-resolves",
  moreAnchors: () => ["reference-resolution"],
  *check({ document }) {
    for (const reference of unresolvedBy(document, "dead")) {
      yield {
        node: refNode(reference),
        message: `${quote(reference.text)} leads nowhere: ${reference.resolution.why}`,
      };
    }
  },
};
