import type { Constraint } from "../../format/constraint.js";
import type { Level } from "../../format/format.js";
import type { Position, Severity } from "../../report/finding.js";
import type { Check } from "../checks.js";
import type { SentenceContext } from "../grammar/reading.js";
import type { Outline, Section } from "../model.js";
import type { Prose } from "../prose.js";
import type { Statement } from "../statements.js";
import type { ResolveLink } from "../type-cell.js";

/** What the compiler made of one statement. */
export interface Verdict {
  statement: Statement;
  /** A "misfit" is among the problems already. A "setting", such as a default, demands nothing. */
  status: "compiled" | "misfit" | "unknown" | "setting";
  constraints?: Constraint[];
  /** What it became, where its constraints do not say. */
  effect?: string;
  /** For a mark, whose keyword need not be in capitals. */
  level?: Level;
  /** In which the grammar read it. */
  context?: SentenceContext;
}

export interface CompileContext extends Pick<SentenceContext, "objectTitled" | "allowsRelativeUrls"> {
  outline: Outline;
  checks: readonly Check[];
  /** The titles of all the objects, as one string. */
  objectTitles: string;
  resolveLink: ResolveLink;
  /** The sections that the links in a range of prose lead to. */
  linkedSections(statement: Pick<Statement, "prose" | "index" | "end">): Section[];
  /** For each run of prose that was read, in the order of its sentences. */
  verdicts: Map<Prose, Verdict[]>;
  report(rule: string, message: string, position: Position, severity?: Severity): void;
}

export function record({ verdicts }: CompileContext, verdict: Verdict): void {
  const { prose } = verdict.statement;
  const earlier = verdicts.get(prose) ?? [];
  earlier.splice(
    earlier.findLastIndex(({ statement }) => statement.index <= verdict.statement.index) + 1,
    0,
    verdict,
  );
  verdicts.set(prose, earlier);
}

export function reportUnread({ report }: CompileContext, message: string, position: Position): void {
  report("table-unread", message, position, "warning");
}

/** For a table that strays from the convention: what is wrong in it is reported, but fails no build. */
export function lenient(context: CompileContext): CompileContext {
  return {
    ...context,
    report: (rule, message, position) =>
      context.report(rule === "constraint-misfit" ? rule : "table-unread", message, position, "warning"),
  };
}
