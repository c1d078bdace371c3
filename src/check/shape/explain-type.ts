import { fieldOf, objectsOf } from "../../document/model.js";
import type { Node } from "../../document/node.js";
import { pathOf } from "../../document/node.js";
import { describeType, describeValue } from "../../document/words.js";
import type { FieldType } from "../../format/format.js";
import { optionsOf } from "../../format/type-options.js";
import { isContainer } from "../../json/json.js";
import { isReference } from "../../json-schema/references.js";
import { closest } from "../../text/closest.js";
import { didYouMean, quote } from "../../text/words.js";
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

function hintFor(node: Node, type: FieldType): string {
  const { value, key, parent } = node;
  if (key === "$ref" && parent?.type?.kind === "map" && typeof value === "string") {
    return ` A reference stands for a whole schema, not for its ${quote(parent.key ?? "")}.`;
  }
  if (typeof value === "string") {
    return hintForString(value, type);
  }
  if (value === null) {
    return hintForNull(node, type);
  }
  if (key === "required" && parent?.key === "properties" && Array.isArray(value)) {
    return " The list of required properties goes beside `properties`, not inside.";
  }
  if (type.kind === "array" && isReference(value)) {
    return " A list cannot be a reference as a whole.";
  }
  const wantsString = type.kind === "primitive" && type.name === "string";
  return wantsString && !isContainer(value) ? " Put it in quotes." : "";
}

function hintForNull(node: Node, type: FieldType): string {
  const field = node.parent?.kind && fieldOf(node.parent.kind, node.key);
  if (field && field.presence !== "required") {
    return " Leave the field out instead.";
  }
  return field && type.kind === "array" ? " If there are none, write `[]`." : commentHint(node);
}

/** For `$ref: #/a`, which YAML reads as no value and a comment. */
export function commentHint(node: Node): string {
  const { key, value, file } = node;
  if (key !== "$ref" || value !== null || file.notation !== "yaml") {
    return "";
  }
  const start = file.locate([pathOf(node)])[0]?.key;
  const isSwallowed = /^\S+\s+#/.test(file.text.slice(start));
  return isSwallowed ? " In YAML, `#` starts a comment: put the reference in quotes." : "";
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
