import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { faults } from "../json-rpc.js";
import { refusalOf } from "./access.js";
import { type Dispatcher, errorReply, failure } from "./dispatcher.js";
import type { Log } from "./log.js";
import type { Settings } from "./settings.js";

// A page can post a form or plain text anywhere, but has to ask before it posts one of these.
const jsonType = /^application\/(json|json-rpc|jsonrequest|[\w.-]+\+json)\s*(;|$)/i;

export function httpListener(dispatcher: Dispatcher, settings: Settings, log: Log): RequestListener {
  function refuse(response: ServerResponse, status: number, reason: string): void {
    log("http", "-", String(status), reason);
    send(response, status, errorReply("null", failure(faults.invalidRequest, reason).error));
  }

  return async (request, response) => {
    const refusal = refusalOf(request.headers, settings);
    if (refusal) {
      return refuse(response, 403, refusal);
    }
    allowOrigin(request, response);
    if (request.method === "OPTIONS") {
      log("http", "-", "204", "preflight");
      return send(response, 204);
    }
    if (request.method !== "POST") {
      response.setHeader("Allow", "POST, OPTIONS");
      return refuse(response, 405, "Send JSON-RPC requests by POST.");
    }
    if (!jsonType.test(request.headers["content-type"] ?? "")) {
      return refuse(response, 415, 'Send the header "Content-Type: application/json".');
    }
    const body = await readBody(request, settings.limits.bodyBytes);
    if (body === "too large") {
      return refuse(
        response,
        413,
        `The body is larger than the limit of ${settings.limits.bodyBytes} bytes.`,
      );
    }
    if (body === "cut short") {
      return log("http", "-", "The client left before its request was complete.");
    }
    dispatcher.receive(body, "http", (reply) => send(response, reply === undefined ? 204 : 200, reply));
  };
}

function allowOrigin({ headers, method }: IncomingMessage, response: ServerResponse): void {
  response.setHeader("Vary", "Origin");
  if (headers.origin === undefined) {
    return;
  }
  response.setHeader("Access-Control-Allow-Origin", headers.origin);
  if (method === "OPTIONS") {
    response.setHeader("Access-Control-Allow-Methods", "POST");
    response.setHeader("Access-Control-Allow-Headers", headers["access-control-request-headers"] ?? "");
    response.setHeader("Access-Control-Max-Age", "600");
  }
}

/** Past the limit the rest is read and dropped, since a client that is cut off mid-send misses the refusal. */
function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer | "too large" | "cut short"> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) {
        resolve("too large");
      } else {
        chunks.push(chunk);
      }
    });
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", () => resolve("cut short"));
  });
}

function send(response: ServerResponse, status: number, body?: string): void {
  response.statusCode = status;
  if (body === undefined) {
    response.end();
    return;
  }
  response.setHeader("Content-Type", "application/json");
  response.setHeader("Content-Length", Buffer.byteLength(body));
  // Closing a server cuts off the responses that have ended, sent or not. So this one ends once it is sent.
  response.write(body, () => response.end());
}
