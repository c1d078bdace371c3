import { byPosition } from "../../report/finding.js";
import { listAnchors } from "../../spec/anchors.js";
import type { LintRule } from "../rule.js";

export const anchorRepeated: LintRule = {
  id: "anchor-repeated",
  group: "links",
  severity: "error",
  description: "No two places in a file have the same anchor.",
  *check({ spec }) {
    const headingLines = new Set(
      spec.sections.filter(({ depth }) => depth > 0).map(({ position }) => position.line),
    );
    const firstLines = new Map<string, number>();
    const anchors = listAnchors(spec).sort((left, right) => byPosition(left.position, right.position));
    for (const { id, position } of anchors) {
      const first = firstLines.get(id);
      if (first === undefined) {
        firstLines.set(id, position.line);
      } else if (id !== "" && !(first === position.line && headingLines.has(first))) {
        const message = `The anchor #${id} is already on line ${first}, so no link can reach this place. Rename one.`;
        yield { position, message };
      }
    }
  },
};
