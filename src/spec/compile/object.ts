import { type Definition, schemaObjectTitle } from "../definitions.js";
import { nearestWording } from "../grammar/nearest.js";
import type { Reading, SentenceContext } from "../grammar/reading.js";
import { hasConditionalMark } from "../marks.js";
import type { SpecObject } from "../model.js";
import type { Statement } from "../statements.js";
import { withoutUncheckableMarks } from "../uncheckable.js";
import { type CompileContext, lenient, reportUnread } from "./context.js";
import { reportContradictions } from "./contradictions.js";
import { type DraftField, draftFields } from "./fields.js";
import { readPatternedFields } from "./patterned.js";
import {
  compileMark,
  isLimited,
  limitedMisfit,
  struckMisfit,
  underQualifier,
  withoutPresenceDemand,
} from "./presence.js";
import { isStruckRow, rowsIn } from "./rows.js";
import { compileDocumentDefinition, compileSection, type ExtensionsIn } from "./section.js";
import { compileStatements, type Scope } from "./sentences.js";
import { summarize } from "./summary.js";

interface Identity {
  name: string;
  isRoot: boolean;
}

export function compileObject(
  definition: Definition,
  { name, isRoot }: Identity,
  outer: CompileContext,
  extensionsIn: ExtensionsIn,
): SpecObject {
  const [section] = definition;
  const { title, anchor } = section;
  const isSchema = title === schemaObjectTitle;
  // JSON Schema defines most of this object, and its tables only add to that.
  const context = isSchema ? lenient(outer) : outer;
  const rows = rowsIn(definition, context);
  const drafts = draftFields(
    rows.filter(({ columns }) => columns.kind === "name"),
    anchor,
  );
  const fields = drafts.map(({ field }) => field);
  const { objectTitled, allowsRelativeUrls } = context;
  const shared: SentenceContext = { fields, title, objectTitled, allowsRelativeUrls };
  compileRows(drafts, shared);
  const object: SpecObject = {
    title,
    name,
    anchor,
    kind: isSchema ? "schema" : "fields",
    fields,
    patternedFields: readPatternedFields(
      rows.filter(({ columns }) => columns.kind === "pattern"),
      anchor,
      shared,
    ),
    open: isSchema,
    ...(isSchema && readDialect(definition, context)),
    section,
    description: descriptionOf(definition),
  };
  const [firstField] = fields;
  if (isSchema && object.dialect === undefined && firstField) {
    const message =
      "A Schema Object is taken to be draft-07 itself, so the fields of this table do not reach the schema.";
    reportUnread(context, message, firstField.position);
  }
  const inSection = compileSection(object, definition, shared, context, extensionsIn);
  const inDefinition = isRoot ? compileDocumentDefinition(section, shared, context) : [];
  summarize(object, [...inSection, ...inDefinition]);
  reportContradictions(object, definition, context);
  const isReference =
    !isSchema && fields.some((field) => field.name === "$ref" && field.presence === "required");
  return isReference ? { ...object, kind: "reference", open: true } : object;
}

function descriptionOf(definition: Definition): string {
  const paragraph = definition.flatMap(({ prose }) => prose).find(({ kind }) => kind === "paragraph");
  return paragraph ? withoutUncheckableMarks(paragraph.text, paragraph.masked).trim() : "";
}

/** The dialect that the section names first. One that names none means draft-07. */
function readDialect([section]: Definition, context: CompileContext): Pick<SpecObject, "dialect"> {
  const text = section.prose.map((prose) => prose.text).join(" ");
  const named = /\bdraft[- ]?(?:0?\d\b|wright-\d+)|\b20(?:19-09|2\d-\d\d)\b(?!-)/i.exec(text)?.[0];
  if (named === undefined || /[ t-]0?7$/i.test(named)) {
    return {};
  }
  const message = `This object follows JSON Schema ${named}, not draft-07, so the schema checks only that it is an object or a boolean, and the fields of its table.`;
  reportUnread(context, message, section.position);
  return { dialect: "other" };
}

/** Marks come last, since their conditions can depend on the values that a sibling's sentences allow. */
function compileRows(drafts: DraftField[], shared: SentenceContext): void {
  const scopeOf = (draft: DraftField): Scope => ({
    anchor: draft.source.anchor,
    context: draft.source.context,
    sentenceContext: { ...shared, field: draft.field },
    review: (reading, statement) => reviewInRow(reading, statement, draft, shared),
  });
  for (const draft of drafts) {
    draft.field.constraints = compileStatements(draft.statements, scopeOf(draft));
  }
  const fields = drafts.map(({ field }) => field);
  for (const draft of drafts) {
    draft.field.constraints?.unshift(...compileMark(draft, fields, scopeOf(draft)));
  }
}

function reviewInRow(
  reading: Reading,
  statement: Statement,
  { field, source, hasVariants }: DraftField,
  shared: SentenceContext,
): Reading {
  if (reading.status === "unknown" && statement.index === 0 && hasConditionalMark(statement.prose)) {
    const nearest = nearestWording(statement, { ...shared, field });
    const advice = nearest ? ` The nearest wording that compiles: "${nearest}"` : "";
    return {
      status: "misfit",
      reason: `The condition of this mark is not understood, so the field is optional in the schema.${advice}`,
    };
  }
  if (reading.status === "compiled" && hasVariants) {
    return limitedMisfit;
  }
  if (reading.status === "compiled" && isStruckRow(source)) {
    return struckMisfit;
  }
  const demands =
    reading.status === "compiled" &&
    reading.constraints.some(({ predicate }) => predicate.kind !== "deprecated");
  if (demands && source.qualifier?.text.endsWith(":")) {
    return underQualifier(statement, source.qualifier.text, { ...shared, field });
  }
  return isLimited(source) ? withoutPresenceDemand(reading) : reading;
}
