import { splitRow } from "../../spec/outline.js";
import { plural } from "../../text/amounts.js";
import type { LintRule } from "../rule.js";
import { tableProblems } from "../table-problems.js";

export const tableCellCount: LintRule = {
  id: "table-cell-count",
  group: "field-tables",
  severity: "error",
  description: "Each row of any table has as many cells as its header.",
  replaces: ["MD055", "MD056"],
  *check(file) {
    const inFieldTables = tableProblems(file, "table-cell-count");
    yield* inFieldTables;
    const reported = new Set(inFieldTables.map(({ position }) => position.line));
    for (const { header, rows } of file.spec.sections.flatMap(({ tables }) => tables)) {
      const wanted = header.cells.length;
      for (const { line } of rows.filter((row) => !reported.has(row.line))) {
        const cells = splitRow(withoutClosingComment(file.spec.lines.lineText(line)));
        if (cells.length !== wanted) {
          const advice =
            cells.length > wanted ? 'Write a "|" inside a cell as "\\|".' : "Add what is missing.";
          yield {
            position: { line, column: (cells[wanted] ?? cells[0])?.column ?? 1 },
            message: `A row of this table has ${plural(wanted, "cell")}, but this one has ${cells.length}. ${advice}`,
          };
        }
      }
    }
  },
};

/** Markdown drops a comment that follows the last pipe, and nobody misses it. */
function withoutClosingComment(row: string): string {
  return row.replace(/\|\s*<!--[^|]*-->\s*$/, "|");
}
