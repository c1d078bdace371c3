import { basename } from "node:path";
import { lineOf } from "../../spec/outline.js";
import type { LintRule } from "../rule.js";

/** The languages of a fence that GitHub draws. */
const drawn = new Map([
  ["math", "formula"],
  ["mermaid", "Mermaid diagram"],
  ["geojson", "map"],
  ["topojson", "map"],
  ["stl", "model"],
]);

export const blockUnrendered: LintRule = {
  id: "block-unrendered",
  group: "page",
  severity: "warning",
  scope: "normative",
  description: "The text has no math or Mermaid block, which GitHub draws and the site shows as source.",
  *check({ path, spec }) {
    // A README is read on GitHub, and is no part of the site.
    if (basename(path) === "README.md") {
      return;
    }
    for (const [index, token] of spec.tokens.entries()) {
      const isFormula =
        token.type === "paragraph_open" && /^\$\$.*\$\$$/ms.test(spec.tokens[index + 1]?.content ?? "");
      const language = token.type === "fence" ? token.info.trim().toLowerCase().split(" ")[0] : undefined;
      const what = drawn.get(isFormula ? "math" : (language ?? ""));
      if (what) {
        const line = lineOf(token);
        const column = Math.max(spec.lines.lineText(line).search(/[$`~]/), 0) + 1;
        const message = `GitHub draws this ${what}, but the site shows its source. Use a picture, or make sure that the source reads well.`;
        yield { position: { line, column }, message };
      }
    }
  },
};
