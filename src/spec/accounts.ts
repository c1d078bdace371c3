import type { Level, Requirement } from "../format/format.js";
import { anchorsIn } from "./anchors.js";
import { type Check, rulesNaming } from "./checks.js";
import { columnsOf } from "./columns.js";
import type { Verdict } from "./compile/context.js";
import { markStatement } from "./compile/presence.js";
import { fieldNameIn } from "./compile/rows.js";
import { ownAnchorOf } from "./compile/sentences.js";
import { allProseOf } from "./html-prose.js";
import { findKeywords, strengthOf } from "./keywords.js";
import { hasConditionalMark, readMark } from "./marks.js";
import type { Outline, Section, SpecObject } from "./model.js";
import type { Compilation } from "./objects.js";
import type { Prose } from "./prose.js";
import { type Statement, statementsOf, wholeText } from "./statements.js";

/** One sentence that the compiler read or that has a keyword: where it stands, and what became of it. */
export interface Account extends Verdict {
  section: Section;
  object?: SpecObject;
  /** The name of the field in whose row it stands. */
  field?: string;
  /** Its own or its row's. */
  ownAnchor?: string;
  /** Absent if it demands nothing, as far as the compiler can tell. */
  level?: Level;
  binds: Requirement["binds"];
  rules: string[];
}

interface RowFacts {
  field: string;
  anchor?: string;
  description?: Prose;
}

/** The subject of a sentence, or of its main clause. "The service name" is none. */
const partyAsSubject =
  /(?:^|[,;:] )(?:(?:an?|the|each|every|any|all) )?(tool|tooling|client|consumer|implementation|service)s?(?=\s*$|,| (?:that|which|who|whose|and|or|with|without|of|for|in|is|are|also|then|implementations|implementers|authors|[a-z]+(?:ing|ed|ly))\b)/i;
const toolAsAgent =
  /^\S+(?: NOT)? be [a-z]+ by (?:the |an? )?(?:tool|tooling|client|consumer|implementation)s?\b/;

export function accountFor(
  outline: Outline,
  { objects, verdicts }: Compilation,
  checks: readonly Check[],
): Account[] {
  const owners = new Map<Section | undefined, SpecObject | undefined>(
    objects.map((object) => [object.section, object]),
  );
  return outline.sections.flatMap((section) => {
    const object = owners.get(section) ?? owners.get(section.parent);
    owners.set(section, object);
    const rows = rowsByCell(section, object !== undefined);
    return allProseOf(section, outline).flatMap((prose) => {
      const row = rows.get(prose);
      return withUnread(verdicts.get(prose) ?? [], prose, row, outline).map((verdict): Account => {
        const ownAnchor = ownAnchorOf(verdict.statement) ?? row?.anchor;
        const rules = rulesNaming(checks, ownAnchor ?? section.anchor, wholeText(verdict.statement));
        const { level, binds } = demandOf(verdict, row);
        return Object.assign({ section, object, field: row?.field, ownAnchor, rules, binds }, verdict, {
          level,
        });
      });
    });
  });
}

function rowsByCell({ tables }: Section, isInObject: boolean): Map<Prose, RowFacts> {
  const rows = new Map<Prose, RowFacts>();
  for (const table of tables) {
    const columns = columnsOf(table);
    for (const { cells } of columns && (columns.isExplicit || isInObject) ? table.rows : []) {
      const nameCell = cells[columns?.name ?? 0] as Prose;
      const facts = {
        field: fieldNameIn(nameCell),
        anchor: anchorsIn(nameCell)[0]?.id,
        description: cells[columns?.description ?? 0],
      };
      cells.forEach((cell) => void rows.set(cell, facts));
    }
  }
  return rows;
}

/** Adds the sentences that have a keyword, and that the compiler did not come to. */
function withUnread(
  verdicts: Verdict[],
  prose: Prose,
  row: RowFacts | undefined,
  outline: Outline,
): Verdict[] {
  const isRead = (row && verdicts.length > 0) || prose.kind === "heading";
  if (isRead || findKeywords(prose.masked).length === 0) {
    return verdicts;
  }
  const mark = row?.description === prose ? readMark(prose) : undefined;
  const statements = [
    ...(mark && row ? [markStatement(row.field, { ...mark, prose, index: 0 })] : []),
    ...statementsOf(prose, outline, mark?.end),
  ];
  const starts = new Set(verdicts.map(({ statement }) => statement.index));
  return statements
    .filter(({ index }) => !starts.has(index))
    .map((statement): Verdict => ({ statement, status: "unknown" }))
    .concat(verdicts)
    .sort((left, right) => left.statement.index - right.statement.index);
}

function demandOf(
  { statement, level, constraints = [] }: Verdict,
  row: RowFacts | undefined,
): Pick<Account, "level" | "binds"> {
  // A conditional mark counts in any case of letters, as a plain one does.
  const isMark =
    row?.description === statement.prose && statement.index === 0 && hasConditionalMark(statement.prose);
  const masked = isMark
    ? statement.masked.replace(/^(?:not )?\w+/i, (word) => word.toUpperCase())
    : statement.masked;
  const [strongest] = findKeywords(masked).sort(
    (left, right) => strengthOf(right.level) - strengthOf(left.level),
  );
  const [first] = constraints;
  const implied = first?.predicate.kind === "deprecated" ? "SHOULD NOT" : first?.level;
  return {
    level: level ?? strongest?.level ?? implied,
    binds: strongest && !first ? partyBound(statement, strongest.index, row) : "documents",
  };
}

function partyBound(
  { masked }: Statement,
  keywordIndex: number,
  row: RowFacts | undefined,
): Requirement["binds"] {
  const [whole = "", written] = partyAsSubject.exec(masked.slice(0, keywordIndex)) ?? [];
  const subject = written?.toLowerCase();
  if (subject === undefined) {
    return toolAsAgent.test(masked.slice(keywordIndex)) ? "tools" : "documents";
  }
  // In the row of a field named `service`, "the service" is its value.
  if (subject === row?.field.toLowerCase() && /\bthe /i.test(whole)) {
    return "documents";
  }
  return subject === "service" ? "services" : "tools";
}
