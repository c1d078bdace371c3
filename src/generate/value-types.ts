import type { Constraint, Step } from "../format/constraint.js";
import type { FieldType } from "../format/format.js";
import { isJsonObject, type Json } from "../json/json.js";
import { prefixOf, trailingText } from "../spec/key-patterns.js";

/** A constraint, with the part of its path that is still to be walked. */
export interface Demand {
  path: Step[];
  predicate: Constraint["predicate"];
}

/** A longer tuple helps nobody to read a type. */
const longestTuple = 8;

/** The TypeScript type of a value, as narrow as TypeScript can make it. `references` are never narrowed. */
export function valueType(type: FieldType, demands: Demand[], references: ReadonlySet<string>): string {
  const here = demands.filter(({ path }) => path.length === 0).map(({ predicate }) => predicate);
  const below = (step: Step): Demand[] =>
    demands
      .filter(({ path }) => JSON.stringify(path[0]) === JSON.stringify(step))
      .map(({ path, predicate }) => ({ path: path.slice(1), predicate }));
  const values = allowedValues(here);
  if (values && type.kind !== "object") {
    return unionOf(values.filter((value) => canHold(type, value)).map((value) => JSON.stringify(value)));
  }
  switch (type.kind) {
    case "any":
      return here.flatMap((predicate) => (predicate.kind === "object" ? predicate.name : []))[0] ?? "unknown";
    case "primitive":
      return type.name === "string" ? stringType(here) : type.name.replace("integer", "number");
    case "literal":
      return JSON.stringify(type.value);
    case "array":
      return arrayType(valueType(type.items, below("items"), references), here);
    case "map": {
      const keys = stringType(below("keys").map(({ predicate }) => predicate));
      return `{ [key: ${keys}]: ${valueType(type.values, below("values"), references)} }`;
    }
    case "union":
      return unionOf(type.options.map((option) => valueType(option, demands, references)));
    case "object":
      return references.has(type.name) ? type.name : narrowedObject(type.name, demands);
  }
}

function unionOf(types: string[]): string {
  return [...new Set(types.filter((type) => type !== "never"))].join(" | ") || "never";
}

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

/** A template literal type for the strings that start and end so. */
export function templateType(prefix = "", suffix = ""): string {
  const escaped = (text: string): string =>
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/`|\$(?=\{)/g, "\\$&");
  return prefix + suffix === "" ? "string" : `\`${escaped(prefix)}\${string}${escaped(suffix)}\``;
}

/** The type that a small schema of draft-07 describes. Each `$ref` in it stands for `self`. */
export function typeOfSchema(schema: Json | undefined, self: string): string {
  if (!isJsonObject(schema)) {
    return "unknown";
  }
  const { $ref, anyOf, enum: values, type, items, additionalProperties } = schema;
  if (Array.isArray(anyOf)) {
    return unionOf(anyOf.map((option) => typeOfSchema(option, self)));
  }
  if (Array.isArray(values)) {
    return unionOf(values.map((value) => JSON.stringify(value)));
  }
  if (type === "array") {
    return arrayType(typeOfSchema(items, self), []);
  }
  if (type === "object") {
    return `{ [key: string]: ${typeOfSchema(additionalProperties, self)} }`;
  }
  return $ref === undefined ? String(type).replace("integer", "number") : self;
}

function allowedValues(predicates: Demand["predicate"][]): Json[] | undefined {
  const [first, ...others] = predicates.flatMap((predicate) =>
    predicate.kind === "enum" && !predicate.negated ? [predicate.values] : [],
  );
  const areScalars = first?.every((value) => value === null || typeof value !== "object");
  return areScalars ? first?.filter((value) => others.every((values) => values.includes(value))) : undefined;
}

function canHold(type: FieldType, value: Json): boolean {
  switch (type.kind) {
    case "primitive":
      return type.name === "integer" ? Number.isInteger(value) : typeof value === type.name;
    case "literal":
      return type.value === value;
    case "union":
      return type.options.some((option) => canHold(option, value));
    default:
      return type.kind === "any";
  }
}

function stringType(predicates: Demand["predicate"][]): string {
  const patterns = predicates.flatMap((predicate) =>
    predicate.kind === "pattern" && !predicate.negated ? predicate.pattern : [],
  );
  const prefix = patterns.map(prefixOf).find(Boolean);
  // A prefix and a suffix can overlap in a short string, which one template for both would refuse.
  const suffix = patterns.map(trailingText).find(Boolean);
  return prefix && suffix
    ? `${templateType(prefix)} & ${templateType("", suffix)}`
    : templateType(prefix, suffix);
}

function arrayType(item: string, predicates: Demand["predicate"][]): string {
  const limits = (side: "min" | "max"): number[] =>
    predicates.flatMap((predicate) =>
      predicate.kind === "bound" && predicate.measure === "items" && predicate.side === side
        ? predicate.limit
        : [],
    );
  const least = Math.max(0, ...limits("min"));
  const open = / [|&] /.test(item) ? `(${item})[]` : `${item}[]`;
  const fixed = Array<string>(Math.min(least, longestTuple)).fill(item);
  // Each member of a tuple repeats the item's type, which nested lists would make very long.
  if (fixed.length === 0 || item.length > 500) {
    return open;
  }
  const isExact = least <= longestTuple && limits("max").includes(least);
  return `[${(isExact ? fixed : [...fixed, `...${open}`]).join(", ")}]`;
}

function narrowedObject(name: string, demands: Demand[]): string {
  const narrowings = demands.flatMap(({ path: [step, deeper], predicate }) =>
    typeof step === "object" && !deeper && predicate.kind === "object"
      ? `{ ${propertyName(step.field)}?: ${predicate.name} }`
      : [],
  );
  return narrowings.length === 0 ? name : `(${[name, ...narrowings].join(" & ")})`;
}
