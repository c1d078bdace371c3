import type { FieldType, FormatObject } from "../format/format.js";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { formatPointer } from "../json/pointer.js";
import type { Key, SourceFile } from "../json/read/source-file.js";
import { kindOf, type Typed, typeOfChild } from "./model.js";

/** A value together with its place. */
export interface Node<Value extends Json = Json> extends Typed {
  value: Value;
  file: SourceFile;
  /** Both are undefined for the outermost value of a file. */
  parent: Node | undefined;
  key: Key | undefined;
}

/** A node that is one of the format's objects: a method, a schema, a reference. */
export interface Part extends Node<JsonObject> {
  type: FieldType;
  kind: FormatObject;
}

export function isPart(node: Node | undefined): node is Part {
  return node?.kind !== undefined;
}

export function topOf(file: SourceFile): Node {
  return { value: file.value, file, parent: undefined, key: undefined, type: undefined, kind: undefined };
}

/** The same place, read as another type. */
export function readAs(node: Node, type: FieldType): Node {
  return { ...node, type, kind: kindOf(node.value, type, node.parent) };
}

function makeChild(parent: Node, key: Key, value: Json, type = typeOfChild(parent, key)): Node {
  return { value, file: parent.file, parent, key, type, kind: type && kindOf(value, type, parent) };
}

/** A member or an item. Only own keys count, so `constructor` is a name like any other. */
export function childOf(parent: Node | undefined, key: Key): Node | undefined {
  if (Array.isArray(parent?.value)) {
    const isIndex = typeof key === "number" || /^(0|[1-9]\d*)$/.test(key);
    const value = isIndex ? parent.value[Number(key)] : undefined;
    return value === undefined ? undefined : makeChild(parent, Number(key), value);
  }
  if (isJsonObject(parent?.value) && Object.hasOwn(parent.value, key)) {
    return makeChild(parent, String(key), parent.value[key] as Json);
  }
  return undefined;
}

export function descend(start: Node | undefined, path: readonly Key[]): Node | undefined {
  return path.reduce(childOf, start);
}

/** The members of an object; none for any other value. */
export function membersOf(parent: Node | undefined): Node[] {
  if (!isJsonObject(parent?.value)) {
    return [];
  }
  const object = parent.value;
  return Object.keys(object).map((key) => makeChild(parent, key, object[key] as Json));
}

/** A member that is a string. One of another type is the concern of the shape rules. */
export function stringAt(parent: Node | undefined, key: string): Node<string> | undefined {
  const child = childOf(parent, key);
  return typeof child?.value === "string" ? (child as Node<string>) : undefined;
}

/** Visits the parts at and below a node, in the order of the text. Returning false skips what a part holds. */
export function visitParts(node: Node, visit: (part: Part) => boolean): void {
  const { value, type } = node;
  if (type === undefined || type.kind === "any" || (node.kind !== undefined && !visit(node as Part))) {
    return;
  }
  if (Array.isArray(value)) {
    value.forEach((item, index) => {
      visitChild(node, index, item, visit);
    });
  } else if (node.kind !== undefined || isJsonObject(value)) {
    for (const key in value as JsonObject) {
      const member = (value as JsonObject)[key];
      if (typeof member === "object") {
        visitChild(node, key, member, visit);
      }
    }
  }
}

function visitChild(parent: Node, key: Key, value: Json, visit: (part: Part) => boolean): void {
  const type = typeof value === "object" ? typeOfChild(parent, key) : undefined;
  if (type !== undefined) {
    visitParts(makeChild(parent, key, value, type), visit);
  }
}

export function pathOf(node: Node): Key[] {
  const path: Key[] = [];
  for (let step: Node | undefined = node; step?.key !== undefined; step = step.parent) {
    path.push(step.key);
  }
  return path.reverse();
}

export function pointerOf(node: Node): string {
  return formatPointer(pathOf(node));
}
