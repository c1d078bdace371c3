import { type Constraint, constraintKey } from "../format/constraint.js";
import { literalPattern } from "../format/constraint-patterns.js";
import type { FieldType, FormatObject } from "../format/format.js";
import { objectsIn } from "../spec/field-type.js";

/** What the meta-schema and the types both ask of the model. */

/** The MUSTs of an object and of its rows. Two rows often state one exclusion, which is given once. */
export function constraintsOf(object: FormatObject): Constraint[] {
  const stated = [...object.fields, object].flatMap(({ constraints = [] }) => constraints);
  const musts = stated.filter(({ level }) => level === "MUST");
  return [...new Map(musts.map((constraint) => [constraintKey(constraint), constraint])).values()];
}

/** The names of the objects for which a reference can stand. */
export function referableObjects(objects: FormatObject[]): Set<string> {
  const references = new Set(objects.filter(({ kind }) => kind === "reference").map(({ name }) => name));
  const unions = objects.flatMap(({ fields }) => fields.map(({ type }) => objectsIn(type)));
  const withReference = unions.filter((names) => names.some((name) => references.has(name)));
  return new Set(withReference.flat().filter((name) => !references.has(name)));
}

/** The text with which a string has to start, if that is all that the pattern asks. */
export function prefixOf(pattern: string): string | undefined {
  return pattern.startsWith("^") ? literalIn(pattern.slice(1)) : undefined;
}

/** The one text that a pattern without anchors stands for. */
export function literalIn(pattern: string): string | undefined {
  const text = pattern.replace(/\\(.)/g, "$1");
  return text !== "" && literalPattern(text) === pattern.replace(/\\([/-])/g, "$1") ? text : undefined;
}

/** False where every value of the type meets the constraint, because it speaks of another type. */
export function canApply({ subject, predicate }: Constraint, type: FieldType): boolean {
  const [step] = subject.path ?? [];
  const isString = type.kind === "primitive" && type.name === "string";
  const isNumber = type.kind === "primitive" && (type.name === "number" || type.name === "integer");
  const isObject = type.kind === "map" || type.kind === "object";
  if (type.kind === "literal") {
    return step === undefined;
  }
  if (step !== undefined) {
    return step === "items" ? type.kind === "array" : isObject;
  }
  const suits: Record<string, boolean> = {
    value: isNumber,
    multiple: isNumber,
    characters: isString,
    pattern: isString,
    format: isString,
    items: type.kind === "array",
    unique: type.kind === "array",
    contains: type.kind === "array",
    entries: isObject,
    "has-key": isObject,
  };
  return suits[predicate.kind === "bound" ? predicate.measure : predicate.kind] ?? true;
}
