import type { PatternedField } from "../format/format.js";
import { byPosition, type Finding } from "../report/finding.js";
import { fragmentOf } from "./anchors.js";
import type { Check } from "./checks.js";
import type { CompileContext } from "./compile/context.js";
import { compileObject } from "./compile/object.js";
import { readPatternedFields } from "./compile/patterned.js";
import { rowsIn } from "./compile/rows.js";
import { reportStrayRows, reportStrayTables } from "./compile/strays.js";
import { definedObject, findDefinitions, nameObjects } from "./definitions.js";
import type { Outline, Section, SpecObject } from "./model.js";
import type { Prose } from "./prose.js";
import { linkResolver, sectionsByAnchor } from "./type-links.js";

export interface Compilation extends Pick<CompileContext, "verdicts"> {
  objects: SpecObject[];
  problems: Finding[];
}

/** Compiles the field tables, and the sentences in and around them. */
export function readObjects(outline: Outline, checks: readonly Check[]): Compilation {
  const definitions = findDefinitions(outline);
  const names = nameObjects(definitions);
  const problems = new Map<string, Finding>();
  const context = createContext(outline, checks, names, problems);
  const extensions = new Map<Section, PatternedField[]>();
  const extensionsIn = (section: Section): PatternedField[] => {
    if (!extensions.has(section)) {
      // Another object's tables have been read as its own, and their sentences are recorded once.
      const reader = definedObject(section) ? { ...context, verdicts: new Map() } : context;
      const rows = rowsIn([section], reader).filter(({ columns }) => columns.kind === "pattern");
      const shared = { fields: [], title: section.title, objectTitled: context.objectTitled };
      extensions.set(section, readPatternedFields(rows, section.anchor, shared));
    }
    return extensions.get(section) ?? [];
  };
  const objects = definitions.map((definition, index) =>
    compileObject(
      definition,
      { name: names.get(definition[0]) ?? "", isRoot: index === 0 },
      context,
      extensionsIn,
    ),
  );
  reportStrayRows(context);
  if (objects.length > 0) {
    reportStrayTables(context, new Set(extensions.keys()));
  }
  return { objects, verdicts: context.verdicts, problems: [...problems.values()].sort(byPosition) };
}

function createContext(
  outline: Outline,
  checks: readonly Check[],
  names: Map<Section, string>,
  problems: Map<string, Finding>,
): CompileContext {
  const sections = sectionsByAnchor(outline);
  const byTitle = new Map([...names].reverse().map(([{ title }, name]) => [title, { name }]));
  return {
    outline,
    checks,
    verdicts: new Map(),
    resolveLink: linkResolver(outline, sections, names),
    objectTitles: [...byTitle.keys()].join("\n"),
    objectTitled: (title) => byTitle.get(title),
    allowsRelativeUrls: outline.sections.some(({ prose }) => prose.some(allowsRelativeUrls)),
    linkedSections: ({ prose, index, end }) =>
      prose.pieces
        .filter(({ token, start }) => token.type === "link_open" && start >= index && start < end)
        .flatMap(({ token }) => sections.get(fragmentOf(String(token.attrGet("href"))) ?? "") ?? []),
    report: (rule, message, position, severity = "error") => {
      const finding = { ...outline.lines.place(outline.file, position), severity, rule, message };
      problems.set(`${position.line}:${position.column} ${rule}`, finding);
    },
  };
}

function allowsRelativeUrls({ masked }: Prose): boolean {
  return (
    masked.includes("relative") &&
    /\ball (?:\w+ ){0,3}UR[LI]s (?:may|can) be relative\b/i.test(masked.replace(/\s+/g, " "))
  );
}
