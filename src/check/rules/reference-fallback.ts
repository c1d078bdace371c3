import { relativeUrl } from "../../document/references/address.js";
import { firstOfEach, refNode } from "../../document/references/listing.js";
import { plural } from "../../text/amounts.js";
import { quote } from "../../text/words.js";
import type { Rule } from "../rule.js";

export const referenceFallback: Rule = {
  id: "reference-fallback",
  severity: "warning",
  description:
    "A reference to a file is written from the folder of the file that holds it. One that works only from a parent folder is followed, with one warning for each pair of files.",
  anchor: "reference-fallback",
  *check({ document }) {
    const fallbacks = [...document.references.values()].filter(({ foundAbove }) => foundAbove);
    const groups = firstOfEach(fallbacks, ({ part, foundAbove }) => `${part.file.url} ${foundAbove?.url}`);
    for (const { first, count } of groups) {
      const path = quote(first.text.replace(/#.*/s, ""));
      const proper = quote(relativeUrl(first.part.file.url, first.foundAbove?.url ?? ""));
      const message =
        `${path} is not found from this file's folder, only from a parent folder, where other tools do not look. ` +
        `Write ${proper} instead (${plural(count, "reference")} in this file).`;
      yield { node: refNode(first), message };
    }
  },
};
