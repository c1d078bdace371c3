import type { FieldType } from "../../format/format.js";
import { quote } from "../../text/words.js";
import { anchorsIn } from "../anchors.js";
import { type Columns, columnsOf } from "../columns.js";
import type { Row, Section, Table } from "../model.js";
import { splitRow } from "../outline.js";
import type { Prose } from "../prose.js";
import { type Sentence, sentencesOf } from "../sentences.js";
import { parseTypeCell, TypeCellError } from "../type-cell.js";
import { type CompileContext, lenient, reportUnread } from "./context.js";
import { isStruck } from "./doubts.js";

/** A row of a field table, with its cells by their meaning. */
export interface FieldRow {
  row: Row;
  table: Table;
  columns: Columns;
  nameCell: Prose;
  descriptionCell: Prose;
  /** Without backticks or a misplaced mark. */
  name: string;
  /** The row's own, or else its section's. */
  anchor: string;
  /** The heading or the sentence that limits its whole table, such as "If `kind` is `"box"`:". */
  qualifier?: Pick<Sentence, "text" | "masked">;
  /** Through which its faults are reported. */
  context: CompileContext;
}

export function fieldNameIn(cell: Prose | undefined): string {
  return (cell?.text ?? "").replace(/\(?\bREQUIRED\b[.)]?|`/g, "").trim();
}

export function isStruckRow({ nameCell }: Pick<FieldRow, "nameCell">): boolean {
  return isStruck({ prose: nameCell, index: 0, end: nameCell.text.length });
}

/** The rows of the field tables in some sections. A table under a vague title counts only where no other does. */
export function rowsIn(sections: Section[], context: CompileContext): FieldRow[] {
  const hasExplicit = sections.some(({ tables }) => tables.some((table) => columnsOf(table)?.isExplicit));
  return sections.flatMap((section) =>
    section.tables.flatMap((table) => {
      const columns = columnsOf(table);
      if (columns && !columns.isExplicit && hasExplicit) {
        const message = 'This table defines no fields. If it is meant to, title its column "Field Name".';
        reportUnread(context, message, { line: table.header.line, column: 1 });
        return [];
      }
      return columns ? rowsOf(table, columns, section, context) : [];
    }),
  );
}

function rowsOf(table: Table, columns: Columns, section: Section, context: CompileContext): FieldRow[] {
  reportColumns(table, columns, context);
  const shared = {
    table,
    columns,
    qualifier: qualifierOf(table, section),
    context: columns.isConventional ? context : lenient(context),
  };
  return table.rows.map((row) => {
    const nameCell = row.cells[columns.name] as Prose;
    if (columns.kind === "name") {
      reportOddName(nameCell, context);
    }
    return {
      ...shared,
      row,
      nameCell,
      descriptionCell: row.cells[columns.description] as Prose,
      name: fieldNameIn(nameCell),
      anchor: anchorsIn(nameCell)[0]?.id ?? section.anchor,
    };
  });
}

/** A cell can hold several names, or a name with a note, which the schema would take for one key. */
function reportOddName(nameCell: Prose, context: CompileContext): void {
  const name = fieldNameIn(nameCell);
  const isQuoted = /^`[^`]+`$/.test(nameCell.text.trim());
  if (isStruckRow({ nameCell })) {
    reportUnread(
      context,
      "This name is struck out, but the schema allows the field. Delete the row, or restore it.",
      nameCell.positionAt(0),
    );
  } else if (!isQuoted && /[\s,()]|.[*†?]$/.test(name)) {
    const message = `The schema takes ${quote(name)} as the key, letter for letter. Give each row one bare name, or put this one in backticks.`;
    reportUnread(context, message, nameCell.positionAt(0));
  }
}

function reportColumns({ header }: Table, columns: Columns, context: CompileContext): void {
  header.cells.forEach((cell, index) => {
    const title = quote(cell.text.trim());
    const report = (message: string): void => reportUnread(context, message, cell.positionAt(0));
    if (columns.others.includes(index)) {
      report(`The column ${title} does not reach the schema. Say what binds documents in the descriptions.`);
    } else if (index === columns.appliesTo) {
      report(`The column ${title} only limits where a mark holds. The schema allows each field everywhere.`);
    } else if (index === columns.name && !columns.isExplicit) {
      const wanted = columns.kind === "name" ? "Field Name" : "Field Pattern";
      report(`The column ${title} is read as "${wanted}". Give it that title to confirm it.`);
    }
  });
}

function qualifierOf({ header }: Table, section: Section): FieldRow["qualifier"] {
  const { prose } = section;
  const before = prose[prose.indexOf(header.cells[0] as Prose) - 1];
  const introduction = before?.kind === "paragraph" ? sentencesOf(before).at(-1) : undefined;
  if (introduction && /\b(?:if|when|unless)\b.*:$/i.test(introduction.masked)) {
    return introduction;
  }
  return limitingHeading(section);
}

/** A heading such as "Fields for use with `lid`". */
export function limitingHeading({ prose: [heading] }: Section): Prose | undefined {
  return heading && /\b(?:for use with|if|when|unless)\b/i.test(heading.masked) ? heading : undefined;
}

/** The type that a row gives. A row with a fault is reported, and allows any value. */
export function readType(fieldRow: FieldRow): FieldType {
  const { row, columns, context } = fieldRow;
  if (!hasAllCells(fieldRow)) {
    return { kind: "any" };
  }
  try {
    return parseTypeCell(row.cells[columns.type] as Prose, context.resolveLink, (message, position) =>
      reportUnread(context, message, position),
    );
  } catch (error) {
    if (!(error instanceof TypeCellError)) {
      throw error;
    }
    context.report(error.rule, error.message, error.position);
    return { kind: "any" };
  }
}

function hasAllCells({ row, context }: FieldRow): boolean {
  const cells = splitRow(context.outline.lines.lineText(row.line));
  const wanted = row.cells.length;
  if (cells.length === wanted) {
    return true;
  }
  const advice =
    cells.length > wanted
      ? 'Write a "|" inside a cell as "\\|".'
      : "Give a name, a type and a description, or put a blank line between the table and this text.";
  const message = `A row of this table has ${wanted} cells, but this one has ${cells.length}. ${advice}`;
  const column = (cells[wanted] ?? cells[0])?.column ?? 1;
  context.report("table-cell-count", message, { line: row.line, column });
  return false;
}
