import { firstOfEach, refNode, unresolvedBy } from "../../document/references/listing.js";
import { meantReference } from "../../document/references/meant-target.js";
import { adviseOnPasted, plainMeaningOf } from "../../document/references/pasted-schema.js";
import { didYouMean, quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const referenceResolves: Rule = {
  id: "reference-resolves",
  severity: "error",
  description: "Each reference leads to a value that exists.",
  anchor: "reference-resolves",
  moreAnchors: () => ["reference-resolution"],
  *check({ document }) {
    const dead = unresolvedBy(document, "dead");
    for (const { first, count } of firstOfEach(
      dead,
      ({ part, resolution }) => resolution.blockedBy ?? part,
    )) {
      const { why, hint } = first.resolution;
      const pasted = plainMeaningOf(first.part, first.text);
      const cure = pasted
        ? adviseOnPasted(pasted, document.root)
        : hint || didYouMean(meantReference(first, document.root));
      const others = count > 1 ? ` This affects ${count} references.` : "";
      yield { node: refNode(first), message: `${quote(first.text)} leads nowhere: ${why}${cure}${others}` };
    }
  },
};
