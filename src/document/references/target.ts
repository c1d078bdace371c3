import { isJsonObject } from "../../json-schema/json.js";
import type { FieldType, FormatObject } from "../../spec/format.js";
import { closest } from "../../text/closest.js";
import { objectOfKind, objectsOf, typeFor } from "../model.js";
import { childOf, type Node, type Part, parsePointer, pointerOf, readAs } from "../node.js";
import { describeType, describeValue, didYouMean, list, quote, withArticle } from "../words.js";
import { idOf } from "./address.js";

export interface Unresolved {
  /**
   * - dead: nothing is there.
   * - kind: something of another kind is there.
   * - unread: it lies in a document that was not fetched or read.
   * - unparsed: it lies in a file with a syntax fault.
   */
  cause: "dead" | "kind" | "unread" | "unparsed";
  /** One or more whole sentences. */
  why: string;
  /** For "unread", the name of that document. */
  document?: string;
}

export type Resolution = Node | Unresolved;

export function isUnresolved(resolution: Resolution): resolution is Unresolved {
  return "cause" in resolution;
}

/** `where` names the resource; `suggest` is off when so many references are dead that it would be slow. */
export function followPointer(resource: Node, pointer: string, where: string, suggest: boolean): Resolution {
  let node = resource;
  for (const token of parsePointer(pointer)) {
    const child = childOf(node, token);
    if (child === undefined) {
      const passed = pointerOf(node).slice(pointerOf(resource).length);
      const holder = passed === "" ? where : quote(passed);
      const hint = suggest ? hintAt(node, token, node === resource) : "";
      return { cause: "dead", why: `${holder} has no ${quote(token)}.${hint}` };
    }
    node = child;
  }
  return node;
}

function hintAt(node: Node, token: string, isResource: boolean): string {
  if (!isJsonObject(node.value)) {
    return "";
  }
  if (isResource && node.parent && idOf(node) !== undefined) {
    return " Inside a schema with an `$id`, `#` means that schema. Remove the `$id` to point into the document.";
  }
  if (Object.hasOwn(node.value, "$ref")) {
    return " A pointer does not pass through a `$ref`.";
  }
  const keys = Object.keys(node.value);
  if (keys.some((key) => key.startsWith(`${token}/`))) {
    return " Write a `/` inside a name as `~1`.";
  }
  return didYouMean(closest(token, keys));
}

/** The target, read as what the place of the reference calls for, or why it cannot be that. */
export function asTargetOf(reference: Part, target: Node): Resolution {
  const wanted = standsFor(reference.type);
  const found = mismatch(target, wanted);
  if (found !== undefined) {
    const titles = list(
      wanted.map(({ title }) => withArticle(title)),
      "or",
    );
    return { cause: "kind", why: `it leads to ${found}, and its place calls for ${titles}.` };
  }
  if (hasPlace(target)) {
    return target;
  }
  const objects = reference.kind.kind === "schema" ? wanted : [...wanted, objectOfKind("reference")];
  return readAs(target, { kind: "union", options: objects.map(typeFor) });
}

function standsFor(type: FieldType): FormatObject[] {
  return objectsOf(type).filter(({ kind }) => kind !== "reference");
}

/** In an OpenRPC document, the place of a value says what it is. Elsewhere only the reference does. */
function hasPlace(node: Node): node is Node & { type: FieldType } {
  return node.type !== undefined && node.type.kind !== "any";
}

function mismatch(target: Node, wanted: FormatObject[]): string | undefined {
  const { value } = target;
  if (wanted.length === 0) {
    return undefined;
  }
  if (hasPlace(target)) {
    const placed = standsFor(target.type);
    if (placed.some((object) => wanted.includes(object)) && !Array.isArray(value)) {
      return undefined;
    }
    return Array.isArray(value) ? "an array" : describeType(placed[0] ? typeFor(placed[0]) : target.type);
  }
  if (!isJsonObject(value)) {
    const isSchema = typeof value === "boolean" && wanted.some(({ kind }) => kind === "schema");
    return isSchema ? undefined : describeValue(value);
  }
  const couldBe = ({ fields }: FormatObject): boolean => {
    const required = fields.filter(({ presence }) => presence === "required");
    return required.length === 0 || required.some(({ name }) => Object.hasOwn(value, name));
  };
  return Object.hasOwn(value, "$ref") || wanted.some(couldBe) ? undefined : "an object of another kind";
}
