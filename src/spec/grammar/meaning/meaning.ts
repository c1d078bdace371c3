import type { Constraint } from "../../../format/constraint.js";
import type { Clause, Condition, Subject, Test } from "../parser/rule.js";
import type { SentenceContext } from "../reading.js";
import { conditionFormula, constraintsOf, demandFormula, type Formula, negated } from "./normal-form.js";
import { sortedSet, sparingObjects } from "./simplify.js";
import {
  fieldTarget,
  not,
  notUnderstood,
  type Property,
  rootTarget,
  type Target,
  tryRead,
} from "./target.js";

const itself: Subject = { about: (property) => property };

/** The constraints of one reading of a sentence. The first `skipped` clauses only give "otherwise" its meaning. */
export function meaningOf(clauses: readonly Clause[], context: SentenceContext, skipped = 0): Constraint[] {
  const constraints: Constraint[] = [];
  /** The cases that the clauses so far have dealt with. */
  const cases: Formula[] = [];
  let subject = itself;
  let leading: Condition[] = [];
  for (const [index, clause] of clauses.entries()) {
    const own = clause.conditions ?? [];
    leading = leadingConditions(clause, leading, clauses[index - 1]);
    subject = subjectOf(clause, index === 0 ? antecedentIn(clause, context) : subject);
    const conditions = [...leading, ...own.filter(({ isLeading }) => !isLeading)];
    const formulas = conditions.map((condition) =>
      condition.kind === "otherwise"
        ? otherwise(cases, clauses, index)
        : formulaOf(condition, subject, context),
    );
    if (conditions.length > 0 && !conditions.some(({ kind }) => kind === "otherwise")) {
      cases.push({ all: formulas });
    }
    const found = clauseConstraints(clause, subject, conditions, formulas, context);
    constraints.push(...(index < skipped ? [] : found));
  }
  const isIdle =
    constraints.length === 0 && clauses.some(({ conditions, level }) => conditions || level === "MAY");
  return isIdle
    ? notUnderstood()
    : sortedSet(constraints.map((constraint) => sparingObjects(constraint, context)));
}

/** A condition that opens a sentence covers each clause up to a semicolon, or to the next such condition. */
function leadingConditions(clause: Clause, earlier: Condition[], previous: Clause | undefined): Condition[] {
  const own = clause.conditions ?? [];
  const leading = own.filter(({ isLeading }) => isLeading);
  const startsAnew = leading.length > 0 || own.some(({ kind }) => kind === "otherwise");
  const isScopeUnsure =
    // "If a, b; c" and "b and c if a" do not say how far the condition reaches.
    (clause.joint === "semicolon" && earlier.length > 0 && own.length === 0) ||
    (clause.joint === "and" &&
      !startsAnew &&
      own.length > 0 &&
      earlier.length === 0 &&
      !previous?.conditions);
  if (isScopeUnsure) {
    notUnderstood();
  }
  return startsAnew || clause.joint === "semicolon" ? leading : earlier;
}

function subjectOf({ subject, refersBack }: Test | Clause, antecedent: Subject): Subject {
  if (subject === undefined) {
    return antecedent;
  }
  return refersBack ? { about: (property) => antecedent.about(subject.about(property)) } : subject;
}

/** In "If `b` is present, it MUST be positive", "it" can be `b`. It is the row's field only where `b` does not fit. */
function antecedentIn(clause: Clause, context: SentenceContext): Subject {
  const condition = clause.conditions?.find(({ isLeading }) => isLeading);
  if (condition === undefined || !clause.refersBack) {
    return itself;
  }
  const root = rootTarget(context);
  const tested = leavesOf(formulaOf(condition, itself, context)).filter(
    ({ subject, ifPresent }) =>
      subject.field !== context.field?.name && (typeof ifPresent === "boolean" || ifPresent.kind !== "enum"),
  );
  for (const { subject, ifPresent } of tested) {
    const other: Subject = {
      about: (property) => (target) => property(fieldTarget(target, subject.field ?? "")),
    };
    if (context.field === undefined) {
      return tested.length === 1 ? other : notUnderstood();
    }
    if (ifPresent !== false && constrainsValue(subjectOf(clause, other).about(clause.property), root)) {
      notUnderstood();
    }
  }
  return itself;
}

function constrainsValue(property: Property, root: Target): boolean {
  const demand = tryRead(() => demandFormula(property(root)));
  return demand !== undefined && leavesOf(demand).every(({ ifPresent }) => typeof ifPresent !== "boolean");
}

function leavesOf(formula: Formula): Extract<Formula, { subject: unknown }>[] {
  return "subject" in formula ? [formula] : ("all" in formula ? formula.all : formula.any).flatMap(leavesOf);
}

function otherwise(cases: Formula[], clauses: readonly Clause[], index: number): Formula {
  // After "MUST be present only if a", the other case could be either.
  const isSure = cases.length > 0 && !clauses.slice(0, index).some(({ isRestricted }) => isRestricted);
  return isSure ? negated({ any: [...cases] }) : notUnderstood();
}

function formulaOf(
  { kind, tests, isLeading }: Condition,
  subject: Subject,
  context: SentenceContext,
): Formula {
  const target = { ...rootTarget(context), isStrict: true, isInCondition: true };
  let antecedent = isLeading && context.field ? itself : subject;
  const parts = tests.items.map((test) => {
    antecedent = test.isComplete ? antecedent : subjectOf(test, antecedent);
    return (test.isComplete ? test.property : antecedent.about(test.property))(target);
  });
  const formula = conditionFormula(tests.conjunction === "or" ? { any: parts } : { all: parts }, context);
  return kind === "unless" ? negated(formula) : formula;
}

function clauseConstraints(
  clause: Clause,
  subject: Subject,
  conditions: readonly Condition[],
  formulas: Formula[],
  context: SentenceContext,
): Constraint[] {
  const demandOf = (property: Property): Formula =>
    demandFormula(subject.about(property)(rootTarget(context)));
  const demand = demandOf(clause.property);
  const isOnPresence = leavesOf(demand).every(({ ifPresent }) => typeof ifPresent === "boolean");
  const level = clause.level === "SHOULD" ? "SHOULD" : "MUST";
  const asked = (): Constraint[] =>
    constraintsOf(level, { any: [negated({ all: formulas }), demand] }, context);
  const banned = (): Constraint[] =>
    conditions.length === 1
      ? constraintsOf(level, { any: [...formulas, demandOf(not(clause.property))] }, context)
      : notUnderstood();

  const kinds = conditions.map(({ kind, isLeading }) =>
    kind === "if" && clause.isRestricted && !isLeading ? "only if" : kind,
  );
  if (kinds.includes("iff")) {
    // "Required if and only if" does not forbid the field in the other case.
    return [...(clause.level === "MAY" ? [] : asked()), ...(clause.isRequirement ? [] : banned())];
  }
  if (kinds.includes("only if") && !clause.isRequirement) {
    // "MUST be a URL only if a" can lift the demand in the other case, or forbid a URL there.
    return isOnPresence || clause.level === "MAY" || clause.isRestricted ? banned() : notUnderstood();
  }
  if (clause.isRestricted) {
    return isOnPresence && leavesOf(demand).length === 1 ? notUnderstood() : asked();
  }
  if (clause.level === "MAY") {
    // Any other permission can be an exception to the rest of the sentence.
    return isOnPresence && (kinds.includes("otherwise") || clause.joint === undefined) ? [] : notUnderstood();
  }
  return clause.isFragment && isOnPresence && leavesOf(demand).length === 1 ? notUnderstood() : asked();
}
