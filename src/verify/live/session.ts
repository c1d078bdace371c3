import { stringifyJson } from "../../json/exact-json.js";
import type { Json, JsonObject } from "../../json/json.js";
import { JobError } from "../../report/job-error.js";
import type { Endpoint } from "../../service/client/endpoint.js";
import { Message, onLine, parseMessage } from "../message.js";
import { type Delivery, deliver } from "./transport.js";

export interface TrafficRecord {
  /** What findings call it. A name that ends in `.io` gets that format, and any other JSON Lines. */
  file: string;
  write(text: string): void;
}

export interface Exchange extends Omit<Delivery, "reply"> {
  request: Message;
  reply?: Message;
  /** No connection, no answer in time, or too large a one. */
  failure?: JobError;
}

/** No service has it, so calling it does nothing. */
export const absentMethod = "openrpc-spec.no-such-method";

/** Sends messages to a service one at a time, and writes down the traffic. Findings point into that record. */
export class Session {
  readonly file: string;
  private lines = 0;
  private lastId = 0;

  constructor(
    readonly endpoint: Endpoint,
    private readonly record: TrafficRecord | undefined,
    private readonly onProgress?: (text: string) => void,
  ) {
    this.file = record?.file ?? `<traffic with ${endpoint.connection}>`;
  }

  request(method: string, params?: Json): JsonObject {
    this.lastId += 1;
    return { jsonrpc: "2.0", id: this.lastId, ...notification(method, params) };
  }

  /** A string is sent as it is. `title` says what is tried. */
  async send(title: string, message: Json, { expectsReply = true } = {}): Promise<Exchange> {
    this.onProgress?.(`Trying ${title}`);
    const text = typeof message === "string" ? message : stringifyJson(message);
    const id = "after-the-notification";
    const fence = expectsReply
      ? undefined
      : { id, text: stringifyJson({ id, ...notification(absentMethod) }) };
    const { reply, ...rest } = await deliver(this.endpoint, text, fence).catch(asFailure);
    return { ...rest, ...this.writeDown(text, reply) };
  }

  /** The values are those that were sent. The texts, which are shown and saved, hold no secret. */
  private writeDown(request: string, reply: string | undefined): Pick<Exchange, "request" | "reply"> {
    const isIo = /\.io$/i.test(this.file);
    const sent = this.shown(request, isIo);
    const received = reply === undefined ? undefined : this.shown(reply, isIo);
    const [requestStart, replyStart] = isIo
      ? [">> ", "<< "]
      : ['{"request":', `{"request":${sent.text},"response":`];
    const lines = isIo
      ? [requestStart + sent.text, ...(received ? [replyStart + received.text] : [])]
      : [`${replyStart}${received?.text ?? "null"}}`];
    this.record?.write(`${lines.join("\n")}\n`);
    const first = this.lines + 1;
    this.lines += lines.length;
    const placed = ({ value, text }: typeof sent, index: number, start: string): Message =>
      new Message(value, text, onLine(this.file, first + index, lines[index] ?? "", start.length));
    return {
      request: placed(sent, 0, requestStart),
      reply: received && placed(received, lines.length - 1, replyStart),
    };
  }

  /** On one line, and with the same digits. JSON Lines holds what is not JSON as a string. */
  private shown(text: string, isIo: boolean): { value: Json | undefined; text: string } {
    const value = parseMessage(text);
    if (value === undefined) {
      const safe = this.endpoint.withoutSecrets(text);
      return { value, text: isIo ? safe.replace(/[\r\n]+/g, " ") : JSON.stringify(safe) };
    }
    const oneLine = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\s+/g, (token) => {
      if (!token.startsWith('"')) {
        return "";
      }
      const content: string = JSON.parse(token);
      const safe = this.endpoint.withoutSecrets(content);
      return safe === content ? token : JSON.stringify(safe);
    });
    return { value, text: oneLine };
  }
}

export function notification(method: string, params?: Json): JsonObject {
  return { jsonrpc: "2.0", method, ...(params === undefined ? {} : { params }) };
}

function asFailure(error: unknown): Delivery & Pick<Exchange, "failure"> {
  if (error instanceof JobError) {
    return { failure: error };
  }
  throw error;
}
