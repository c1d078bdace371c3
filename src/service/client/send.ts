import { type HttpResponse, isSuccess, readHttp } from "../../document/http.js";
import { documentLimits } from "../../document/limits.js";
import { parseExactJson } from "../../json/exact-json.js";
import type { JsonObject } from "../../json/json.js";
import { RpcError } from "../json-rpc.js";
import type { Endpoint } from "./endpoint.js";
import { parseReply, type Reply, unexpected } from "./reply.js";

export interface Call {
  method: string;
  params?: object;
  /** A notification has none. */
  id?: number;
}

/** Posts the call, or without one gets the URL. */
export function requestHttp(endpoint: Endpoint, signal: AbortSignal, call?: Call): Promise<HttpResponse> {
  const { url, headers, maxBytes } = endpoint;
  const body = call && JSON.stringify({ jsonrpc: "2.0", ...call });
  return readHttp(url, { headers, body, signal, maxBytes, maxRedirects: documentLimits.redirects });
}

export async function send(endpoint: Endpoint, signal: AbortSignal, call: Call): Promise<Reply | undefined> {
  if (endpoint.isWebSocket) {
    const { sendOverWebSocket } = await import("./web-socket.js");
    signal.throwIfAborted();
    const request = { jsonrpc: "2.0", ...call };
    return sendOverWebSocket(endpoint, request, signal);
  }
  const response = await requestHttp(endpoint, signal, call);
  const reply = parseReply(response.content);
  if (!reply && (call.id !== undefined || !isSuccess(response))) {
    throw unexpected(response);
  }
  return reply;
}

/** Gives the result of a call, or throws its error. It holds no connection afterwards. */
export async function resultOf(endpoint: Endpoint, call: Call, callerSignal?: AbortSignal): Promise<unknown> {
  const work = (signal: AbortSignal): Promise<Reply | undefined> => send(endpoint, signal, call);
  const reply = await endpoint.attempt(`call ${call.method} at`, work, callerSignal);
  if (reply && "error" in reply) {
    throw new RpcError({ ...reply.error, message: endpoint.withoutSecrets(reply.error.message) });
  }
  return reply && (parseExactJson(reply.text) as JsonObject).result;
}
