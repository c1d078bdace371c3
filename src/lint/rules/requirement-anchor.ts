import { isSpecification } from "../project.js";
import type { LintRule } from "../rule.js";

export const requirementAnchor: LintRule = {
  id: "requirement-anchor",
  group: "requirements",
  severity: "warning",
  description: "Each normative statement about documents in `spec.md` has an anchor of its own.",
  *check({ path, spec }) {
    // A text that defines no objects has no documents to bind.
    if (!isSpecification(path) || spec.objects.length === 0) {
      return;
    }
    const reportedRows = new Set<number>();
    for (const { binds, hasOwnAnchor, position, field } of spec.requirements) {
      if (binds !== "documents" || hasOwnAnchor || reportedRows.has(position.line)) {
        continue;
      }
      const isRow = field !== undefined;
      if (isRow) {
        reportedRows.add(position.line);
      }
      const where = isRow ? "before the field's name" : "before the sentence";
      const message = `This requirement has no anchor of its own, so nothing can cite it for good. Put <a name="…"></a> ${where}.`;
      yield { position, message };
    }
  },
};
