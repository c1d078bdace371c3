import { type HttpResponse, isSuccess, readHttp } from "../../document/http.js";
import { limits } from "../../json/limits.js";
import { RpcError } from "../json-rpc.js";
import type { Endpoint } from "./endpoint.js";
import type { RpcClient } from "./options.js";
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
  return readHttp(url, { headers, body, signal, maxBytes, maxRedirects: limits.redirects });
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

/** A client that holds no connection between calls, so there is nothing to close. */
export function clientOf(endpoint: Endpoint): RpcClient {
  async function resultOf(call: Call): Promise<unknown> {
    const reply = await endpoint.attempt(`call ${call.method} at`, (signal) => send(endpoint, signal, call));
    if (reply && "error" in reply) {
      throw new RpcError({ ...reply.error, message: endpoint.withoutSecrets(reply.error.message) });
    }
    return reply?.result;
  }
  return { request: (call) => resultOf({ ...call, id: 1 }), notify: resultOf };
}
