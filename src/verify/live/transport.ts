import { isSuccess, readHttp } from "../../document/http.js";
import { documentLimits } from "../../document/limits.js";
import type { Json } from "../../json/json.js";
import { own } from "../../json/values.js";
import type { Endpoint } from "../../service/client/endpoint.js";
import { unexpected } from "../../service/client/reply.js";
import { decodeText } from "../../text/decode.js";
import { isOwnCall } from "../conversation.js";
import { parseMessage } from "../message.js";
import { hasOutcome, isMessage } from "../recordings/records.js";

/** What came back for a text that was sent as it is. */
export interface Delivery {
  reply?: string;
  /** Why there is no reply, as a clause. */
  cause?: string;
  /** The service turned the caller away, so nothing was learnt of it. */
  isTurnedAway?: boolean;
  /** Nothing went wrong, provided that no reply was due. */
  isAccepted?: boolean;
}

const turnedAwayStatuses = [401, 403, 407, 429];
/** How long after the reply to a later request a reply to a notification is still waited for. */
const graceMilliseconds = 200;

/** `fence` is given with a notification: a request that follows it on a WebSocket, where silence has no end. */
export function deliver(endpoint: Endpoint, text: string, fence: Fence | undefined): Promise<Delivery> {
  return endpoint.attempt("get a reply from", (signal) =>
    endpoint.isWebSocket ? overWebSocket(endpoint, text, fence, signal) : overHttp(endpoint, text, signal),
  );
}

export interface Fence {
  id: string;
  text: string;
}

/** Tells a reply, even a broken one, from a greeting, an "OK" or a gateway's page. */
function isReply(text: string, value: Json | undefined): boolean {
  if (value === undefined) {
    return /^\s*[[{]/.test(text);
  }
  return Array.isArray(value) || (!isOwnCall(value) && (isMessage(value) || hasOutcome(value)));
}

async function overHttp(
  { url, headers, maxBytes }: Endpoint,
  body: string,
  signal: AbortSignal,
): Promise<Delivery> {
  const response = await readHttp(url, {
    headers,
    body,
    signal,
    maxBytes,
    maxRedirects: documentLimits.redirects,
  });
  const { text, fault } = decodeText(response.content);
  const value = parseMessage(text);
  if (isSuccess(response) ? isReply(text, value) : isMessage(value)) {
    return fault ? { cause: "the reply is not in UTF-8" } : { reply: text };
  }
  const isEmpty = isSuccess(response) && text.trim() === "";
  const cause = isEmpty ? "the server's answer is empty" : unexpected(response).message;
  return {
    cause,
    isAccepted: isSuccess(response),
    isTurnedAway: turnedAwayStatuses.includes(response.status),
  };
}

/** Each text has a connection of its own, so that a service that hangs up on one still gets the next. */
async function overWebSocket(
  endpoint: Endpoint,
  text: string,
  fence: Fence | undefined,
  signal: AbortSignal,
): Promise<Delivery> {
  const { withWebSocket } = await import("../../service/client/web-socket.js");
  signal.throwIfAborted();
  const replies: { text: string; id: Json | undefined }[] = [];
  return withWebSocket<Delivery>(endpoint, signal, (socket, resolve) => {
    socket.on("open", () => {
      for (const message of fence ? [text, fence.text] : [text]) {
        socket.send(message);
      }
    });
    socket.on("message", (content: Buffer) => {
      const reply = content.toString();
      const value = parseMessage(reply);
      if (!isReply(reply, value)) {
        return;
      }
      const id = own(value, "id");
      replies.push({ text: reply, id });
      if (fence === undefined || replies.length > 1) {
        resolve({ reply: replies.find((each) => each.id !== fence?.id)?.text ?? reply });
      } else if (id !== undefined && id !== null) {
        setTimeout(() => resolve({ isAccepted: true }), graceMilliseconds);
      }
    });
  });
}
