import type { Table } from "../../spec/model.js";
import { isSpecification } from "../project.js";
import type { LintRule } from "../rule.js";

export const tableHeader: LintRule = {
  id: "table-header",
  group: "field-tables",
  severity: "error",
  description: "An object's table in `spec.md` has the column titles by which the compiler knows it.",
  replaces: ["table-unread"],
  *check({ path, spec }) {
    // A text that defines no objects does not follow the convention.
    if (!isSpecification(path) || spec.objects.length === 0) {
      return;
    }
    const defined = new Set(spec.objects.map(({ section }) => section));
    for (const section of spec.sections) {
      const isLost = section.title.endsWith(" Object") && !defined.has(section);
      const table = isLost ? section.tables.find(looksLikeFields) : undefined;
      if (table) {
        const message = `The ${section.title} gets no fields from this table. Give it the columns "Field Name | Type | Description".`;
        yield { position: { line: table.header.line, column: 1 }, message };
      }
    }
  },
};

function looksLikeFields({ header }: Table): boolean {
  return header.cells.some(({ text }) => /^(?:field\b|type$)/i.test(text.trim()));
}
