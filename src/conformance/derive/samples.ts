import { objectNamed, optionsOf } from "../../document/model.js";
import type { FieldType, FormatField, FormatObject } from "../../format/format.js";
import type { Json, JsonObject } from "../../json/json.js";
import { plainText, textMatching } from "./texts.js";

/** Values for the rows on which a sentence outside the table has a say, by the row's anchor. */
const chosenValues = new Map<string, Json>([
  ["openrpc-version", "1.4.0"],
  ["server-url", "https://example.org/rpc"],
]);

const primitives = { string: plainText, boolean: true, integer: 1, number: 1.5 };
const formatted = { uri: "https://example.org/", email: "help@example.org" };

/** The smallest object that draws no warning: it has the required and the recommended fields. */
export function sampleObject(object: FormatObject): JsonObject {
  const sample: JsonObject = {};
  for (const field of object.fields) {
    if (field.presence === "required" || field.presence === "recommended") {
      const canBeEmpty = field.type.kind === "array" && !field.nonEmpty;
      sample[field.name] = canBeEmpty ? [] : sampleField(field);
    }
  }
  return sample;
}

/** The sample object with one field set, or for undefined left out, and without what that field excludes. */
export function sampleWith(object: FormatObject, field: FormatField, value: Json | undefined): JsonObject {
  const clashes = (other: FormatField): boolean =>
    other.excludes === field.name || other.name === field.excludes;
  const dropped = value === undefined ? [field] : object.fields.filter(clashes);
  const entries = Object.entries({ ...sampleObject(object), [field.name]: value ?? null });
  return Object.fromEntries(entries.filter(([key]) => !dropped.some(({ name }) => name === key)));
}

export function sampleField(field: FormatField): Json {
  const chosen = chosenValues.get(field.anchor);
  if (chosen !== undefined) {
    return chosen;
  }
  return fill(field, sampleItem(field, itemTypeOf(field.type)));
}

/** A value for the innermost type of a field. */
export function sampleItem(field: FormatField, type: FieldType): Json {
  const value = sampleOfType(type);
  if (value === plainText && (field.pattern || field.format)) {
    return field.format ? formatted[field.format.name] : textMatching(field.pattern ?? "");
  }
  if (field.narrows && typeof value === "object") {
    return { ...value, [field.narrows.field]: sampleOfType(field.narrows.type) };
  }
  return value;
}

function sampleOfType(type: FieldType): Json {
  switch (type.kind) {
    case "any":
      return plainText;
    case "primitive":
      return primitives[type.name];
    case "literal":
      return type.value;
    case "object":
      return sampleObject(objectNamed(type.name));
    case "array":
      return [sampleOfType(type.items)];
    case "map":
      return { [plainText]: sampleOfType(type.values) };
    case "union":
      return sampleOfType(type.options[0] ?? { kind: "any" });
  }
}

/** What is left of a type inside its arrays and maps. */
export function itemTypeOf(type: FieldType): FieldType {
  if (type.kind === "array") {
    return itemTypeOf(type.items);
  }
  return type.kind === "map" ? itemTypeOf(type.values) : type;
}

/** Puts an item inside the arrays and maps of a field's type. */
export function fill(field: FormatField, item: Json, type: FieldType = field.type): Json {
  if (type.kind === "array") {
    return [fill(field, item, type.items)];
  }
  if (type.kind === "map") {
    return { [field.keys ? textMatching(field.keys.pattern) : plainText]: fill(field, item, type.values) };
  }
  return item;
}

/** A value that no option of the type takes. */
export function wrongValue(type: FieldType): Json | undefined {
  const options = optionsOf(type);
  if (options.some(({ kind }) => kind === "any")) {
    return undefined;
  }
  const names = options.map((option) => {
    if (option.kind === "literal") {
      return typeof option.value;
    }
    return option.kind === "primitive" ? option.name : option.kind;
  });
  if (!names.includes("number")) {
    return names.includes("integer") ? 1.5 : 7;
  }
  return names.includes("string") ? null : "seven";
}
