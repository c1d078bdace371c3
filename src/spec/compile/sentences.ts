import type { Constraint, StatedConstraint } from "../../format/constraint.js";
import { lastAtMost } from "../../text/last-at-most.js";
import { anchorsIn } from "../anchors.js";
import { rulesNaming } from "../checks.js";
import type { Reading, SentenceContext } from "../grammar/reading.js";
import { type Statement, wholeText } from "../statements.js";
import { type CompileContext, record, type Verdict } from "./context.js";
import { doubtAbout } from "./doubts.js";
import { isBrokenFixedPhrase } from "./fixed-phrases.js";
import { readHabit, splitExclusion } from "./habits.js";
import { recallReading } from "./readings.js";

const mostNeighbours = 20;

/** The row or the section whose sentences are compiled. */
export interface Scope {
  /** For a sentence that has none of its own. */
  anchor: string;
  sentenceContext: SentenceContext;
  context: CompileContext;
  /** Lets the caller refuse or explain what the grammar made of a sentence. */
  review?(reading: Reading, statement: Statement): Reading;
}

/** The nearest anchor before a sentence, in its own paragraph or cell. */
export function ownAnchorOf({ prose, index }: Statement): string | undefined {
  const anchors = anchorsIn(prose);
  return anchors[lastAtMost(anchors, index, (anchor) => anchor.index)]?.id;
}

/** Reads each sentence, records what became of it, and gives the constraints of all. */
export function compileStatements(statements: Statement[], scope: Scope): StatedConstraint[] {
  return statements.flatMap(splitExclusion).flatMap((statement, order, all) => {
    const context = { ...scope.sentenceContext, list: statement.list, ...neighboursOf(order, all) };
    const reading = read(statement, context, scope);
    const constraints = settle(statement, scope.review?.(reading, statement) ?? reading, scope, { context });
    const anchor = constraints.length > 0 ? (ownAnchorOf(statement) ?? scope.anchor) : "";
    return constraints.map((constraint) => ({ ...constraint, anchor }));
  });
}

/** The sentences near one in its own cell or paragraph, on which its meaning can depend. */
function neighboursOf(order: number, all: Statement[]): Pick<SentenceContext, "before" | "after"> {
  const within = (start: number, end: number): Statement[] =>
    all.slice(Math.max(start, 0), end).filter(({ prose }) => prose === all[order]?.prose);
  return {
    before: within(order - mostNeighbours, order),
    after: within(order + 1, order + 1 + mostNeighbours),
  };
}

function read(statement: Statement, sentenceContext: SentenceContext, scope: Scope): Reading {
  const { context } = scope;
  if (statement.isDependent || isAccountedFor(statement, scope)) {
    return { status: "unknown" };
  }
  const reading = recallReading(statement, sentenceContext, context.objectTitles);
  return unlessInDoubt(
    reading.status === "unknown" ? readHabit(statement, sentenceContext, context) : reading,
    statement,
    context,
  );
}

/** The editor has marked it or given it to a rule, and so has said that no schema can hold it. */
function isAccountedFor(statement: Statement, { anchor, context }: Scope): boolean {
  const rules = rulesNaming(context.checks, ownAnchorOf(statement) ?? anchor, wholeText(statement));
  return statement.uncheckable !== undefined || rules.length > 0;
}

export function unlessInDoubt(reading: Reading, statement: Statement, { outline }: CompileContext): Reading {
  const reason = reading.status === "compiled" ? doubtAbout(statement, outline) : undefined;
  return reason === undefined ? reading : { status: "misfit", reason };
}

/** Records a reading, reports it if it is a misfit that nothing else accounts for, and gives its constraints. */
export function settle(
  statement: Statement,
  reading: Reading,
  scope: Scope,
  details: Partial<Verdict> = {},
): Constraint[] {
  const { sentenceContext, context } = scope;
  const constraints = reading.status === "compiled" ? reading.constraints : [];
  record(context, { statement, status: reading.status, constraints, ...details });
  if (reading.status === "misfit" && !isAccountedFor(statement, scope)) {
    const position = statement.prose.positionAt(statement.index);
    if (isBrokenFixedPhrase(statement, sentenceContext)) {
      context.report("table-phrase", reading.reason, position);
    } else {
      context.report("constraint-misfit", reading.reason, position, "warning");
    }
  }
  return constraints;
}
