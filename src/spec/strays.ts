import { definedObject } from "./definitions.js";
import { fieldTableKind, type TableContext } from "./fields.js";
import type { Outline } from "./model.js";

/** A row that a blank line or a broken header has cut off from its table would vanish from the schema. */
export function reportStrayRows({ sections }: Outline, { report }: TableContext): void {
  const row = /^\|?\s*(?:<a (?:name|id)=[^|\n]*|Field (?:Name|Pattern)\s*)\|[^\n]*\|/;
  for (const prose of sections.filter(definedObject).flatMap((section) => section.prose)) {
    if (prose.kind === "paragraph" && row.test(prose.token.content) && /\|.*\|/.test(prose.masked)) {
      const message =
        "This row is in no table. Remove the blank line above it, or mend the table's first two lines.";
      report("table-stray-row", message, prose.positionAt(0));
    }
  }
}

export function reportStrayTables({ sections }: Outline, { report }: TableContext): void {
  for (const section of sections.filter((candidate) => !definedObject(candidate))) {
    if (section.tables.some((table) => fieldTableKind(table) === "name")) {
      const message = 'The field table under this heading belongs to no object. End the heading in "Object".';
      report("table-stray-row", message, section.position, "warning");
    }
  }
}
