import { type Node, parseTree } from "jsonc-parser";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";

export type Params = Json[] | JsonObject | undefined;

/** An `id` is JSON text, ready for the reply. A notification has none. */
export type Request = { id?: string; method: string; params: Params } | { id: string; invalid: string };

/** The requests of one message. Throws when it is not JSON in UTF-8. */
export function parseMessage(bytes: Uint8Array): Request | Request[] {
  const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  const message: Json = JSON.parse(text);
  const entries = Array.isArray(message) ? message : [message];
  const writtenIds = entries.some(hasInexactId) ? idsAsWritten(text) : [];
  if (Array.isArray(message)) {
    return message.map((entry, index) => readRequest(entry, writtenIds[index]));
  }
  return readRequest(message, writtenIds[0]);
}

function readRequest(entry: Json, writtenId: string | undefined): Request {
  if (!isJsonObject(entry)) {
    return { id: "null", invalid: "A request has to be an object." };
  }
  const { jsonrpc, method, params } = entry;
  if (typeof entry.id === "boolean" || (typeof entry.id === "object" && entry.id !== null)) {
    return { id: "null", invalid: '"id" has to be a string, a number or null.' };
  }
  const id = entry.id === undefined ? undefined : (writtenId ?? JSON.stringify(entry.id));
  if (jsonrpc !== "2.0") {
    return { id: id ?? "null", invalid: '"jsonrpc" has to be "2.0".' };
  }
  if (typeof method !== "string") {
    return { id: id ?? "null", invalid: '"method" has to be a string.' };
  }
  if (params !== undefined && !Array.isArray(params) && !isJsonObject(params)) {
    return { id: id ?? "null", invalid: '"params" has to be an array or an object.' };
  }
  return { id, method, params };
}

/** Clients in other languages use 64-bit ids, which `JSON.parse` rounds. */
function hasInexactId(entry: Json): boolean {
  return isJsonObject(entry) && typeof entry.id === "number" && !Number.isSafeInteger(entry.id);
}

function idsAsWritten(text: string): (string | undefined)[] {
  const root = parseTree(text);
  const entries = root?.type === "array" ? (root.children ?? []) : [root];
  return entries.map((entry) => {
    const id = entry?.children?.findLast(isIdProperty)?.children?.[1];
    return id && text.slice(id.offset, id.offset + id.length);
  });
}

function isIdProperty(node: Node): boolean {
  return node.type === "property" && node.children?.[0]?.value === "id";
}
