import type { Requirement } from "../format/format.js";
import { lastAtMost } from "../text/last-at-most.js";
import { anchorsIn } from "./anchors.js";
import { fieldNameOf, fieldTableKind } from "./fields.js";
import { findKeywords, keywordLevels, strengthOf } from "./keywords.js";
import type { Outline, Row, Section, SpecRequirement } from "./model.js";
import { readMark } from "./phrases.js";
import type { Prose } from "./prose.js";
import { sentencesOf } from "./sentences.js";

/** The subject of a sentence, or of its main clause, says whom it binds. */
const subjectOpening =
  /(?:^|[,;:] )(?:(?:an?|the|each|every|any) )?(tool|tooling|client|consumer|service)s?\b(?!['’])/i;

/** Every sentence that uses a keyword, and every mark that opens a field's description. */
export function readRequirements({ sections }: Outline): SpecRequirement[] {
  return sections.flatMap((section) => {
    const fieldRows = section.tables.filter(fieldTableKind).flatMap(({ rows }) => rows);
    const rowByDescription = new Map(fieldRows.map((row) => [row.cells[2], row]));
    return section.prose
      .filter(({ kind }) => kind !== "heading")
      .flatMap((prose) => requirementsIn(prose, section, rowByDescription.get(prose)));
  });
}

function requirementsIn(prose: Prose, section: Section, row: Row | undefined): SpecRequirement[] {
  if (findKeywords(prose.masked).length === 0) {
    return [];
  }
  const rowAnchor = row?.cells[0] && anchorsIn(row.cells[0])[0]?.id;
  const anchors = anchorsIn(prose);
  return statementsIn(prose, row).map(({ index, level, binds, text }) => {
    const ownAnchor = anchors[lastAtMost(anchors, index, (anchor) => anchor.index)]?.id ?? rowAnchor;
    return {
      anchor: ownAnchor ?? section.anchor,
      level,
      binds,
      text,
      sentence: text,
      enforcement: "unenforced",
      source: { prose, start: index, end: index + text.length },
      section: section.title,
      field: row && fieldNameOf(row),
      position: prose.positionAt(index),
      hasOwnAnchor: ownAnchor !== undefined,
    };
  });
}

type Statement = Pick<Requirement, "level" | "binds" | "text"> & { index: number };

function statementsIn(prose: Prose, row: Row | undefined): Statement[] {
  const statements: Statement[] = [];
  const mark = row && readMark(prose);
  const markLevel = mark && keywordLevels[mark.keyword];
  if (row && mark && markLevel) {
    const text = `The field \`${fieldNameOf(row)}\` is ${mark.keyword}.`;
    statements.push({ index: 0, level: markLevel, binds: "documents", text });
  }
  for (const { text, masked, index } of sentencesOf(prose, mark?.end)) {
    const keywords = findKeywords(masked);
    const [strongest] = keywords.sort((left, right) => strengthOf(right.level) - strengthOf(left.level));
    if (strongest) {
      statements.push({
        index,
        level: strongest.level,
        binds: partyBound(masked.slice(0, strongest.index)),
        text,
      });
    }
  }
  return statements;
}

function partyBound(beforeKeyword: string): Requirement["binds"] {
  const subject = subjectOpening.exec(beforeKeyword)?.[1]?.toLowerCase();
  if (subject === undefined) {
    return "documents";
  }
  return subject === "service" ? "services" : "tools";
}
