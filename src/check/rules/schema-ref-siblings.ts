import { childOf } from "../../document/node.js";
import { quoteKeys } from "../../document/words.js";
import { constraintKeywords } from "../../json-schema/keywords.js";
import type { Rule } from "../rule.js";

export const schemaRefSiblings: Rule = {
  id: "schema-ref-siblings",
  severity: "warning",
  description:
    "A schema that has `$ref` has no constraint beside it, since draft-07 ignores those. Annotations are fine.",
  anchor: "schema-ref-siblings",
  *check({ document }) {
    for (const { part } of document.references.values()) {
      const keys = part.kind.kind === "schema" ? Object.keys(part.value) : [];
      if (keys.length <= 1) {
        continue;
      }
      const ignored = keys.flatMap((key) => (constraintKeywords.has(key) && childOf(part, key)) || []);
      if (ignored[0]) {
        const message = `Draft-07 ignores ${quoteKeys(ignored)} beside \`$ref\`. To apply both, list the reference under \`allOf\`.`;
        yield { node: ignored[0], at: "key", message };
      }
    }
  },
};
