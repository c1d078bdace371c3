import type { Condition, Constraint, Subject, ValuePredicate } from "../../../format/constraint.js";
import type { Json } from "../../../json/json.js";
import type { SentenceContext } from "../reading.js";
import { holds, joinPredicates, simplified } from "./simplify.js";
import { fieldNamed, type Logic, Misfit, negatePredicate, notUnderstood } from "./target.js";

// A demand under a condition is the formula "not the condition, or the demand". Multiplied out into a list of
// disjunctions, it no longer shows how it was worded: "`a` is REQUIRED unless `b` is present" and "At least one
// of `a` and `b` MUST be present" become the same. Each disjunction is then one constraint.

/** What one field has to be for the formula to hold. */
interface Leaf {
  subject: Subject;
  ifPresent: ValuePredicate | boolean;
  ifAbsent: boolean;
  isDemand: boolean;
}

export type Formula = Leaf | { all: Formula[] } | { any: Formula[] };

const mostDisjunctions = 256;

export function demandFormula(logic: Logic): Formula {
  if ("predicate" in logic) {
    const { subject, predicate } = logic;
    const isPresence = predicate.kind === "present" || predicate.kind === "absent";
    const ifPresent = isPresence ? predicate.kind === "present" : (predicate as ValuePredicate);
    return { subject, ifPresent, ifAbsent: predicate.kind !== "present", isDemand: true };
  }
  return "all" in logic
    ? junction("all", logic.all.map(demandFormula))
    : junction("any", logic.any.map(demandFormula));
}

/** An absent field has its default. With none, it passes no test but "is not such a value". */
export function conditionFormula(logic: Logic, context: SentenceContext): Formula {
  return mapLeaves(demandFormula(logic), false, (leaf) => {
    const { subject, ifPresent } = leaf;
    if (typeof ifPresent === "boolean") {
      return { ...leaf, isDemand: false };
    }
    const value: Json | undefined = fieldNamed(context, subject.field ?? "")?.default;
    const ifAbsent =
      value === undefined ? ifPresent.kind === "enum" && "negated" in ifPresent : holds(ifPresent, value);
    return { subject, ifPresent, ifAbsent, isDemand: false };
  });
}

export function negated(formula: Formula): Formula {
  return mapLeaves(formula, true, negatedLeaf);
}

function negatedLeaf({ subject, ifPresent, ifAbsent, isDemand }: Leaf): Leaf {
  const opposite = typeof ifPresent === "boolean" ? !ifPresent : negatePredicate(ifPresent);
  return subject.path ? notUnderstood() : { subject, ifPresent: opposite, ifAbsent: !ifAbsent, isDemand };
}

function mapLeaves(formula: Formula, swapsJunctions: boolean, change: (leaf: Leaf) => Leaf): Formula {
  if ("subject" in formula) {
    return change(formula);
  }
  const parts = ("all" in formula ? formula.all : formula.any).map((part) =>
    mapLeaves(part, swapsJunctions, change),
  );
  return "all" in formula !== swapsJunctions ? { all: parts } : { any: parts };
}

/** Joins the parts, and makes one leaf of the predicates on one subject. */
function junction(kind: "all" | "any", parts: Formula[]): Formula {
  const joined: Formula[] = [];
  for (const part of parts.flatMap(
    (inner) => (kind in inner ? Object.values(inner)[0] : [inner]) as Formula[],
  )) {
    const twin = isOnValue(part)
      ? joined.filter(isOnValue).find((other) => haveOneSubject(other, part))
      : undefined;
    if (twin && isOnValue(part)) {
      joined[joined.indexOf(twin)] = {
        ...twin,
        ifPresent: joinPredicates(`${kind}-of`, [twin.ifPresent, part.ifPresent]),
      };
    } else {
      joined.push(part);
    }
  }
  if (joined.length === 1 && joined[0]) {
    return joined[0];
  }
  return kind === "all" ? { all: joined } : { any: joined };
}

function isOnValue(formula: Formula): formula is Leaf & { ifPresent: ValuePredicate } {
  return "subject" in formula && typeof formula.ifPresent !== "boolean";
}

function haveOneSubject(left: Leaf, right: Leaf): boolean {
  return JSON.stringify(left.subject) === JSON.stringify(right.subject);
}

function disjunctionsOf(formula: Formula): Leaf[][] {
  if ("subject" in formula) {
    return [[formula]];
  }
  if ("all" in formula) {
    return formula.all.flatMap(disjunctionsOf);
  }
  return formula.any
    .map(disjunctionsOf)
    .reduce<Leaf[][]>(
      (product, factor) =>
        product.length * factor.length > mostDisjunctions
          ? notUnderstood()
          : product.flatMap((left) => factor.map((right) => [...left, ...right])),
      [[]],
    );
}

export function constraintsOf(
  level: Constraint["level"],
  formula: Formula,
  context: SentenceContext,
): Constraint[] {
  return disjunctionsOf(formula).flatMap((disjunction) => {
    const leaves = mergedBySubject(disjunction);
    if (leaves.some(({ ifPresent, ifAbsent }) => ifPresent === true && ifAbsent)) {
      return [];
    }
    if (!leaves.some(({ isDemand }) => isDemand)) {
      throw new Misfit("No value of the field's type can meet this sentence.");
    }
    const demand = leaves.filter(isOnValue).findLast(({ isDemand }) => isDemand);
    const [demands, used] = demand ? [valueDemands(demand, context), [demand]] : presenceDemand(leaves);
    // What is said of a field's items already holds only where the field is present.
    const others = leaves.filter(
      (leaf) =>
        !used.includes(leaf) && !(leaf.ifPresent === false && leaf.subject.field === demand?.subject.field),
    );
    const when = conjunction(others.map((leaf) => conditionOf(negatedLeaf(leaf), context)));
    return demands.map((part) => ({ level, ...part, ...(when && { when }) }));
  });
}

function mergedBySubject(leaves: readonly Leaf[]): Leaf[] {
  const merged: Leaf[] = [];
  for (const leaf of leaves) {
    const twin = merged.find((other) => haveOneSubject(other, leaf));
    if (twin === undefined) {
      merged.push({ ...leaf });
      continue;
    }
    const sides = [twin.ifPresent, leaf.ifPresent];
    const predicates = sides.filter((side) => typeof side !== "boolean");
    twin.ifPresent = sides.includes(true) || (predicates.length > 0 && joinPredicates("any-of", predicates));
    twin.ifAbsent ||= leaf.ifAbsent;
    twin.isDemand ||= leaf.isDemand;
  }
  return merged;
}

type Demand = Pick<Constraint, "subject" | "predicate">;

function valueDemands(
  { subject, ifPresent, ifAbsent }: Leaf & { ifPresent: ValuePredicate },
  context: SentenceContext,
): Demand[] {
  const predicate = simplified(ifPresent, subject, context);
  const predicates = predicate.kind === "all-of" ? predicate.predicates : [predicate];
  const presence: Demand[] = ifAbsent ? [] : [{ subject, predicate: { kind: "present" } }];
  return [...presence, ...predicates.map((part) => ({ subject, predicate: part }))];
}

/** Gives the demand, and the leaves that it stands for. */
function presenceDemand(leaves: readonly Leaf[]): [Demand[], Leaf[]] {
  const sorted = [...leaves].sort((left, right) => (nameOf(left) < nameOf(right) ? -1 : 1));
  const present = sorted.filter(({ ifPresent }) => ifPresent === true);
  const used =
    present.length > 0 ? present : sorted.filter(({ ifPresent }) => ifPresent === false).slice(0, 2);
  const [first, second] = used;
  if (second) {
    const kind = present.length > 0 ? "at-least-one" : "at-most-one";
    return [[{ subject: {}, predicate: { kind, fields: used.map(nameOf) } }], used];
  }
  const kind = present.length > 0 ? "present" : "absent";
  return [[{ subject: first?.subject ?? notUnderstood(), predicate: { kind } }], used];
}

function nameOf({ subject }: Leaf): string {
  return subject.field ?? "";
}

function conditionOf(leaf: Leaf, context: SentenceContext): Condition {
  const { subject, ifPresent, ifAbsent } = leaf;
  const field = nameOf(leaf);
  if (typeof ifPresent === "boolean") {
    return { field, is: { kind: ifPresent ? "present" : "absent" } };
  }
  const test = { field, is: simplified(ifPresent, subject, context) };
  return ifAbsent ? { any: [{ field, is: { kind: "absent" } }, test] } : test;
}

function conjunction(conditions: Condition[]): Condition | undefined {
  const all = conditions.sort((left, right) => (JSON.stringify(left) < JSON.stringify(right) ? -1 : 1));
  return all.length > 1 ? { all } : all[0];
}
