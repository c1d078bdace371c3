import type { FieldType } from "../format/format.js";
import type { Position, Severity } from "../report/finding.js";
import { anchorsIn } from "./anchors.js";
import type { Outline, Row, SpecField, Table } from "./model.js";
import { splitRow } from "./outline.js";
import { fieldPhrases, type PhraseContext, readMark } from "./phrases.js";
import type { Prose } from "./prose.js";
import { sentencesOf, singleSpaced } from "./sentences.js";
import { parseTypeCell, type ResolveLink, TypeCellError } from "./type-cell.js";

export interface TableContext {
  outline: Outline;
  resolveLink: ResolveLink;
  objectType: PhraseContext["objectType"];
  report(rule: string, message: string, position: Position, severity?: Severity): void;
}

/** "name" for `Field Name | Type | Description`, "pattern" for `Field Pattern | Type | Description`. */
export function fieldTableKind({ header }: Table): "name" | "pattern" | undefined {
  const titles = header.cells.map(({ text }) => text.trim().toLowerCase().replace(/\s+/g, " ")).join("|");
  if (titles === "field name|type|description") {
    return "name";
  }
  return titles === "field pattern|type|description" ? "pattern" : undefined;
}

/** The name in a row's first cell, without backticks or a misplaced mark. */
export function fieldNameOf(row: Row): string {
  const written = row.cells[0]?.text ?? "";
  return written.replace(/\(?\bREQUIRED\b[.)]?|`/g, "").trim();
}

/** Reads the rows of one object. A row without an anchor of its own gets `fallbackAnchor`. */
export function readFields(rows: Row[], fallbackAnchor: string, context: TableContext): SpecField[] {
  const fields = new Map<string, SpecField>();
  const siblingNames = rows.map(fieldNameOf);
  for (const row of rows) {
    const field = readField(row, fallbackAnchor, context);
    const earlier = fields.get(field.name);
    if (field.name === "") {
      context.report(
        "table-cell-count",
        "This row names no field. Put the name in its first cell.",
        field.position,
      );
    } else if (earlier) {
      const message = `The field "${field.name}" is already defined on line ${earlier.row.line}. Remove or rename one.`;
      context.report("table-repeated-field", message, field.position);
    } else {
      applyPhrases(field, siblingNames, context);
      fields.set(field.name, field);
    }
  }
  return [...fields.values()];
}

function readField(row: Row, fallbackAnchor: string, context: TableContext): SpecField {
  const [nameCell, typeCell, descriptionCell] = row.cells as [Prose, Prose, Prose];
  const mark = readMark(descriptionCell);
  const markInName = nameCell.masked.search(/\bREQUIRED\b/);
  if (markInName >= 0) {
    const message = "**REQUIRED** is in the name cell. Move it to the start of the description.";
    context.report("table-required-in-name", message, nameCell.positionAt(markInName), "warning");
  }
  return {
    name: fieldNameOf(row),
    anchor: anchorsIn(nameCell)[0]?.id ?? fallbackAnchor,
    type: hasThreeCells(row, context) ? readType(typeCell, context) : { kind: "any" },
    presence: markInName >= 0 ? "required" : (mark?.presence ?? "optional"),
    description: descriptionCell.text.slice(mark?.end ?? 0).trim(),
    position: nameCell.positionAt(0),
    row,
    descriptionCell,
  };
}

function hasThreeCells(row: Row, { outline, report }: TableContext): boolean {
  const cells = splitRow(outline.lines.lineText(row.line));
  if (cells.length === 3) {
    return true;
  }
  const advice =
    cells.length > 3
      ? 'Write a "|" inside a cell as "\\|".'
      : "Give a name, a type and a description, or put a blank line between the table and this text.";
  const position = { line: row.line, column: (cells[3] ?? cells[0])?.column ?? 1 };
  report(
    "table-cell-count",
    `A row of this table has 3 cells, but this one has ${cells.length}. ${advice}`,
    position,
  );
  return false;
}

function readType(cell: Prose, { resolveLink, report }: TableContext): FieldType {
  try {
    return parseTypeCell(cell, resolveLink);
  } catch (error) {
    if (!(error instanceof TypeCellError)) {
      throw error;
    }
    report(error.rule, error.message, error.position);
    return { kind: "any" };
  }
}

function applyPhrases(field: SpecField, siblingNames: string[], { objectType, report }: TableContext): void {
  const description = field.row.cells[2] as Prose;
  for (const sentence of sentencesOf(description, readMark(description)?.end)) {
    for (const phrase of fieldPhrases) {
      const match = phrase.pattern.exec(singleSpaced(sentence));
      const constraint = match && phrase.read(match.slice(1), { field, siblingNames, objectType });
      if (typeof constraint === "string") {
        report("table-phrase", constraint, description.positionAt(sentence.index));
      } else {
        Object.assign(field, constraint);
      }
    }
  }
}
