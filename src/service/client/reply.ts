import { type HttpResponse, isSuccess } from "../../document/http.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { decodeText } from "../../text/decode.js";
import type { RpcErrorObject } from "../json-rpc.js";

export type Reply = { id?: Json } & ({ result: Json; text: string } | { error: RpcErrorObject });

/** The JSON-RPC reply that the bytes hold, if they hold one. Throws rather than guess a code page. */
export function parseReply(content: Uint8Array): Reply | undefined {
  const { text, fault } = decodeText(content);
  const { id, result, error } = parseObject(text) ?? {};
  if (isJsonObject(error) && typeof error.code === "number") {
    const message = typeof error.message === "string" ? error.message : "";
    return { id, error: { code: error.code, message, data: error.data } };
  }
  if (result !== undefined && fault) {
    throw new Error("the reply is not in UTF-8");
  }
  return result === undefined ? undefined : { id, result, text };
}

export function parseObject(text: string): JsonObject | undefined {
  try {
    const value: Json = JSON.parse(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function isMarkup(content: Uint8Array): boolean {
  return /^\s*</.test(decodeText(content.subarray(0, 1024)).text);
}

/** For a response that holds no reply. Its text is not quoted: error pages repeat the URL. */
export function unexpected(response: HttpResponse): Error {
  const { status, content } = response;
  if (isMarkup(content)) {
    return new Error(`the server answered with an HTML page (status ${status}), not with JSON`);
  }
  if (isSuccess(response)) {
    return new Error("the server's answer is not a JSON-RPC reply");
  }
  return new Error(statusCause(status));
}

export function statusCause(status: number): string {
  const hints: Record<number, string> = {
    401: ", so it wants credentials",
    426: ", so try ws:// or wss://",
  };
  return `the server answered with status ${status}${hints[status] ?? ""}`;
}
