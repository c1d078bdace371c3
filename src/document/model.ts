import generated from "../../schema/objects.json" with { type: "json" };
import type { FieldType, Format, FormatField, FormatObject, PatternedField } from "../format/format.js";
import { optionsOf } from "../format/type-options.js";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import type { Key } from "../json/read/source-file.js";
import { annotationKeywords, constraintKeywords, subschemaKeywords } from "../json-schema/keywords.js";
import { compilePattern } from "../json-schema/pattern/pattern.js";

/** The field tables of the specification. */
export const format = generated as Format;

/** How a value is read. */
export interface Typed {
  /** What its place calls for. Undefined where the format says nothing. */
  type: FieldType | undefined;
  /** The object of the format that the value is read as, if it is one. */
  kind: FormatObject | undefined;
}

interface Index {
  objects: Map<string, FormatObject>;
  fields: Map<FormatObject, Map<string, FormatField>>;
  keywords: Map<string, FieldType>;
  admitted: WeakMap<FieldType, { all: FormatObject[]; written: FormatObject[] }>;
}

let index: Index | undefined;

function indexed(): Index {
  index ??= {
    objects: new Map(format.objects.map((object) => [object.name, object])),
    fields: new Map(
      format.objects.map((object) => [object, new Map(object.fields.map((field) => [field.name, field]))]),
    ),
    keywords: keywordTypes(),
    admitted: new WeakMap(),
  };
  return index;
}

/** The places of subschemas, in the terms of the field tables, so that one walk serves both. */
function keywordTypes(): Map<string, FieldType> {
  const schema = typeFor(objectOfKind("schema"));
  const list: FieldType = { kind: "array", items: schema };
  const types = {
    one: schema,
    list,
    "one-or-list": { kind: "union", options: [schema, list] },
    map: { kind: "map", values: schema },
  } satisfies Record<string, FieldType>;
  // What an unknown keyword such as `$defs` holds is judged only where a reference reaches it.
  const draft07 = [...subschemaKeywords].filter(([keyword]) => isDraft07Keyword(keyword));
  return new Map(draft07.map(([keyword, layout]) => [keyword, types[layout]]));
}

function isDraft07Keyword(key: string): boolean {
  return constraintKeywords.has(key) || annotationKeywords.has(key);
}

export function rootObject(): FormatObject {
  return objectOfKind("fields");
}

/** The first object of a kind. There is one Schema Object and one Reference Object. */
export function objectOfKind(kind: FormatObject["kind"]): FormatObject {
  return known(
    format.objects.find((object) => object.kind === kind),
    kind,
  );
}

export function objectNamed(name: string): FormatObject {
  return known(indexed().objects.get(name), name);
}

function known(object: FormatObject | undefined, wanted: string): FormatObject {
  if (object === undefined) {
    throw new Error(`schema/objects.json has no "${wanted}" object.`);
  }
  return object;
}

export function typeFor({ name }: FormatObject): FieldType {
  return { kind: "object", name };
}

export function fieldOf(object: FormatObject, key: Key | undefined): FormatField | undefined {
  return indexed().fields.get(object)?.get(String(key));
}

/** Undefined for a key that the object's table does not know. */
export function typeOfField(object: FormatObject, key: string): FieldType | undefined {
  return (fieldOf(object, key) ?? patternedFieldOf(object, key))?.type;
}

function patternedFieldOf({ patternedFields }: FormatObject, key: string): PatternedField | undefined {
  return patternedFields.find(({ pattern }) => compilePattern(pattern)?.expression.test(key));
}

/** The objects that a type admits, the Reference Object among them. */
export function objectsOf(type: FieldType): readonly FormatObject[] {
  return admittedBy(type).all;
}

/** The objects that a type admits, apart from the Reference Object: what a reference there can stand for. */
export function standsFor(type: FieldType): readonly FormatObject[] {
  return admittedBy(type).written;
}

function admittedBy(type: FieldType): { all: FormatObject[]; written: FormatObject[] } {
  const { admitted } = indexed();
  let objects = admitted.get(type);
  if (objects === undefined) {
    const all = optionsOf(type).flatMap((option) =>
      option.kind === "object" ? [objectNamed(option.name)] : [],
    );
    objects = { all, written: all.filter(({ kind }) => kind !== "reference") };
    admitted.set(type, objects);
  }
  return objects;
}

export function typeOfChild({ kind, type }: Typed, key: Key): FieldType | undefined {
  if (kind?.kind === "schema") {
    return indexed().keywords.get(String(key));
  }
  if (kind) {
    return typeOfField(kind, String(key));
  }
  return type && typeOfContent(type, key);
}

function typeOfContent(type: FieldType, key: Key): FieldType | undefined {
  if (type.kind === "union") {
    return type.options.map((option) => typeOfContent(option, key)).find(Boolean);
  }
  if (typeof key === "number") {
    return type.kind === "array" ? type.items : undefined;
  }
  return type.kind === "map" ? type.values : undefined;
}

/** Decides which branch of a union a value means, so that no other branch is ever held against it. */
export function kindOf(value: Json, type: FieldType, parent: Typed | undefined): FormatObject | undefined {
  if (!isJsonObject(value)) {
    return undefined;
  }
  const { all, written } = admittedBy(type);
  if (value.$ref !== undefined && admitsReference(all, parent)) {
    return objectOfKind("reference");
  }
  return written.length > 1 ? bestFit(value, written) : (written[0] ?? all[0]);
}

function admitsReference(objects: readonly FormatObject[], parent: Typed | undefined): boolean {
  return objects.some((object) => readsRefAsReference(object, parent));
}

/** Even where no reference is allowed, `$ref` shows that one was meant, unless it passes as an unknown key. */
function readsRefAsReference(object: FormatObject, parent: Typed | undefined): boolean {
  if (object.kind !== "fields") {
    return object.kind === "reference";
  }
  return object !== rootObject() && (!object.open || parent?.type?.kind === "map");
}

function bestFit(value: JsonObject, objects: readonly FormatObject[]): FormatObject | undefined {
  const fit = ({ fields }: FormatObject): number =>
    fields.filter(({ name }) => Object.hasOwn(value, name)).length;
  return objects.toSorted((left, right) => fit(right) - fit(left))[0];
}

export function allFields(): FormatField[] {
  return format.objects.flatMap(({ fields }) => fields);
}

/** The anchors of the rows that a rule enforces. */
export function anchorsWhere(isEnforced: (field: FormatField) => unknown): string[] {
  return allFields().flatMap((field) => (isEnforced(field) ? [field.anchor] : []));
}
