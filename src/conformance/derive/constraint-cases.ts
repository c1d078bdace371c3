import { constraintsOf } from "../../check/constraints/breaches.js";
import type { StatedConstraint } from "../../format/constraint.js";
import { describeConstraint } from "../../format/constraint-words.js";
import type { FormatObject } from "../../format/format.js";
import type { JsonObject } from "../../json/json.js";
import { withArticle } from "../../text/words.js";
import type { ConformanceCase } from "../case.js";
import { embed } from "./embed.js";
import { adjusted, isBroken, isDiscouraged, sampleObject, testsIn } from "./samples.js";

/**
 * For each compiled sentence, an object that breaks it and nothing else, and a like one that meets it. A
 * constraint that cannot be broken alone, as "not empty" cannot on a URL, has no cases.
 */
export function constraintCases(object: FormatObject): ConformanceCase[] {
  return constraintsOf(object).flatMap((constraint) => {
    const { kind } = constraint.predicate;
    // The cases of a field's row cover these two.
    if (kind === "object" || kind === "deprecated") {
      return [];
    }
    // A field that is itself discouraged would be a second fault.
    if (object.fields.some((field) => field.name === constraint.subject.field && isDiscouraged(field))) {
      return constraint.level === "MUST"
        ? casesFor(object, constraint).filter(({ expected }) => expected === "invalid")
        : [];
    }
    return casesFor(object, constraint);
  });
}

function casesFor(object: FormatObject, constraint: StatedConstraint): ConformanceCase[] {
  const failing = adjusted(object, sampleObject(object), { kept: [], broken: constraint });
  const passing = failing && mended(object, constraint, failing);
  const caseOf = (value: JsonObject, verb: "meets" | "breaks"): ConformanceCase => ({
    requirement: constraint.anchor,
    description: `${withArticle(object.title).replace(/^a/, "A")} ${verb} this: ${describeConstraint(constraint)}`,
    expected: verb === "breaks" && constraint.level === "MUST" ? "invalid" : "valid",
    ...(verb === "breaks" && constraint.level === "SHOULD" && { warns: true }),
    document: embed(object, value),
  });
  return [...(passing ? [caseOf(passing, "meets")] : []), ...(failing ? [caseOf(failing, "breaks")] : [])];
}

/** An object that meets the constraint while its condition holds. On a bound, its value is the limit itself. */
function mended(
  object: FormatObject,
  constraint: StatedConstraint,
  failing: JsonObject,
): JsonObject | undefined {
  const { subject, predicate, when, anchor } = constraint;
  const kept = testsIn(when).map(({ field }) => field);
  if (
    predicate.kind === "bound" &&
    !predicate.exclusive &&
    !(predicate.limit === 1 && predicate.side === "min" && predicate.measure !== "value")
  ) {
    return adjusted(object, failing, {
      kept,
      broken: { ...constraint, predicate: { ...predicate, exclusive: true } },
    });
  }
  // The case in which a row's field "is given" already meets what that row says of its value.
  if (!when && object.fields.some((field) => field.anchor === anchor && field.name === subject.field)) {
    return undefined;
  }
  const passing = adjusted(object, failing, { kept });
  return passing && !isBroken(constraint, passing) ? passing : undefined;
}
