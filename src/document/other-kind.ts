import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { describeValue } from "./words.js";

/** Each kind of file that gets mistaken for a document, with sets of keys that give it away. */
const otherKinds: [description: string, ...signs: string[][]][] = [
  ["an OpenAPI description", ["openapi"]],
  ["a Swagger (OpenAPI 2) description", ["swagger"]],
  ["an AsyncAPI description", ["asyncapi"]],
  ["a JSON-RPC error reply", ["jsonrpc", "error"]],
  ["a JSON-RPC request", ["jsonrpc", "method"]],
  ["a Postman collection", ["info", "item"]],
  ["an npm package manifest", ["name", "version", "dependencies"], ["name", "version", "scripts"]],
  ["a single Method Object", ["name", "params"]],
  [
    "a bare JSON Schema",
    ["type"],
    ["properties"],
    ["definitions"],
    ["$defs"],
    ["oneOf"],
    ["anyOf"],
    ["allOf"],
  ],
];

/** Says what a value seems to be, when it is plainly not an attempt at an OpenRPC document. */
export function describeOtherKind(value: Json): string | undefined {
  if (typeof value === "string" && /^\s*\{\s*"/.test(value)) {
    return "This is a JSON string that holds JSON: the document seems to have been serialised twice.";
  }
  if (!isJsonObject(value)) {
    return `An OpenRPC document is a JSON object, but this is ${describeValue(value)}.`;
  }
  if (hasAll(value, ["openrpc"]) || hasAll(value, ["info", "methods"])) {
    return undefined;
  }
  const description = isJsonSchemaDialect(value.$schema)
    ? "a bare JSON Schema"
    : otherKinds.find(([, ...signs]) => signs.some((keys) => hasAll(value, keys)))?.[0];
  if (description) {
    return `This seems to be ${description}, not an OpenRPC document.`;
  }
  const isAttempt = Object.keys(value).some((key) => /^(openrpc|info|methods)$/i.test(key));
  return isAttempt ? undefined : "This is not an OpenRPC document: it has no `openrpc`, `info` or `methods`.";
}

function hasAll(object: JsonObject, keys: readonly string[]): boolean {
  return keys.every((key) => Object.hasOwn(object, key));
}

function isJsonSchemaDialect(url: Json | undefined): boolean {
  return typeof url === "string" && /^https?:\/\/json-schema\.org\//.test(url);
}
