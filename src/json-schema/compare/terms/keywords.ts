import { isJsonObject, type Json, type JsonObject } from "../../../json/json.js";
import { compareNumbers, isInteger, isNumber } from "../../../json/numbers.js";
import { canonicalJson } from "../../../json/values.js";
import { isSchema, laterSubschemaKeywords } from "../../keywords.js";
import { subschemas } from "../../subschemas.js";
import { isTractable } from "./arithmetic.js";
import { type Kind, kindsOfType } from "./kind.js";
import type { TermTable } from "./table.js";
import type { Term } from "./term.js";

export interface Reading {
  table: TermTable;
  /** The term of a subschema that applies to an item, a property or a name. */
  inner(schema: Json): Term;
  /** The term of a subschema that applies to the same value. */
  beside(schema: Json): Term;
  opaque(text: string, reason: string): Term;
  /** Tells the document from the one that it is compared with. */
  id: number;
}

/** Gives undefined when the keyword's value is malformed. */
type KeywordReader = (value: Json, reading: Reading, schema: JsonObject) => Term[] | undefined;

const endless = Number.POSITIVE_INFINITY;
const formatsOfAnyValue = ["double", "password", "binary"];

/** Draft-07 ignores these, but their authors mean them to refuse values. */
const foreignKeywords = new Set([
  ...["prefixItems", "unevaluatedItems", "unevaluatedProperties", "minContains", "maxContains"],
  ...["dependentRequired", "dependentSchemas", "$dynamicRef", "$recursiveRef"],
  ...["formatMinimum", "formatMaximum", "formatExclusiveMinimum", "formatExclusiveMaximum"],
]);

const readers: Record<string, KeywordReader> = {
  type: readType,
  const: (value, { table }) => [table.ofValues([value])],
  enum: (value, { table }) => (Array.isArray(value) ? [table.ofValues(value)] : undefined),
  minimum: bound("min", false),
  maximum: bound("max", false),
  exclusiveMinimum: bound("min", true),
  exclusiveMaximum: bound("max", true),
  multipleOf: (step, { table }) =>
    isNumber(step) && compareNumbers(step, 0) > 0 ? [table.make({ op: "multiple", step })] : undefined,
  minLength: size("string", "min"),
  maxLength: size("string", "max"),
  pattern: (source, { table }) =>
    typeof source === "string" ? [table.make({ op: "pattern", source })] : undefined,
  format: readFormat,
  minItems: size("array", "min"),
  maxItems: size("array", "max"),
  uniqueItems: (value, { table }) => (value === true ? [table.make({ op: "unique" })] : []),
  items: readItems,
  contains: readContains,
  minProperties: size("object", "min"),
  maxProperties: size("object", "max"),
  required: (names, { table }) => (isNameList(names) ? requireAll(names, table) : undefined),
  properties: eachEntry((name, schema, reading) => reading.table.property(name, reading.inner(schema))),
  patternProperties: eachEntry((source, schema, reading) => {
    const names = reading.table.make({ op: "pattern", source });
    return reading.table.make({ op: "members", keyword: "patternProperties" }, [
      names,
      reading.inner(schema),
    ]);
  }),
  additionalProperties: readAdditionalProperties,
  propertyNames: (schema, reading) => {
    const parts = [reading.table.not(reading.inner(schema)), reading.table.nothing()];
    return [reading.table.make({ op: "members", keyword: "propertyNames" }, parts)];
  },
  dependencies: eachEntry(readDependency),
  allOf: (list, reading) => (Array.isArray(list) ? list.map((schema) => reading.beside(schema)) : undefined),
  anyOf: union("any", "anyOf"),
  oneOf: union("one", "oneOf"),
  not: (schema, reading) => [reading.table.not(reading.beside(schema))],
  if: readCondition,
};

/** The terms that a value has to pass, all of them, to fit a schema that is no reference. */
export function readKeywords(schema: JsonObject, reading: Reading): Term[] {
  const terms: Term[] = [];
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword] as Json;
    if (Object.hasOwn(readers, keyword)) {
      for (const term of readers[keyword]?.(value, reading, schema) ?? [
        readMalformed(keyword, value, reading),
      ]) {
        terms.push(term);
      }
    } else if (foreignKeywords.has(keyword)) {
      terms.push(readForeign(keyword, schema, reading));
    }
  }
  return schema.nullable === true ? [orMaybeNull(terms, reading)] : terms;
}

/** Some tools let `nullable` allow null, and others do not. */
function orMaybeNull(terms: Term[], reading: Reading): Term {
  const { table } = reading;
  const doubt = reading.opaque("nullable", 'the keyword "nullable" is not part of draft-07');
  const branches = [terms, [table.ofKinds("null"), doubt]].map((parts) => table.make({ op: "all" }, parts));
  return table.make({ op: "any" }, branches);
}

function readMalformed(keyword: string, value: Json, { table }: Reading): Term {
  const text = `${keyword} ${canonicalJson(value)}`;
  return table.make({ op: "opaque", text, reason: `the keyword "${keyword}" is malformed`, ignored: true });
}

/** The schemas that it holds are its parts, so that two are the same exactly when those mean the same. */
function readForeign(keyword: string, holder: JsonObject, reading: Reading): Term {
  const value = holder[keyword] as Json;
  const inside = subschemas({ [keyword]: value }, laterSubschemaKeywords);
  const written = canonicalJson(inside.length > 0 ? inside.map(({ path }) => path) : value);
  // These references are not followed, so the same one can lead to different schemas in two documents.
  const isReference = keyword === "$dynamicRef" || keyword === "$recursiveRef";
  const context = keyword.startsWith("unevaluated") ? evaluatedBy(holder) : { names: "", schemas: [] };
  const text = `${keyword} ${written} ${context.names} ${isReference ? reading.id : ""}`;
  const reason = `the keyword "${keyword}" is not part of draft-07`;
  const parts = [...inside.map(({ schema }) => schema), ...context.schemas].map((schema) =>
    reading.inner(schema),
  );
  return reading.table.make({ op: "opaque", text, reason, ignored: true }, parts);
}

/** `unevaluatedProperties` and `unevaluatedItems` apply to whatever the keywords beside them do not name. */
function evaluatedBy(holder: JsonObject): { names: string; schemas: Json[] } {
  const { properties, patternProperties, prefixItems, items, allOf, anyOf, oneOf } = holder;
  const keys = [properties, patternProperties].map((map) =>
    isJsonObject(map) ? Object.keys(map).sort() : [],
  );
  const lengths = [prefixItems, items].map((list) =>
    Array.isArray(list) ? list.length : list !== undefined,
  );
  const schemas = [allOf, anyOf, oneOf, holder.if, holder.then, holder.else].flat().filter(isJsonObject);
  return { names: canonicalJson([keys, lengths]), schemas };
}

function readType(value: Json, reading: Reading): Term[] {
  const lists = Array.isArray(value) ? value.map(kindsOfType) : [kindsOfType(value)];
  if (lists.length === 0 || lists.some((list) => list.length === 0)) {
    return [reading.opaque(`type ${canonicalJson(value)}`, 'the keyword "type" is malformed')];
  }
  return [reading.table.ofKinds(...([] as Kind[]).concat(...lists))];
}

function bound(end: "min" | "max", exclusive: boolean): KeywordReader {
  return (limit, { table }) =>
    isNumber(limit) ? [table.make({ op: "bound", end, limit, exclusive })] : undefined;
}

function size(of: "string" | "array" | "object", end: "min" | "max"): KeywordReader {
  return (limit, { table }) =>
    isNumber(limit) && isInteger(limit) && isTractable(limit)
      ? [table.make({ op: "size", of, end, limit })]
      : undefined;
}

function readFormat(name: Json, { table }: Reading): Term[] | undefined {
  if (typeof name !== "string") {
    return undefined;
  }
  return formatsOfAnyValue.includes(name) ? [] : [table.make({ op: "format", name })];
}

function readItems(items: Json, reading: Reading, { additionalItems }: JsonObject): Term[] {
  const range = (from: number, to: number, schema: Json): Term =>
    reading.table.make({ op: "items", from, to }, [reading.inner(schema)]);
  if (!Array.isArray(items)) {
    return [range(0, endless, items)];
  }
  const rest = additionalItems === undefined ? [] : [range(items.length, endless, additionalItems)];
  return [...items.map((schema, index) => range(index, index + 1, schema)), ...rest];
}

/** It is no array, or not all of its items fail the schema. */
function readContains(schema: Json, reading: Reading): Term[] {
  const { table } = reading;
  const allFail = table.make({ op: "items", from: 0, to: endless }, [reading.inner({ not: schema })]);
  return [
    table.make({ op: "any", keyword: "contains" }, [table.not(table.ofKinds("array")), table.not(allFail)]),
  ];
}

function readAdditionalProperties(schema: Json, reading: Reading, holder: JsonObject): Term[] {
  const { table } = reading;
  const keysOf = (map: Json | undefined): string[] => (isJsonObject(map) ? Object.keys(map) : []);
  const patterns = keysOf(holder.patternProperties).map((source) => table.make({ op: "pattern", source }));
  const listed = table.make({ op: "any" }, [table.ofValues(keysOf(holder.properties)), ...patterns]);
  const parts = [table.not(listed), reading.inner(schema)];
  return [table.make({ op: "members", keyword: "additionalProperties" }, parts)];
}

/** It is no object, or lacks the property, or has what the property depends on. */
function readDependency(name: string, needs: Json, reading: Reading): Term {
  const { table } = reading;
  const met = isNameList(needs) ? table.make({ op: "all" }, requireAll(needs, table)) : reading.beside(needs);
  const unaffected = [table.not(table.ofKinds("object")), table.not(table.make({ op: "required", name }))];
  return table.make({ op: "any", keyword: "dependencies" }, [...unaffected, met]);
}

function readCondition(schema: Json, reading: Reading, holder: JsonObject): Term[] {
  const { table } = reading;
  const condition = reading.beside(schema);
  const outcomes = [
    [condition, holder.then],
    [table.not(condition), holder.else],
  ] as const;
  const cases = outcomes.map(([when, then]) =>
    table.make({ op: "all" }, isSchema(then) ? [when, reading.beside(then)] : [when]),
  );
  return [table.make({ op: "any", keyword: "if" }, cases)];
}

function union(op: "any" | "one", keyword: string): KeywordReader {
  return (list, reading) => {
    const branches = Array.isArray(list) ? list.map((schema) => reading.beside(schema)) : undefined;
    return branches && [reading.table.make({ op, keyword }, branches)];
  };
}

function eachEntry(read: (key: string, value: Json, reading: Reading) => Term): KeywordReader {
  return (map, reading) =>
    isJsonObject(map) ? Object.entries(map).map(([key, value]) => read(key, value, reading)) : undefined;
}

function isNameList(value: Json): value is string[] {
  return Array.isArray(value) && value.every((name) => typeof name === "string");
}

function requireAll(names: readonly string[], table: TermTable): Term[] {
  return names.map((name) => table.make({ op: "required", name }));
}
