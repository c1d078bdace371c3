import type { FieldType } from "../../format/format.js";
import { tryParseJson } from "../../json/json.js";
import { quote } from "../../text/words.js";
import { anchorsIn } from "../anchors.js";
import { isConditionalDefault, readDefault } from "../grammar/defaults.js";
import { readMark } from "../marks.js";
import type { SpecField } from "../model.js";
import { type Statement, statementsOf } from "../statements.js";
import { withoutUncheckableMarks } from "../uncheckable.js";
import { record, reportUnread } from "./context.js";
import { doubtAbout } from "./doubts.js";
import { type FieldRow, readType } from "./rows.js";

/** A field before its sentences are compiled, which takes the types and defaults of all its siblings. */
export interface DraftField {
  field: SpecField;
  source: FieldRow;
  /** Those of its description, after the mark. */
  statements: Statement[];
  /** Another row defines it for another variant of the object, so neither row's demands hold for all. */
  hasVariants?: boolean;
}

/** Reads the names, types and defaults. A row without an anchor of its own gets `fallbackAnchor`. */
export function draftFields(rows: FieldRow[], fallbackAnchor: string): DraftField[] {
  const drafts = new Map<string, DraftField>();
  for (const source of rows) {
    const draft = draftField(source, fallbackAnchor);
    const { name, position, type } = draft.field;
    const earlier = drafts.get(name);
    if (name === "") {
      source.context.report(
        "table-cell-count",
        "This row names no field. Put the name in its first cell.",
        position,
      );
    } else if (!earlier) {
      drafts.set(name, draft);
    } else if (areVariants(earlier.source, source)) {
      earlier.field.type = eitherType(earlier.field.type, type);
      earlier.hasVariants = true;
      const message = `The field "${name}" is also defined on line ${earlier.field.row.line}. The schema allows either type, and takes nothing else from the two rows.`;
      reportUnread(source.context, message, position);
    } else {
      const message = `The field "${name}" is already defined on line ${earlier.field.row.line}. Remove or rename one.`;
      // A table that strays from the convention fails no build, whichever of the two rows it holds.
      const { context } = source.columns.isConventional ? earlier.source : source;
      context.report("table-repeated-field", message, position);
    }
  }
  return [...drafts.values()];
}

function draftField(source: FieldRow, fallbackAnchor: string): DraftField {
  const { row, name, nameCell, descriptionCell, context } = source;
  const start = readMark(descriptionCell)?.end ?? 0;
  const field: SpecField = {
    name,
    anchor: anchorsIn(nameCell)[0]?.id ?? fallbackAnchor,
    type: readType(source),
    presence: "optional",
    description: withoutUncheckableMarks(
      descriptionCell.text.slice(start),
      descriptionCell.masked.slice(start),
    ).trim(),
    position: nameCell.positionAt(0),
    row,
    descriptionCell,
  };
  readDefaultCell(source, field);
  const statements = statementsOf(descriptionCell, context.outline, start);
  return {
    field,
    source,
    statements: statements.filter((statement) => !takeDefault(statement, source, field)),
  };
}

/** Whether the sentence is done with. One that also holds a keyword has more to say than its default. */
function takeDefault(statement: Statement, { context }: FieldRow, field: SpecField): boolean {
  const value = statement.isDependent ? undefined : readDefault(statement);
  const isPartial =
    value === undefined
      ? isConditionalDefault(statement)
      : doubtAbout(statement, context.outline) !== undefined;
  if (isPartial) {
    const message = "This default may not hold for every object, so the schema gives none.";
    reportUnread(context, message, statement.prose.positionAt(statement.index));
  }
  if (value === undefined || isPartial) {
    return false;
  }
  if (field.default !== undefined && JSON.stringify(field.default) !== JSON.stringify(value)) {
    const message = `This row has already given the default ${quote(JSON.stringify(field.default))}. Keep one of the two.`;
    context.report("constraint-misfit", message, statement.prose.positionAt(statement.index), "warning");
  }
  field.default = value;
  if (/\b(?:must|shall|should|required|recommended|and|but)\b|;/i.test(statement.masked)) {
    return false;
  }
  record(context, { statement, status: "setting" });
  return true;
}

function readDefaultCell({ row, columns, context }: FieldRow, field: SpecField): void {
  const cell = row.cells[columns.default ?? -1];
  const written = cell?.text.trim() ?? "";
  if (!cell || /^(?:[-–—]*|n\/a|none)$/i.test(written)) {
    return;
  }
  const code = /^`([^`]+)`$/.exec(written)?.[1];
  const value = tryParseJson(code ?? written);
  if (value === undefined && code === undefined) {
    reportUnread(
      context,
      "This default is not understood. Write it as JSON, in backticks.",
      cell.positionAt(0),
    );
  } else {
    field.default = value === undefined ? code : value;
  }
}

function areVariants(first: FieldRow, second: FieldRow): boolean {
  const scopeOf = ({ row, columns, qualifier }: FieldRow): string | undefined =>
    row.cells[columns.appliesTo ?? -1]?.text ?? qualifier?.text;
  return (
    scopeOf(first) !== scopeOf(second) && [first, second].every((source) => scopeOf(source) !== undefined)
  );
}

function eitherType(first: FieldType, second: FieldType): FieldType {
  if (JSON.stringify(first) === JSON.stringify(second)) {
    return first;
  }
  const options = [first, second].flatMap((type) => (type.kind === "union" ? type.options : [type]));
  return options.some(({ kind }) => kind === "any") ? { kind: "any" } : { kind: "union", options };
}
