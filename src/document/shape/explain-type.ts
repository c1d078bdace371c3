import type { FieldType } from "../../spec/format.js";
import { closest } from "../../text/closest.js";
import { didYouMean, quote } from "../../text/words.js";
import { fieldOf, objectsOf, optionsOf } from "../model.js";
import type { Node } from "../node.js";
import { describeType, describeValue } from "../words.js";
import { typeNames } from "./type-names.js";

/** "`params`", "Each item of `params`". */
export function subjectOf({ key, parent }: Node): string {
  return typeof key === "number" ? `Each item of ${quote(parent?.key ?? "")}` : quote(key ?? "");
}

/** For a value that is not of the type that its place calls for. */
export function explainType(node: Node): string {
  const type = node.type ?? { kind: "any" };
  return `${subjectOf(node)} must be ${describeType(type)}, not ${describeValue(node.value)}.${hintFor(node, type)}`;
}

function hintFor({ value, parent, key }: Node, type: FieldType): string {
  if (typeof value === "string") {
    return hintForString(value, type);
  }
  if (value === null) {
    const field = parent?.kind && fieldOf(parent.kind, key);
    return field && field.presence !== "required" ? " Leave the field out instead." : "";
  }
  const wantsString = type.kind === "primitive" && type.name === "string";
  return wantsString && typeof value !== "object" ? " Put it in quotes." : "";
}

function hintForString(value: string, type: FieldType): string {
  if (type.kind === "primitive") {
    const unquoted = type.name === "boolean" ? /^(true|false)$/ : /^-?\d+$/;
    return unquoted.test(value) ? " Remove the quotes." : "";
  }
  const objects = objectsOf(type);
  if (objects.some(({ kind }) => kind !== "fields") && value.startsWith("#/")) {
    return didYouMean(JSON.stringify({ $ref: value }));
  }
  if (objects.some(({ kind }) => kind === "schema") && typeNames.includes(value)) {
    return didYouMean(JSON.stringify({ type: value }));
  }
  if (objects[0]?.fields.every(({ name, presence }) => (name === "name") === (presence === "required"))) {
    return didYouMean(JSON.stringify({ name: value }));
  }
  const literals = optionsOf(type).flatMap((option) =>
    option.kind === "literal" ? [String(option.value)] : [],
  );
  return didYouMean(closest(value, literals));
}
