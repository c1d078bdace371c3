import type { PatternedField } from "../format/format.js";
import { byPosition, type Finding } from "../report/finding.js";
import { anchorsIn, fragmentOf } from "./anchors.js";
import { type Definition, findDefinitions, nameObjects, schemaObjectTitle } from "./definitions.js";
import { fieldTableKind, readFields, type TableContext } from "./fields.js";
import type { Outline, Row, Section, SpecObject } from "./model.js";
import { objectPhrases, patternFault } from "./phrases.js";
import type { Prose } from "./prose.js";
import { sentencesOf, singleSpaced } from "./sentences.js";
import { reportStrayRows, reportStrayTables } from "./strays.js";
import { linkResolver } from "./type-links.js";

export function readObjects(outline: Outline): { objects: SpecObject[]; problems: Finding[] } {
  const definitions = findDefinitions(outline);
  const names = nameObjects(definitions);
  const problems = new Map<string, Finding>();
  const context: TableContext = {
    outline,
    resolveLink: linkResolver(outline, names),
    objectType: (title) => {
      const name = [...names].find(([section]) => section.title === title)?.[1];
      return name === undefined ? undefined : { kind: "object", name };
    },
    report: (rule, message, position, severity = "error") => {
      const finding: Finding = {
        ...outline.lines.place(outline.file, position),
        severity,
        rule,
        message,
      };
      // Keyed by place, because a table of extensions is read for each object that links to it.
      problems.set(`${position.line}:${position.column} ${rule}`, finding);
    },
  };
  const objects = definitions.map((sections) => readObject(sections, names.get(sections[0]) ?? "", context));
  reportStrayRows(outline, context);
  if (objects.length > 0) {
    reportStrayTables(outline, context);
  }
  return { objects, problems: [...problems.values()].sort(byPosition) };
}

function readObject(definition: Definition, name: string, context: TableContext): SpecObject {
  const [section] = definition;
  const isSchema = section.title === schemaObjectTitle;
  const fields = isSchema ? [] : readFields(rowsOf(definition, "name"), section.anchor, context);
  const isReference = fields.some((field) => field.name === "$ref" && field.presence === "required");
  const paragraphs = definition.flatMap(({ prose }) => prose.filter(({ kind }) => kind === "paragraph"));
  const object: SpecObject = {
    title: section.title,
    name,
    anchor: section.anchor,
    kind: isReference ? "reference" : "fields",
    fields,
    patternedFields: [],
    open: isReference,
    section,
    description: paragraphs[0]?.text.trim() ?? "",
  };
  if (isSchema) {
    return { ...object, kind: "schema", open: true };
  }
  object.patternedFields = readPatternedFields(definition, context);
  for (const paragraph of paragraphs) {
    applyPhrases(object, paragraph, context);
  }
  return object;
}

function rowsOf(sections: Section[], kind: "name" | "pattern"): Row[] {
  const tables = sections.flatMap(({ tables }) => tables).filter((table) => fieldTableKind(table) === kind);
  return tables.flatMap(({ rows }) => rows);
}

function readPatternedFields(sections: Section[], context: TableContext): PatternedField[] {
  const fields = readFields(rowsOf(sections, "pattern"), sections[0]?.anchor ?? "", context);
  // Some texts give a placeholder, such as {name}, where others give a regular expression.
  return fields.map(({ name, anchor, type }) => ({ pattern: patternFault(name) ? "" : name, anchor, type }));
}

function applyPhrases(object: SpecObject, paragraph: Prose, context: TableContext): void {
  for (const sentence of sentencesOf(paragraph)) {
    const text = singleSpaced(sentence);
    const { index } = sentence;
    object.open ||= objectPhrases.open.test(text);
    if (objectPhrases.extensible.test(text)) {
      object.patternedFields.push(
        ...readPatternedFields(linkedSections(paragraph, context.outline), context),
      );
    }
    const pattern = objectPhrases.keys.exec(text)?.[1];
    const fault = pattern && patternFault(pattern);
    if (fault) {
      context.report("table-phrase", fault, paragraph.positionAt(index));
    } else if (pattern) {
      const anchor = anchorsIn(paragraph).findLast((written) => written.index <= index)?.id ?? object.anchor;
      for (const field of object.fields.filter(({ type }) => type.kind === "map")) {
        field.keys ??= { pattern, anchor };
      }
    }
  }
}

function linkedSections(paragraph: Prose, { sections }: Outline): Section[] {
  const links = paragraph.pieces.filter(({ token }) => token.type === "link_open");
  const ids = links.map(({ token }) => fragmentOf(String(token.attrGet("href"))));
  return sections.filter(({ anchor }) => ids.includes(anchor));
}
