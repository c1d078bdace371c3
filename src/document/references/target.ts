import type { FormatObject } from "../../format/format.js";
import { isJsonObject, type JsonObject } from "../../json/json.js";
import { parsePointer } from "../../json/pointer.js";
import { list, quote, withArticle } from "../../text/words.js";
import { fieldOf, objectOfKind, standsFor, typeFor, typeOfField } from "../model.js";
import { childOf, isPart, type Node, type Part, pointerOf, readAs } from "../node.js";
import { strayFor } from "../stray-keys.js";
import type { Suggester } from "../suggester.js";
import { describeType, describeValue } from "../words.js";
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
  /** For "dead", a closing sentence on the likely cure, with its leading space. */
  hint?: string;
  /** For "dead", the object whose own fault blocks the way, and can do so for many references. */
  blockedBy?: JsonObject;
  /** For "kind", what is there. */
  found?: Node;
  /** For "unread", the name of that document. */
  document?: string;
}

export type Resolution = Node | Unresolved;

export function isUnresolved(resolution: Resolution): resolution is Unresolved {
  return "cause" in resolution;
}

/** `where` is what a message calls the resource. */
export function followPointer(
  resource: Node,
  pointer: string,
  where: string,
  suggester: Suggester,
): Resolution {
  let node = resource;
  for (const token of parsePointer(pointer)) {
    const child = childOf(node, token);
    if (child === undefined) {
      const passed = pointerOf(node).slice(pointerOf(resource).length);
      const why = `${passed === "" ? where : quote(passed)} has no ${quote(token)}.`;
      const isUnderId = passed === "" && node.parent && idOf(node);
      return { cause: "dead", why, ...(isUnderId ? { hint: idHint } : adviceAt(node, token, suggester)) };
    }
    node = child;
  }
  return node;
}

const idHint =
  " Inside a schema with an `$id`, `#` means that schema. Remove the `$id` to point into the document.";

function adviceAt(node: Node, token: string, suggester: Suggester): Pick<Unresolved, "hint" | "blockedBy"> {
  const { value } = node;
  if (!isJsonObject(value) || suggester.isSpent) {
    return {};
  }
  if (Object.hasOwn(value, "$ref")) {
    const blockedBy = node.type?.kind === "map" ? value : undefined;
    return { hint: " A pointer does not pass through a `$ref`.", blockedBy };
  }
  const misspelt = isPart(node) && fieldOf(node.kind, token) && strayFor(node, token);
  if (misspelt) {
    return { hint: ` Rename its ${quote(misspelt.node.key ?? "")} to ${quote(token)}.`, blockedBy: value };
  }
  const keys = Object.keys(value);
  const suggestion = suggester.suggest(token, new Set(keys));
  const isUnescaped = keys.some((key) => key.startsWith(`${token}/`));
  return { hint: isUnescaped ? " Write a `/` inside a name as `~1`." : suggestion };
}

/** The target, read as what the place of the reference calls for, or why it cannot be that. */
export function asTargetOf(reference: Part, target: Node): Resolution {
  const wanted = standsFor(reference.type);
  const placed = target.type ? standsFor(target.type) : [];
  if (wanted.length === 0 || (placed.some((kind) => wanted.includes(kind)) && !Array.isArray(target.value))) {
    return target;
  }
  const found = mismatch(target, wanted);
  if (found !== undefined) {
    const titles = wanted.map(({ title }) => withArticle(title));
    const why = `it leads to ${found}, and its place calls for ${list(titles, "or")}.`;
    return { cause: "kind", why, found: target };
  }
  const objects = reference.kind.kind === "schema" ? wanted : [...wanted, objectOfKind("reference")];
  return readAs(target, { kind: "union", options: objects.map(typeFor) });
}

/**
 * What the target is, if it is not what is wanted. One that is filed as something else has to fit exactly.
 * Where its place says nothing, a likeness will do, and the shape rules report what it lacks.
 */
function mismatch({ value, type }: Node, wanted: readonly FormatObject[]): string | undefined {
  const isFiled = type !== undefined && type.kind !== "any";
  if (!isJsonObject(value)) {
    const isSchema = typeof value === "boolean" && !isFiled && wanted.some(({ kind }) => kind === "schema");
    return isSchema ? undefined : describeValue(value);
  }
  if (isFiled) {
    const [filedAs] = standsFor(type);
    const fits = wanted.some((kind) => fitsExactly(value, kind));
    return fits ? undefined : describeType(filedAs ? typeFor(filedAs) : type);
  }
  const fits = Object.hasOwn(value, "$ref") || wanted.some((kind) => resembles(value, kind));
  return fits ? undefined : "an object of another kind";
}

function requiredNames({ fields }: FormatObject): string[] {
  return fields.filter(({ presence }) => presence === "required").map(({ name }) => name);
}

function fitsExactly(value: JsonObject, kind: FormatObject): boolean {
  return (
    kind.kind === "fields" &&
    requiredNames(kind).every((name) => Object.hasOwn(value, name)) &&
    Object.keys(value).every((key) => typeOfField(kind, key))
  );
}

function resembles(value: JsonObject, kind: FormatObject): boolean {
  const required = requiredNames(kind);
  return required.length === 0 || required.some((name) => Object.hasOwn(value, name));
}
