import type { Condition, Constraint, StatedConstraint } from "../../format/constraint.js";
import type { Json } from "../../json/json.js";
import { readSentence } from "../grammar/grammar.js";
import type { Reading, SentenceContext } from "../grammar/reading.js";
import { keywordLevels } from "../keywords.js";
import { hasConditionalMark, presenceByKeyword, readMark } from "../marks.js";
import type { SpecField } from "../model.js";
import type { Prose } from "../prose.js";
import type { Statement } from "../statements.js";
import { findUncheckableMarks } from "../uncheckable.js";
import { reportUnread } from "./context.js";
import type { DraftField } from "./fields.js";
import { sentenceFrom } from "./habits.js";
import { type FieldRow, isStruckRow } from "./rows.js";
import { type Scope, settle, unlessInDoubt } from "./sentences.js";

export const limitedMisfit: Reading = {
  status: "misfit",
  reason: "This sentence stands where only some objects are meant, so it does not reach the schema.",
};

export const struckMisfit: Reading = {
  status: "misfit",
  reason: "The name of this field is struck out, so its demands do not reach the schema.",
};

interface WrittenMark {
  keyword: string;
  prose: Prose;
  index: number;
  end: number;
}

/** What a presence other than "optional" demands. */
function presenceConstraint({ name, presence }: Pick<SpecField, "name" | "presence">): Constraint {
  return {
    level: presence === "required" ? "MUST" : "SHOULD",
    subject: { field: name },
    predicate: { kind: presence === "discouraged" ? "absent" : "present" },
  };
}

/** A mark, as the sentence that it stands for. */
export function markStatement(name: string, { keyword, prose, index, end }: WrittenMark): Statement {
  const uncheckable = findUncheckableMarks(prose.text, prose.masked).find(({ start }) => start <= end);
  return { ...sentenceFrom(`The field \`${name}\` is ${keyword}.`), prose, index, end, uncheckable };
}

/** Compiles the mark of a row. A column or a sentence before the table can put a condition on it. */
export function compileMark(draft: DraftField, siblings: SpecField[], scope: Scope): StatedConstraint[] {
  const { field, source } = draft;
  const mark = findMark(source);
  if (!mark) {
    return [];
  }
  const demand = presenceConstraint({ ...field, presence: presenceByKeyword[mark.keyword] ?? "optional" });
  const reading = limitedReading(demand, mark.keyword, draft, siblings, scope) ?? {
    status: "misfit",
    reason: `This mark holds only for some objects, and it is not understood for which, so the field is optional in the schema. Say it in the row: "**${mark.keyword}** if \`kind\` is \`"box"\`."`,
  };
  const statement = markStatement(field.name, mark);
  const sure = isStruckRow(source) ? struckMisfit : unlessInDoubt(reading, statement, scope.context);
  const constraints = settle(statement, sure, scope, {
    level: keywordLevels[mark.keyword],
  });
  return constraints.map((constraint) => ({ ...constraint, anchor: scope.anchor }));
}

/** Whether the row applies only to some variants of its object. */
export function isLimited(source: FieldRow): boolean {
  return source.qualifier !== undefined || appliesTo(source) !== undefined;
}

/** Where only some variants of an object are meant, a demand for a field would refuse the others. */
export function withoutPresenceDemand(reading: Reading): Reading {
  const demandsPresence = ({ predicate, when }: Constraint): boolean =>
    predicate.kind === "at-least-one" || (predicate.kind === "present" && !when);
  return reading.status === "compiled" && reading.constraints.some(demandsPresence) ? limitedMisfit : reading;
}

/** A sentence in a table that "If `kind` is `"box"`:" introduces holds on that condition. */
export function underQualifier(statement: Statement, qualifier: string, context: SentenceContext): Reading {
  const clause = /^(?:If|When|Unless) .*(?=:$)/.exec(qualifier)?.[0];
  const reading =
    clause &&
    readSentence(sentenceFrom(`${clause}, ${statement.text}`), { ...context, list: statement.list });
  return reading && reading.status === "compiled" ? reading : limitedMisfit;
}

function findMark({ row, columns, nameCell, descriptionCell, context }: FieldRow): WrittenMark | undefined {
  const index = nameCell.masked.search(/\bREQUIRED\b/);
  if (index >= 0) {
    const message = "**REQUIRED** is in the name cell. Move it to the start of the description.";
    context.report("table-required-in-name", message, nameCell.positionAt(index), "warning");
    return { keyword: "REQUIRED", prose: nameCell, index, end: index + "REQUIRED".length };
  }
  const mark = readMark(descriptionCell);
  if (mark) {
    const end = descriptionCell.text.slice(0, mark.end).trimEnd().length;
    return { keyword: mark.keyword, prose: descriptionCell, index: 0, end };
  }
  // A condition in the description says more than a "Yes" can.
  const cell = hasConditionalMark(descriptionCell) ? undefined : row.cells[columns.required ?? -1];
  const answer = cell?.text.replace(/[`.]|\ufe0f/g, "").trim() ?? "";
  const keyword = /^(?:yes|y|true|x|required|mandatory|[✓✔✅☑])$/i.test(answer)
    ? "REQUIRED"
    : answer.toUpperCase();
  if (cell && Object.hasOwn(presenceByKeyword, keyword)) {
    return { keyword, prose: cell, index: 0, end: cell.text.length };
  }
  if (cell && !/^(?:no|n|false|optional|[-–—\u2717\u2718\u274c]?)$/i.test(answer)) {
    const message =
      'This is neither "Yes" nor "No", so the field is optional in the schema. Open its description with "**REQUIRED** if …".';
    reportUnread(context, message, cell.positionAt(0));
  }
  return undefined;
}

function limitedReading(
  demand: Constraint,
  keyword: string,
  { source, hasVariants }: DraftField,
  siblings: SpecField[],
  { sentenceContext }: Scope,
): Reading | undefined {
  const variants = appliesTo(source);
  if (hasVariants || (source.qualifier && variants !== undefined)) {
    return undefined;
  }
  if (source.qualifier) {
    const clause = /^(?:If|When|Unless) .*(?=:$)/.exec(source.qualifier.text)?.[0] ?? "";
    const sentence = sentenceFrom(`${keyword} ${clause.charAt(0).toLowerCase()}${clause.slice(1)}.`);
    const reading = clause === "" ? undefined : readSentence(sentence, sentenceContext);
    return reading?.status === "compiled" ? reading : undefined;
  }
  const when = variants === undefined ? undefined : conditionFor(variants, siblings);
  const holdsAlways = variants === undefined || (!when && isTrueOfEveryRow(variants, source));
  return when || holdsAlways
    ? { status: "compiled", constraints: [{ ...demand, ...(when && { when }) }] }
    : undefined;
}

function appliesTo({ row, columns }: Pick<FieldRow, "row" | "columns">): string | undefined {
  const written = row.cells[columns.appliesTo ?? -1]?.text.trim() ?? "";
  return /^(?:any|all|always|\*|[-–—]?)$/i.test(written) ? undefined : written;
}

/** The cell lists values of one sibling, and then perhaps, in parentheses, those of another. */
function conditionFor(written: string, siblings: SpecField[]): Condition | undefined {
  const [, outer = written, inner] = /^([^(,|]+) \((.+)\)$/.exec(written) ?? [];
  const [first, second] = [outer, inner].map((part) => part && valueCondition(part, siblings));
  if (inner === undefined) {
    return first || undefined;
  }
  return first && second ? { all: [first, second] } : undefined;
}

/** Only one sibling can have all the values among those that it allows. */
function valueCondition(written: string, siblings: SpecField[]): Condition | undefined {
  const values = written.split(/,? or |, ?| \| /).map((part) => /^`?"?([\w.-]+)"?`?$/.exec(part)?.[1] ?? "");
  const [selector, another] = siblings.filter((sibling) =>
    values.every((value) => allowedValues(sibling).includes(value)),
  );
  return selector && !another
    ? { field: selector.name, is: { kind: "enum", values: values.sort() } }
    : undefined;
}

function allowedValues({ name, type, constraints = [] }: SpecField): Json[] {
  const options = type.kind === "union" ? type.options : [type];
  return [
    ...options.flatMap((option) => (option.kind === "literal" ? [option.value] : [])),
    ...constraints.flatMap(({ subject, predicate }) =>
      subject.field === name && !subject.path && predicate.kind === "enum" && !predicate.negated
        ? predicate.values
        : [],
    ),
  ];
}

/** What every row of a table starts with describes the object as a whole, and limits none of them. */
function isTrueOfEveryRow(written: string, { table, columns }: FieldRow): boolean {
  const startsSo = (cell = ""): boolean => cell === written || cell.startsWith(`${written} (`);
  return /^`[^`]+`$/.test(written) && table.rows.every((row) => startsSo(appliesTo({ row, columns })));
}
