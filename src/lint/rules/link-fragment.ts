import { isFile } from "../../repository/paths.js";
import { closest } from "../../text/closest.js";
import { isMarkdown } from "../file.js";
import { localLinks } from "../links.js";
import type { LintRule } from "../rule.js";

/** Browsers know `#top`, and GitHub knows lines such as `#L10-L12`. */
const needsNoAnchor = /^(?:|top|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?)$/;

export const linkFragment: LintRule = {
  id: "link-fragment",
  group: "links",
  severity: "error",
  description: "A link's `#fragment` names a heading or an anchor, in this Markdown file or in another.",
  replaces: ["MD051"],
  *check(file) {
    const deadTypes = file.spec.problems.filter(({ rule }) => rule === "table-unknown-type");
    const reported = new Set(deadTypes.map(({ line, column }) => `${line}:${column}`));
    for (const { written, target, fragment, position, textPosition } of localLinks(file)) {
      const hasAnchors = target === file.path || (isMarkdown(target) && isFile(target));
      if (!hasAnchors || needsNoAnchor.test(fragment)) {
        continue;
      }
      const ids = file.anchorsAt(target);
      const exists = ids.has(fragment) || ids.has(fragment.replace(/^user-content-/, ""));
      if (!exists && !reported.has(`${textPosition.line}:${textPosition.column}`)) {
        const meant = closest(fragment, ids);
        const advice = meant ? `Did you mean #${meant}?` : "Link to one that exists, or add it.";
        yield {
          position,
          message: `${written || "This file"} has no heading or anchor #${fragment}. ${advice}`,
        };
      }
    }
  },
};
