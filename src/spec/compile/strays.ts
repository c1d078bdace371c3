import { columnsOf } from "../columns.js";
import { definedObject } from "../definitions.js";
import type { Section } from "../model.js";
import { lineOf } from "../outline.js";
import { type CompileContext, lenient, reportUnread } from "./context.js";

/** A row that a blank line or a broken header has cut off from its table would vanish from the schema. */
export function reportStrayRows({ outline, report }: CompileContext): void {
  const row = /^\|?\s*(?:<a (?:name|id)=[^|\n]*|Field (?:Name|Pattern)\s*)\|[^\n]*\|/;
  for (const prose of outline.sections.filter(definedObject).flatMap((section) => section.prose)) {
    if (prose.kind === "paragraph" && prose.token.content.includes("|")) {
      const message =
        "This row is in no table. Remove the blank line above it, or mend the table's first two lines.";
      if (row.test(prose.token.content) && /\|.*\|/.test(prose.masked)) {
        report("table-stray-row", message, prose.positionAt(0));
      } else if (
        /^[^|]*\|[^|]*\|[^|]*\S/.test(prose.masked) &&
        /\|[^|\n]*(?:`|\]\()/.test(prose.token.content)
      ) {
        report("table-unread", message, prose.positionAt(0), "warning");
      }
    }
  }
}

/** Reports each table that looks as if it defined fields, and gave none to any object. */
export function reportStrayTables(context: CompileContext, extensions: Set<Section>): void {
  for (const section of context.outline.sections) {
    if (definedObject(section)) {
      reportUnreadTables(section, context);
    } else {
      reportOwnerlessTables(section, extensions.has(section), context);
    }
  }
}

function reportUnreadTables({ tables, blocks }: Section, context: CompileContext): void {
  for (const table of tables) {
    const titles = table.header.cells.map(({ text }) => text.trim()).join("|");
    if (!columnsOf(table) && /^(?:field|property)\b|\bname\|type\b/i.test(titles)) {
      const message =
        'This table defines no fields. If it is meant to, give it the columns "Field Name | Type | Description".';
      reportUnread(context, message, { line: table.header.line, column: 1 });
    }
  }
  for (const block of blocks) {
    if (block.type === "html_block" && /<t[hd]\b[^<>]*>\s*Field (?:Name|Pattern)\b/i.test(block.content)) {
      reportUnread(context, "A table in HTML defines no fields. Write it in Markdown.", {
        line: lineOf(block),
        column: 1,
      });
    }
  }
}

function reportOwnerlessTables(section: Section, isLinked: boolean, context: CompileContext): void {
  for (const table of section.tables) {
    const columns = columnsOf(table);
    if (
      columns?.kind === "name" &&
      (columns.isExplicit || /^(?:field|property)/i.test(table.header.cells[0]?.text ?? ""))
    ) {
      const message = 'The field table under this heading belongs to no object. End the heading in "Object".';
      const { report } = columns.isConventional ? context : lenient(context);
      report("table-stray-row", message, section.position, "warning");
    } else if (columns?.isExplicit && !isLinked) {
      const message =
        'No object takes these patterned fields. Link to this section from "This object MAY carry …".';
      reportUnread(context, message, { line: table.header.line, column: 1 });
    }
  }
}
