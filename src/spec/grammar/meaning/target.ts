import type { FieldPredicate, JsonType, Step, Subject, ValuePredicate } from "../../../format/constraint.js";
import { describeSubject } from "../../../format/constraint-words.js";
import type { FieldType } from "../../../format/format.js";
import { optionsOf } from "../../../format/type-options.js";
import { list, quote, withArticle } from "../../../text/words.js";
import type { FieldFacts, SentenceContext } from "../reading.js";

/** The values that a phrase speaks of, and how it speaks of them. */
export interface Target {
  subject: Subject;
  type: FieldType;
  context: SentenceContext;
  /** The array or the map that holds them. */
  parent?: Target;
  /** The phrase stands under a "not". */
  isNegated: boolean;
  /** A value of another type fails a predicate, as it has to in a condition or in one of two alternatives. */
  isStrict: boolean;
  /** The phrase speaks of the length, not of the value. */
  isLength?: boolean;
  isInCondition?: boolean;
}

export interface Atom {
  subject: Subject;
  predicate: ValuePredicate | FieldPredicate;
}

/** Negation is already pushed down to the atoms. An empty `all` is true. */
export type Logic = Atom | { all: Logic[] } | { any: Logic[] };

/** The meaning of a phrase, once it is known what it is said of. It throws one of the two errors below. */
export type Property = (target: Target) => Logic;

/** This reading of the words has no sure meaning. */
export class NotUnderstood extends Error {}

/** The meaning is sure, but does not fit the field. The message is for the editor. */
export class Misfit extends Error {}

export function notUnderstood(): never {
  throw new NotUnderstood();
}

/** Undefined where the reading is not understood, or does not fit. */
export function tryRead<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Misfit || error instanceof NotUnderstood) {
      return undefined;
    }
    throw error;
  }
}

export function typesOf(type: FieldType): JsonType[] {
  const types = optionsOf(type).flatMap((option): JsonType[] => {
    switch (option.kind) {
      case "any":
        return ["string", "number", "boolean", "array", "object", "null"];
      case "primitive":
        return [option.name];
      case "literal":
        return [option.value === null ? "null" : (typeof option.value as JsonType)];
      default:
        return [option.kind === "array" ? "array" : "object"];
    }
  });
  return [...new Set(types)];
}

export function canBe({ type }: Target, wanted: JsonType): boolean {
  const types = typesOf(type);
  const isNumeric = wanted === "number" || wanted === "integer";
  return isNumeric ? types.includes("number") || types.includes("integer") : types.includes(wanted);
}

export function isAlways({ type }: Target, wanted: JsonType): boolean {
  return typesOf(type).every((found) => found === wanted || (found === "integer" && wanted === "number"));
}

/** Says that the predicate holds or, under a "not", that it does not. */
export function atom(target: Target, predicate: ValuePredicate): Logic {
  const { subject, isLength, isNegated } = target;
  if ((isLength && predicate.kind !== "bound") || (subject.field === undefined && !subject.path)) {
    notUnderstood();
  }
  if (predicate.kind === "type" && isAlways(target, predicate.type)) {
    return allOf(target, []);
  }
  return { subject, predicate: isNegated ? negatePredicate(predicate) : predicate };
}

/** The same, for a predicate that only values of one type can have. `what` completes "The sentence speaks of …". */
export function typedAtom(target: Target, type: JsonType, what: string, predicate: ValuePredicate): Logic {
  if (!canBe(target, type)) {
    throw misfit(target, what);
  }
  const needsType =
    (target.isStrict || (target.type.kind === "any" && !target.isNegated)) && !isAlways(target, type);
  const atoms = [...(needsType ? [atom(target, { kind: "type", type })] : []), atom(target, predicate)];
  return atoms.length === 1 && atoms[0] ? atoms[0] : allOf(target, atoms);
}

export function misfit(target: Target, what: string): Misfit {
  const types = list(typesOf(target.type).map(withArticle), "or");
  const hint = memberStep(target) === "items" ? ' To constrain its items, begin with "Each item".' : "";
  return new Misfit(
    `The sentence speaks of ${what}, but ${describeSubject(target.subject)} is ${types}.${hint}`,
  );
}

export function negatePredicate(predicate: ValuePredicate): ValuePredicate {
  switch (predicate.kind) {
    case "bound": {
      const { measure, side, limit, exclusive } = predicate;
      const other = { kind: "bound", measure, side: side === "min" ? "max" : "min", limit } as const;
      return exclusive ? other : { ...other, exclusive: true };
    }
    case "any-of":
    case "all-of": {
      const kind = predicate.kind === "any-of" ? "all-of" : "any-of";
      return { kind, predicates: predicate.predicates.map(negatePredicate) };
    }
    case "unique":
    case "object":
      return notUnderstood();
    default: {
      const { negated, ...positive } = predicate;
      return negated ? positive : { ...positive, negated: true };
    }
  }
}

/** Joins parts that were each read under the target's "not", if it has one. */
export function allOf({ isNegated }: Target, parts: Logic[]): Logic {
  return isNegated ? { any: parts } : { all: parts };
}

export function anyOf({ isNegated }: Target, parts: Logic[]): Logic {
  return isNegated ? { all: parts } : { any: parts };
}

export function not(property: Property): Property {
  return (target) => property({ ...target, isNegated: !target.isNegated });
}

export function both(properties: readonly Property[]): Property {
  return (target) => allOf(target, partsOf(properties, target, target.isNegated));
}

export function either(properties: readonly Property[]): Property {
  return (target) => anyOf(target, partsOf(properties, target, !target.isNegated));
}

function partsOf(properties: readonly Property[], target: Target, areAlternatives: boolean): Logic[] {
  const isStrict = target.isStrict || (areAlternatives && properties.length > 1);
  const parts = properties.map((property) => property({ ...target, isStrict }));
  // "All are a, or all are b" is more than "each is a or b", which is all that a constraint can say.
  const depth = target.subject.path?.length ?? 0;
  return areAlternatives && parts.filter((part) => depthOf(part) > depth).length > 1
    ? notUnderstood()
    : parts;
}

function depthOf(logic: Logic): number {
  if ("subject" in logic) {
    return logic.subject.path?.length ?? 0;
  }
  return Math.max(0, ...("all" in logic ? logic.all : logic.any).map(depthOf));
}

/** The row's field or, in a section, the object. */
export function rootTarget(context: SentenceContext): Target {
  const target = objectTarget({ context, isNegated: false, isStrict: false });
  return context.field
    ? { ...target, subject: { field: context.field.name }, type: context.field.type }
    : target;
}

export function objectTarget({
  context,
  isNegated,
  isStrict,
  isInCondition,
}: Omit<Target, "subject" | "type">): Target {
  return { subject: {}, type: { kind: "object", name: "" }, context, isNegated, isStrict, isInCondition };
}

/** Stands for the name of the field in whose row a sentence is. */
export const thisField = "";

/** The target for a field of the same object. */
export function fieldTarget(target: Target, name: string): Target {
  const { context } = target;
  const field = name === thisField ? (context.field ?? notUnderstood()) : fieldNamed(context, name);
  if (field === undefined) {
    throw new Misfit(`This object has no ${context.field ? "other " : ""}field named ${quote(name)}.`);
  }
  return { ...objectTarget(target), subject: { field: field.name }, type: field.type };
}

export function fieldNamed({ field, fields }: SentenceContext, name: string): FieldFacts | undefined {
  return fields.find((other) => other.name === name) ?? (field?.name === name ? field : undefined);
}

/** How to reach what the target holds, where it is an array or a map but not both. */
export function memberStep({ type }: Target): "items" | "values" | undefined {
  const kinds = optionsOf(type).map(({ kind }) => kind);
  if (kinds.includes("array") === kinds.includes("map")) {
    return undefined;
  }
  return kinds.includes("array") ? "items" : "values";
}

/** The target for each item, key or value. A "not" passes on to each of them. */
export function inner(target: Target, step: Step): Target {
  if (target.isLength || target.isInCondition) {
    notUnderstood();
  }
  const subject = { ...target.subject, path: [...(target.subject.path ?? []), step] };
  return { ...target, subject, type: innerType(target, step), parent: target };
}

function innerType(target: Target, step: Step): FieldType {
  if (typeof step === "object" || step === "keys") {
    if (!canBe(target, "object")) {
      throw misfit(target, "keys");
    }
    return step === "keys" ? { kind: "primitive", name: "string" } : { kind: "any" };
  }
  const options = optionsOf(target.type).flatMap((option): FieldType[] => {
    if (option.kind === "array" && step === "items") {
      return [option.items];
    }
    if (option.kind === "map" && step === "values") {
      return [option.values];
    }
    return option.kind === "any" ? [option] : [];
  });
  if (options[0] === undefined) {
    throw misfit(target, `the ${step} of ${step === "items" ? "an array" : "a map"}`);
  }
  return options.length === 1 ? options[0] : { kind: "union", options };
}
