import { format } from "../../document/model.js";
import { descend, type Node, type Part } from "../../document/node.js";
import { isMisspeltReference, isOneOfWrapper } from "../../document/stray-keys.js";
import { constraintKey, isValuePredicate, type StatedConstraint } from "../../format/constraint.js";
import type { FormatObject } from "../../format/format.js";
import { optionsOf } from "../../format/type-options.js";
import { isInteger } from "../../json/numbers.js";
import { typeOf } from "../../json/values.js";
import { groupBy } from "../../report/group-by.js";
import { JobError } from "../../report/job-error.js";
import { withArticle } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import type { Fault } from "../rule.js";
import { breachesOf, constraintsOf, isBreached } from "./breaches.js";
import { explainBreach } from "./explain.js";

/** A sentence with one of these anchors is reported by the rule that has the same id. */
const ownRules = ["method-name-reserved", "error-code-reserved"];

/** The id of the rule that reports a breach of the constraint. */
function ruleFor({ level, subject, predicate, anchor }: StatedConstraint): string {
  const isMust = level === "MUST";
  if (ownRules.includes(anchor)) {
    return anchor;
  }
  switch (predicate.kind) {
    case "present":
    case "at-least-one":
      return isMust ? "required-field" : "recommended-field";
    case "absent":
    case "at-most-one":
    case "deprecated":
      return isMust ? "exclusive-fields" : "discouraged-field";
    default:
      if (!isMust) {
        return "recommended-format";
      }
      if (predicate.kind === "object" && typeof subject.path?.[0] === "object") {
        return "narrowed-field";
      }
      return subject.path?.at(-1) === "keys" ? "component-key" : "field-value";
  }
}

/** Two rows often state one exclusion, which is reported once. */
function constraintsFor(
  kind: FormatObject,
  accepts: (constraint: StatedConstraint) => boolean,
): StatedConstraint[] {
  const found = constraintsOf(kind).filter(accepts);
  return found.filter(
    (constraint, index) =>
      index === 0 || found.findIndex((other) => constraintKey(other) === constraintKey(constraint)) === index,
  );
}

/** The anchors of the compiled sentences that a rule enforces. */
export function constraintAnchors(rule: string): string[] {
  const constraints = format.objects
    .flatMap(constraintsOf)
    .filter((constraint) => ruleFor(constraint) === rule);
  return [...new Set(constraints.map(({ anchor }) => anchor))];
}

/** Each breach of a compiled sentence that falls to the rule. */
export function* constraintFaults(context: RuleContext, rule: string): Iterable<Fault> {
  for (const { kind, parts } of context.shared(kindsByRule).get(rule) ?? []) {
    const constraints = constraintsFor(kind, (constraint) => ruleFor(constraint) === rule);
    for (const part of failingParts(parts.values(), constraints)) {
      yield* faultsIn(part, constraints);
    }
  }
}

/** The kinds of object in the document on which each rule has a say. Most rules have none on most kinds. */
function kindsByRule({
  document,
}: RuleContext): Map<string, { kind: FormatObject; parts: Map<unknown, Part> }[]> {
  const pairs = [...document.parts].flatMap(([kind, parts]) =>
    [...new Set(constraintsOf(kind).map(ruleFor))].map((rule) => ({ rule, kind, parts })),
  );
  return groupBy(pairs, ({ rule }) => rule);
}

/** For an object that is data to the document, so that no rule visits it. */
export function mustFaults(part: Part): Iterable<Fault> {
  return faultsIn(
    part,
    constraintsFor(part.kind, ({ level }) => level === "MUST"),
  );
}

function failingParts(parts: Iterable<Part>, constraints: readonly StatedConstraint[]): Part[] {
  const failing: Part[] = [];
  for (const part of parts) {
    try {
      const fails = constraints.some((constraint) => isBreached(constraint, part.value));
      if (fails && !isOneOfWrapper(part)) {
        failing.push(part);
      }
    } catch (error) {
      // A regular expression runs out of stack on megabytes of text.
      const message = `Cannot check ${part.file.name}: a field of ${withArticle(part.kind.title)} is too long.`;
      throw error instanceof RangeError ? new JobError(message) : error;
    }
  }
  return failing;
}

function* faultsIn(part: Part, constraints: readonly StatedConstraint[]): Iterable<Fault> {
  for (const constraint of constraints) {
    for (const path of breachesOf(constraint, part.value)) {
      const node = descend(part, path) ?? part;
      if (!isToldElsewhere(constraint, part, node)) {
        yield explainBreach(constraint, part, node);
      }
    }
  }
}

function isToldElsewhere({ subject, predicate }: StatedConstraint, part: Part, node: Node): boolean {
  if (predicate.kind === "present" || predicate.kind === "at-least-one") {
    return isMisspeltReference(part);
  }
  return isValuePredicate(predicate) && subject.path?.at(-1) !== "keys" && !fitsType(node);
}

function fitsType({ type, value }: Node): boolean {
  return optionsOf(type ?? { kind: "any" }).some((option) => {
    if (option.kind === "literal") {
      return option.value === value;
    }
    const name = option.kind === "primitive" ? option.name : option.kind;
    if (name === "integer") {
      return isInteger(value);
    }
    return name === "any" || (name === "map" ? "object" : name) === typeOf(value);
  });
}
