import { fieldTableKind } from "../../spec/fields.js";
import type { Section, Table } from "../../spec/model.js";
import { isSpecification } from "../file.js";
import type { Fault, LintRule } from "../rule.js";

export const tableObject: LintRule = {
  id: "table-object",
  group: "field-tables",
  severity: "error",
  description: "An object in `spec.md` has the heading and the column titles by which the compiler knows it.",
  *check({ path, spec }) {
    // A text that defines no objects does not follow the convention.
    if (!isSpecification(path) || spec.objects.length === 0) {
      return;
    }
    for (const section of spec.sections) {
      const fault = section.tables.some(fieldTableKind) ? headingFault(section) : headerFault(section);
      if (fault) {
        yield fault;
      }
    }
  },
};

function headingFault({ title, position }: Section): Fault | undefined {
  const message = `This heading does not end in "Object", so its table defines no object of its own. End it in exactly that word.`;
  return /\sobjects?[.:]?$/i.test(title) && !title.endsWith("Object") ? { position, message } : undefined;
}

function headerFault({ title, tables }: Section): Fault | undefined {
  const table = title.endsWith(" Object") ? tables.find(looksLikeFields) : undefined;
  const message = `The ${title} gets no fields from this table. Give it the columns "Field Name | Type | Description".`;
  return table && { position: { line: table.header.line, column: 1 }, message };
}

function looksLikeFields({ header }: Table): boolean {
  return header.cells.some(({ text }) => /^(?:field\b|type$)/i.test(text.trim()));
}
