import { firstOfEach, refNode, unresolvedBy } from "../../document/references/listing.js";
import type { Rule } from "../rule.js";

export const referenceUnchecked: Rule = {
  id: "reference-unchecked",
  severity: "warning",
  description:
    "Each document that references lead to was read. A remote one is fetched only with `--fetch`, and gets one warning otherwise.",
  anchor: "security-remote-references",
  *check({ document }) {
    for (const { first, count } of firstOfEach(
      unresolvedBy(document, "unread"),
      ({ resolution }) => resolution.document,
    )) {
      const references =
        count === 1 ? "the target of this reference is" : `the targets of ${count} references are`;
      const remedy = /^https?:/.test(first.resolution.document ?? "")
        ? " Use --fetch, or supply it with --schemas."
        : "";
      yield {
        node: refNode(first),
        message: `${first.resolution.document} was not read, so ${references} unchecked.${remedy}`,
      };
    }
  },
};
