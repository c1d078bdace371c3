import { type Constraint, isValuePredicate } from "../../format/constraint.js";
import { literalPattern } from "../../format/constraint-patterns.js";
import type { PatternedField } from "../../format/format.js";
import type { Reading, SentenceContext } from "../grammar/reading.js";
import { isPattern, leadingText } from "../key-patterns.js";
import { readMark } from "../marks.js";
import { reportUnread } from "./context.js";
import { type DraftField, draftFields } from "./fields.js";
import { markStatement } from "./presence.js";
import type { FieldRow } from "./rows.js";
import { compileStatements, type Scope, settle } from "./sentences.js";

const placeholder = /\{[^{}]*[A-Za-z][^{}]*\}|<[A-Za-z][\w -]*>/;

/** The rows of `Field Pattern` tables. The empty pattern stands for any key that nothing else takes. */
export function readPatternedFields(
  rows: FieldRow[],
  fallbackAnchor: string,
  shared: SentenceContext,
): PatternedField[] {
  return draftFields(rows, fallbackAnchor).map((draft) => readPatternedField(draft, shared));
}

function readPatternedField(
  { field, source, statements }: DraftField,
  shared: SentenceContext,
): PatternedField {
  const scope: Scope = {
    anchor: source.anchor,
    context: source.context,
    sentenceContext: { ...shared, field, isPatterned: true },
    review: (reading) => keepIfAboutRow(reading, field.name),
  };
  const mark = readMark(source.descriptionCell);
  if (mark) {
    const statement = markStatement(field.name, { ...mark, prose: source.descriptionCell, index: 0 });
    settle(
      statement,
      { status: "misfit", reason: "A mark has no effect on a patterned field, whose keys are not known." },
      scope,
    );
  }
  const stated = compileStatements(statements, scope);
  const constraints = stated.filter(({ subject }) => subject.field !== undefined);
  return {
    pattern: allOf([
      patternOfCell(source),
      ...stated.flatMap((constraint) => keyPatternIn(constraint) ?? []),
    ]),
    anchor: field.anchor,
    type: field.type,
    ...(constraints.length > 0 && { constraints }),
  };
}

/** One pattern for the keys that match all of these. A sentence often just repeats how the cell's pattern starts. */
function allOf(patterns: string[]): string {
  const distinct = [...new Set(patterns)].filter((pattern) => pattern !== "");
  const isImplied = (pattern: string): boolean =>
    distinct.some(
      (other) => other !== pattern && `^${literalPattern(leadingText(other))}`.startsWith(pattern),
    );
  const needed = distinct.filter((pattern) => !isImplied(pattern));
  return needed.length > 1 ? `^${needed.map((part) => `(?=.*?(?:${part}))`).join("")}` : needed.join("");
}

function keepIfAboutRow(reading: Reading, name: string): Reading {
  const fits = (constraint: Constraint): boolean =>
    keyPatternIn(constraint) !== undefined ||
    (constraint.subject.field === name && !constraint.when && isValuePredicate(constraint.predicate));
  return reading.status !== "compiled" || reading.constraints.every(fits)
    ? reading
    : {
        status: "misfit",
        reason: "A patterned row can only give a pattern for its keys, or constrain their values.",
      };
}

function keyPatternIn({ level, subject, predicate, when }: Constraint): string | undefined {
  const isOnKeys =
    level === "MUST" && !when && subject.field === undefined && subject.path?.join() === "keys";
  if (!isOnKeys || predicate.kind !== "pattern") {
    return undefined;
  }
  return predicate.negated ? `^(?!.*?(?:${predicate.pattern}))` : predicate.pattern;
}

/** The cell holds a regular expression, a template such as `/{shelf}`, or words that describe the keys. */
function patternOfCell({ name, nameCell, context }: FieldRow): string {
  const isLink = nameCell.pieces.some(({ token }) => token.type === "link_open");
  const isAnchored = /^\^|\$$/.test(name);
  if (!isLink && !isAnchored && placeholder.test(name) && !name.includes("\\")) {
    const literals = name.split(placeholder).map(literalPattern);
    return literals.every((part) => part === "")
      ? ""
      : `^${literals.join(".*")}$`.replace(/^\^\.\*|\.\*\$$/g, "");
  }
  // As a regular expression, `x-*` would match any key that has an x.
  if (!isLink && /^[\w/]+[-_/:]\*$/.test(name)) {
    return `^${literalPattern(name.slice(0, -1))}`;
  }
  // Other dialects let any character be escaped.
  const pattern = isPattern(name)
    ? name
    : name.replace(/\\(.)/g, (whole, char) => (/[_@#%&=:;,'"!~<> ]/.test(char) ? char : whole));
  if (name === "*" || (!isLink && isPattern(pattern) && !/^[\w ]+ \w+$/.test(name))) {
    return name === "*" ? "" : pattern;
  }
  const message =
    "This is not a regular expression, so the row allows any key. Write one, such as `^[0-9]+$`, to limit them.";
  reportUnread(context, message, nameCell.positionAt(0));
  return "";
}
