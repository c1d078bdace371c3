import { objectNamed, objectsOf } from "../../document/model.js";
import { describeType } from "../../document/words.js";
import type { FieldType, FormatField, FormatObject } from "../../format/format.js";
import { optionsOf } from "../../format/type-options.js";
import { isJsonObject, type Json } from "../../json/json.js";
import { quote, withArticle } from "../../text/words.js";
import type { ConformanceCase } from "../case.js";
import { embed } from "./embed.js";
import {
  fill,
  isDiscouraged,
  itemTypeOf,
  sampleField,
  sampleItem,
  sampleWith,
  wrongValue,
} from "./samples.js";

/** One thing that a row's field can be. */
interface Variant {
  /** Completes "The `name` of a Tag Object …". */
  is: string;
  /** Undefined leaves the field out. */
  value: Json | undefined;
  verdict: "valid" | "warns" | "invalid";
  /** By default, the row's. */
  requirement?: string;
}

const whenAbsent = {
  required: "invalid",
  recommended: "warns",
  optional: "valid",
  discouraged: "valid",
} as const;

/** The cases for one row of a table: its type and its mark. */
export function fieldCases(object: FormatObject, field: FormatField): ConformanceCase[] {
  const variants = [
    ...presenceVariants(object, field),
    ...typeVariants(field, field.type, (value) => value),
    ...referenceVariants(field),
    ...narrowingVariants(field),
  ];
  return variants.map(({ is, value, verdict, requirement }) => ({
    requirement: requirement ?? field.anchor,
    description: `The ${quote(field.name)} of ${withArticle(object.title)} ${is}.`,
    expected: verdict === "invalid" ? "invalid" : "valid",
    ...(verdict === "warns" && { warns: true }),
    document: embed(object, sampleWith(object, field, value)),
  }));
}

function* presenceVariants(object: FormatObject, field: FormatField): Iterable<Variant> {
  const verdict = isDiscouraged(field) ? "warns" : "valid";
  yield { is: "is given", value: sampleField(object, field), verdict };
  // A deprecated field meets its row only by being absent.
  if (field.presence !== "optional" || isDiscouraged(field)) {
    yield { is: "is absent", value: undefined, verdict: whenAbsent[field.presence] };
  }
  for (const option of optionsOf(itemTypeOf(field.type)).slice(1)) {
    if (option.kind !== "object" || objectNamed(option.name).kind !== "reference") {
      yield { is: `holds ${describeType(option)}`, value: fill(field, sampleItem(field, option)), verdict };
    }
  }
}

/** A wrong value for the field, then for what each of its arrays and maps holds. */
function* typeVariants(field: FormatField, type: FieldType, wrap: (value: Json) => Json): Iterable<Variant> {
  const verb = type === field.type ? "is" : "holds a value that is";
  const wrong = wrongValue(type);
  if (wrong !== undefined) {
    yield { is: `${verb} not ${describeType(type)}`, value: wrap(wrong), verdict: "invalid" };
  }
  if (optionsOf(type).every((option) => option.kind === "literal" && typeof option.value === "string")) {
    yield { is: `${verb} a string that the row does not list`, value: wrap("unlisted"), verdict: "invalid" };
  }
  for (const option of optionsOf(type)) {
    if (option.kind === "array") {
      yield* typeVariants(field, option.items, (value) => wrap([value]));
    } else if (option.kind === "map") {
      const outer: FieldType = { kind: "map", values: { kind: "any" } };
      yield* typeVariants(field, option.values, (value) => wrap(fill(field, value, outer)));
    }
  }
}

function* referenceVariants(field: FormatField): Iterable<Variant> {
  const type = itemTypeOf(field.type);
  const [reference] = objectsOf(type).find(({ kind }) => kind === "reference")?.fields ?? [];
  const sample = sampleItem(field, type);
  if (reference && isJsonObject(sample)) {
    const value = fill(field, { ...sample, [reference.name]: 7 });
    const is = `has a ${quote(reference.name)} that is not a string`;
    yield { is, value, verdict: "invalid", requirement: reference.anchor };
  }
}

function* narrowingVariants(field: FormatField): Iterable<Variant> {
  const sample = sampleItem(field, itemTypeOf(field.type));
  if (!field.narrows || !isJsonObject(sample)) {
    return;
  }
  const { field: narrowed, type } = field.narrows;
  const is = `has a ${quote(narrowed)} that is not ${describeType(type)}`;
  yield { is, value: fill(field, { ...sample, [narrowed]: 7 }), verdict: "invalid" };
  const other = objectsOf(itemTypeOf(field.type))[0]?.fields.find((inner) => inner.type.kind === "primitive");
  if (other) {
    const value = fill(field, { ...sample, [other.name]: [] });
    yield {
      is: `has a ${quote(other.name)} of the wrong type`,
      value,
      verdict: "invalid",
      requirement: other.anchor,
    };
  }
}
