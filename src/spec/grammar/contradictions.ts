import { type Bound, type Constraint, isValuePredicate } from "../../format/constraint.js";
import { patternInWords } from "../../format/constraint-patterns.js";
import { describeConstraint } from "../../format/constraint-words.js";
import { holds } from "./meaning/simplify.js";

/** Says which two demands no value can meet together, if that is plain to see. */
export function contradictionIn(constraints: readonly Constraint[]): string | undefined {
  const demands = constraints.filter(({ level }) => level === "MUST");
  for (const first of demands) {
    const second = demands.find((other) => other !== first && excludes(first, other));
    if (second) {
      return `No value meets both of these: ${describeConstraint(first)} ${describeConstraint(second)}`;
    }
  }
  const required = demands.flatMap(({ subject, predicate, when }) =>
    predicate.kind === "present" && !when ? subject.field : [],
  );
  const exclusion = demands.find(
    ({ predicate, when }) =>
      predicate.kind === "at-most-one" && !when && predicate.fields.every((name) => required.includes(name)),
  );
  return exclusion && `${describeConstraint(exclusion)} But both are required.`;
}

function excludes(first: Constraint, second: Constraint): boolean {
  const [left, right] = [first.predicate, second.predicate];
  if (JSON.stringify([first.subject, first.when]) !== JSON.stringify([second.subject, second.when])) {
    return false;
  }
  if (left.kind === "bound" && right.kind === "bound") {
    return leavesNoRoom(left, right);
  }
  if (left.kind === "enum" && !left.negated && isValuePredicate(right)) {
    return !left.values.some((value) => holds(right, value));
  }
  if (left.kind === "pattern" && right.kind === "pattern" && !left.negated && !right.negated) {
    const prefix = /^(?:start with|end with|contain) `(.*)`$/.exec(patternInWords(left.pattern))?.[1];
    return prefix !== undefined && /^\^\[[^\]]*\]\*\$$/.test(right.pattern) && !holds(right, prefix);
  }
  if (left.kind === "format" && right.kind === "format" && !left.negated && !right.negated) {
    // A URL is a URI reference, an IRI and a template too, and nearly any text is a regular expression.
    const apart = ["date", "date-time", "time", "email", "ipv4", "ipv6"];
    return (
      left.format !== right.format &&
      apart.includes(left.format) &&
      [...apart, "uri"].includes(right.format) &&
      left.format !== "ipv6"
    );
  }
  return left.kind === "present" && right.kind === "absent";
}

function leavesNoRoom(min: Bound, max: Bound): boolean {
  const isPair = min.measure === max.measure && min.side === "min" && max.side === "max";
  return (
    isPair && (min.limit > max.limit || (min.limit === max.limit && Boolean(min.exclusive || max.exclusive)))
  );
}
