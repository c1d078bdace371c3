import { byPosition, type Finding } from "../report/finding.js";
import { anchorsIn, fragmentOf } from "./anchors.js";
import { fieldTableKind, readFields, type TableContext } from "./fields.js";
import type { PatternedField } from "./format.js";
import type { Outline, Row, Section, SpecObject } from "./model.js";
import { objectPhrases, patternFault } from "./phrases.js";
import type { Prose } from "./prose.js";
import { sentencesOf } from "./sentences.js";
import { linkResolver } from "./type-links.js";

/** The one object that needs no table, since JSON Schema defines it. */
const schemaObjectTitle = "Schema Object";

/** An object's own section, followed by those subsections that hold its tables. */
type Definition = [Section, ...Section[]];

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
  return { objects, problems: [...problems.values()].sort(byPosition) };
}

/** The object that a section lies in. */
function enclosingObject(section: Section | undefined): Section | undefined {
  return section === undefined || /\sObject$/.test(section.title) ? section : enclosingObject(section.parent);
}

function findDefinitions({ sections }: Outline): Definition[] {
  const definitions = new Map<Section, Definition>();
  for (const section of sections) {
    const owner = enclosingObject(section);
    if (owner && (section.title === schemaObjectTitle || section.tables.some(fieldTableKind))) {
      const definition = definitions.get(owner) ?? [owner];
      definitions.set(owner, section === owner ? definition : [...definition, section]);
    }
  }
  return [...definitions.values()];
}

/** "Content Descriptor Object" becomes "ContentDescriptorObject"; a second of that title gets a number. */
function nameObjects(definitions: Definition[]): Map<Section, string> {
  const uses = new Map<string, number>();
  const names = new Map<Section, string>();
  for (const [section] of definitions) {
    const words =
      section.title
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/[A-Za-z][A-Za-z\d]*/g) ?? [];
    const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
    const name = joined === "Object" ? "UnnamedObject" : joined;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    names.set(section, use === 1 ? name : `${name}${use}`);
  }
  return names;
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
  for (const { text, index } of sentencesOf(paragraph)) {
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

/** A row that a blank line or a broken header has cut off from its table would vanish from the schema. */
function reportStrayRows({ sections }: Outline, { report }: TableContext): void {
  const row = /^\|?\s*(?:<a (?:name|id)=[^|\n]*|Field (?:Name|Pattern)\s*)\|[^\n]*\|/;
  for (const prose of sections.filter(enclosingObject).flatMap((section) => section.prose)) {
    if (prose.kind === "paragraph" && row.test(prose.token.content) && /\|.*\|/.test(prose.masked)) {
      const message =
        "This row is in no table. Remove the blank line above it, or mend the table's first two lines.";
      report("table-stray-row", message, prose.positionAt(0));
    }
  }
}
