import { WebSocket } from "ws";
import { tooLarge } from "../../document/http.js";
import type { Endpoint } from "./endpoint.js";
import { parseReply, type Reply, statusCause } from "./reply.js";

const closingMilliseconds = 200;

/** Sends one request on a connection of its own. A notification, which has no `id`, gives no reply. */
export function sendOverWebSocket(
  endpoint: Endpoint,
  request: { id?: number },
  signal: AbortSignal,
): Promise<Reply | undefined> {
  const message = JSON.stringify(request);
  return withWebSocket(endpoint, signal, (socket, resolve, reject) => {
    function onSent(error?: Error): void {
      if (!error && !("id" in request)) {
        resolve(undefined);
      }
    }
    socket.on("open", () => socket.send(message, onSent));
    socket.on("message", (content: Buffer) => {
      try {
        const reply = parseReply(content);
        if (reply && answers(reply, request.id)) {
          resolve(reply);
        }
      } catch (error) {
        reject(error);
      }
    });
  });
}

/** Holds a connection until `talk` settles. It rejects when the connection fails or closes before that. */
export async function withWebSocket<Result>(
  { url, headers, maxBytes }: Endpoint,
  signal: AbortSignal,
  talk: (socket: WebSocket, resolve: (result: Result) => void, reject: (error: unknown) => void) => void,
): Promise<Result> {
  const socket = new WebSocket(url, { headers, maxPayload: maxBytes });
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      talk(socket, resolve, reject);
      socket.on("unexpected-response", (_request, { statusCode = 0 }) => {
        reject(new Error(`no WebSocket was opened: ${statusCause(statusCode)}`));
      });
      socket.on("error", (error: NodeJS.ErrnoException) => {
        reject(error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH" ? tooLarge(maxBytes) : error);
      });
      socket.on("close", (code) =>
        reject(new Error(`the connection was closed before a reply (code ${code})`)),
      );
    });
  } finally {
    socket.close();
    // A service that ignores the closing frame must not keep the process alive.
    setTimeout(() => socket.terminate(), closingMilliseconds).unref();
  }
}

/** A service can send other messages first. An error whose id is null is about the one request that it has. */
function answers(reply: Reply, id: number | undefined): boolean {
  return String(reply.id) === String(id) || ("error" in reply && !reply.id);
}
