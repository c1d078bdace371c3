import { isPart } from "../../document/node.js";
import { refNode } from "../../document/references/listing.js";
import type { Reference } from "../../document/references/resolver.js";
import { isUnresolved } from "../../document/references/target.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const referenceCycle: Rule = {
  id: "reference-cycle",
  severity: "error",
  description: "Each chain of references ends at a value. A schema can still hold a reference to itself.",
  anchor: "reference-cycle",
  *check({ document: { references } }) {
    const next = ({ resolution }: Reference): Reference | undefined =>
      !isUnresolved(resolution) && isPart(resolution) ? references.get(resolution.value) : undefined;
    // For each reference, the one whose chain first passed it.
    const passedFrom = new Map<Reference, Reference>();
    for (const start of references.values()) {
      let current: Reference | undefined = start;
      while (current && !passedFrom.has(current)) {
        passedFrom.set(current, start);
        current = next(current);
      }
      if (current && passedFrom.get(current) === start) {
        const message = `${quote(current.text)} leads back to this reference without ever reaching a value.`;
        yield { node: refNode(current), message };
      }
    }
  },
};
