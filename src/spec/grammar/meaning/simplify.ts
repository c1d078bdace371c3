import type { Bound, Constraint, Subject, ValuePredicate } from "../../../format/constraint.js";
import { predicateSchema } from "../../../format/constraint-schema.js";
import { optionsOf } from "../../../format/type-options.js";
import type { Json } from "../../../json/json.js";
import { validate } from "../../../json-schema/validate.js";
import type { SentenceContext } from "../reading.js";
import { fieldTarget, inner, isAlways, rootTarget, type Target } from "./target.js";

type Junction = "any-of" | "all-of";

/** "`a` or `b`" is one list of values, and so is "not `a` and not `b`". */
export function joinPredicates(kind: Junction, parts: readonly ValuePredicate[]): ValuePredicate {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.predicates : [part]));
  const isNegated = kind === "all-of";
  const isListed = (part: ValuePredicate): boolean => part.kind === "enum" && "negated" in part === isNegated;
  const values = sortedSet(
    flat.flatMap((part) => (part.kind === "enum" && isListed(part) ? part.values : [])),
  );
  const listed: ValuePredicate[] =
    values.length > 0 ? [{ kind: "enum", values, ...(isNegated && { negated: true }) }] : [];
  const predicates = sortedSet([...listed, ...flat.filter((part) => !isListed(part))]);
  return predicates.length === 1 && predicates[0] ? predicates[0] : { kind, predicates };
}

/** Without repeats, in an order that does not depend on the wording. A minimum comes before a maximum. */
export function sortedSet<Item>(items: readonly Item[]): Item[] {
  const keyed = new Map(
    items.map((item) => [JSON.stringify(item).replaceAll('"side":"min"', '"side":"low"'), item]),
  );
  return [...keyed]
    .sort(([leftKey, left], [rightKey, right]) =>
      typeof left === "number" && typeof right === "number" ? left - right : Number(leftKey > rightKey) - 0.5,
    )
    .map(([, item]) => item);
}

/** Makes each bound on a whole number inclusive, and drops one that always holds. An empty "all-of" is true. */
export function simplified(
  predicate: ValuePredicate,
  subject: Subject,
  context: SentenceContext,
): ValuePredicate {
  if (predicate.kind === "any-of" || predicate.kind === "all-of") {
    return joinPredicates(
      predicate.kind,
      predicate.predicates.map((part) => simplified(part, subject, context)),
    );
  }
  if (predicate.kind !== "bound") {
    return predicate;
  }
  if (predicate.measure === "value") {
    return isAlways(targetAt(subject, context), "integer") ? inclusive(predicate) : predicate;
  }
  const bound = inclusive(predicate);
  return bound.side === "min" && bound.limit <= 0 ? { kind: "all-of", predicates: [] } : bound;
}

/** Where the type is a string or an object, a list of allowed strings says nothing of the object. */
export function sparingObjects(constraint: Constraint, context: SentenceContext): Constraint {
  const { subject, predicate, when } = constraint;
  if (predicate.kind !== "enum" || predicate.negated || when || subject.field === undefined) {
    return constraint;
  }
  const others = optionsOf(targetAt(subject, context).type).flatMap(({ kind }): ValuePredicate[] =>
    ["object", "map", "array"].includes(kind)
      ? [{ kind: "type", type: kind === "array" ? "array" : "object" }]
      : [],
  );
  const listsContainers = predicate.values.some((value) => typeof value === "object" && value !== null);
  return listsContainers
    ? constraint
    : { ...constraint, predicate: joinPredicates("any-of", [predicate, ...others]) };
}

function targetAt({ field = "", path = [] }: Subject, context: SentenceContext): Target {
  return path.reduce(inner, fieldTarget(rootTarget(context), field));
}

function inclusive({ measure, side, limit, exclusive }: Bound): Bound {
  const [inward, outward] = side === "min" ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
  const nearest = exclusive ? outward(limit) + (side === "min" ? 1 : -1) : inward(limit);
  // Adding zero turns -0 into 0.
  return { kind: "bound", measure, side, limit: nearest + 0 };
}

export function holds(predicate: ValuePredicate, value: Json): boolean {
  return validate(value, predicateSchema(predicate, String), () => true).verdict !== "invalid";
}
