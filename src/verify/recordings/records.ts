import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { own } from "../../json/values.js";
import { type Conversation, judgeExchange } from "../conversation.js";
import type { Judge } from "../judge.js";
import { Message } from "../message.js";

const requestKeys = ["request", "req"];
const replyKeys = ["response", "reply", "res", "resp"];
const bodyKeys = ["body", "json", "payload", "data", "text"];
const httpMethods = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
const deepestWrapper = 3;

/** Whether a value was meant as a JSON-RPC message or batch, however faulty it is. */
export function isMessage(value: Json | undefined): boolean {
  return Array.isArray(value) ? value.some(isSingleMessage) : isSingleMessage(value);
}

function isSingleMessage(value: Json | undefined): boolean {
  if (!isJsonObject(value)) {
    return false;
  }
  const { jsonrpc, method, id, params } = value;
  if (jsonrpc !== undefined) {
    return true;
  }
  // Many a line of a log has a `method` or an `error`, so it takes two members to make a message.
  const isWholeCall = params !== undefined && hasOutcome(value);
  const namesMethod =
    typeof method === "string" && !httpMethods.includes(isWholeCall ? method : method.toUpperCase());
  return hasOutcome(value) ? namesMethod || id !== undefined : namesMethod && (id ?? params) !== undefined;
}

export function hasOutcome(value: Json | undefined): boolean {
  return isJsonObject(value) && (value.result !== undefined || value.error !== undefined);
}

/** Finds the messages in the records of a log, in the shapes that docs/verify.md lists. */
export class RecordReader {
  constructor(
    private readonly judge: Judge,
    private readonly conversation: Conversation,
  ) {}

  /** Gives false when the record holds no message. */
  read(record: Message, depth = 0): boolean {
    const { value } = record;
    if (isJsonObject(value)) {
      const isBare = value.jsonrpc !== undefined;
      return (!isBare && (this.readPair(record) || this.readWrapper(record, depth))) || this.readBare(record);
    }
    if (Array.isArray(value)) {
      return this.readArray(record, value, depth);
    }
    return typeof value === "string" && this.readString(record, value, depth);
  }

  private readBare(record: Message): boolean {
    const value = record.value as JsonObject;
    if (value.jsonrpc === undefined && !isSingleMessage(value)) {
      return false;
    }
    const isRequest = value.method !== undefined || value.params !== undefined;
    if (!isRequest || (hasOutcome(value) && this.conversation.awaits(value.id))) {
      this.conversation.reply(record);
    } else if (hasOutcome(value)) {
      this.readMerged(record);
    } else {
      this.conversation.request(record);
    }
    return true;
  }

  /** A logger that puts a call and its outcome in one object has not kept their envelopes. */
  private readMerged(record: Message): void {
    const { method, params, result, error } = record.value as JsonObject;
    const envelope = { jsonrpc: "2.0", id: 0 };
    const request = { ...envelope, method: method ?? null, ...(params === undefined ? {} : { params }) };
    const outcome: JsonObject = error ? { error } : { result: result ?? null };
    judgeExchange(this.judge, record.withValue(request), record.withValue({ ...envelope, ...outcome }));
  }

  private readArray(record: Message, values: Json[], depth: number): boolean {
    const hasRequest = values.some((value) => isSingleMessage(value) && own(value, "method") !== undefined);
    const hasReply = values.some((value) => isSingleMessage(value) && hasOutcome(value));
    const hasPair = values.some((value) => keyAmong(value, requestKeys) !== undefined);
    if (hasRequest !== hasReply && !hasPair && !values.some(Array.isArray)) {
      this.conversation[hasRequest ? "request" : "reply"](record);
      return true;
    }
    return depth < deepestWrapper && this.readItems(record.items(), depth);
  }

  /** An array of records. Those that hold no message are reported, provided that another holds one. */
  private readItems(items: readonly Message[], depth: number): boolean {
    const unread = items.filter((item) => !this.read(item, depth + 1));
    if (unread.length === items.length) {
      return false;
    }
    for (const item of unread) {
      this.reportUnread(item);
    }
    return true;
  }

  reportUnread(record: Message): void {
    const message = "This holds no JSON-RPC message, so it is not judged.";
    this.judge.findings.add({ rule: "unjudged", explain: () => ({ path: [], message }) }, record);
    this.conversation.skipUnreadable();
  }

  private readPair(record: Message): boolean {
    const [requestKey, replyKey] = [keyAmong(record.value, requestKeys), keyAmong(record.value, replyKeys)];
    const request = requestKey === undefined ? undefined : bodyOf(record.child(requestKey));
    const reply = replyKey === undefined ? undefined : bodyOf(record.child(replyKey));
    if (request && reply && (isMessage(request.value) || isMessage(reply.value))) {
      judgeExchange(this.judge, request, reply);
    } else if (request && isMessage(request.value)) {
      this.conversation.request(request);
    } else if (reply && isMessage(reply.value)) {
      this.conversation.reply(reply);
    } else {
      return false;
    }
    return true;
  }

  private readWrapper(record: Message, depth: number): boolean {
    const value = record.value as JsonObject;
    const isContent = (key: string): boolean =>
      isSingleMessage(value) && ["params", "result", "error"].includes(key);
    const keys = depth < deepestWrapper ? Object.keys(value).filter((key) => !isContent(key)) : [];
    return keys.filter((key) => this.read(record.child(key), depth + 1)).length > 0;
  }

  private readString(record: Message, text: string, depth: number): boolean {
    const start = text.includes('"jsonrpc"') ? startOfJson(text) : undefined;
    if (start === undefined) {
      return false;
    }
    const whole = record.embedded(text);
    const message = start === 0 ? whole : Message.parse(text.slice(start), (at) => whole.placeAt(start + at));
    if (message.value === undefined) {
      this.judge.findings.add(message.syntaxViolation("message"), message);
      this.conversation.skipUnreadable();
      return true;
    }
    return this.read(message, depth + 1);
  }
}

/** Where the JSON starts in a line that can open with a time, a level or an arrow. */
export function startOfJson(line: string): number | undefined {
  return /(?<=^|[\s>=])(?:\{\s*"|\[\s*\{)/.exec(line)?.index;
}

function keyAmong(value: Json | undefined, keys: readonly string[]): string | undefined {
  return keys.find((key) => own(value, key) !== undefined);
}

/** One side of a pair: the message itself, its text, or an HTTP request or response that has it as its body. */
function bodyOf(side: Message, depth = 0): Message | undefined {
  const { value } = side;
  if (typeof value === "string") {
    return value.trim() === "" ? undefined : side.embedded(value);
  }
  if (Array.isArray(value) || own(value, "jsonrpc") !== undefined) {
    return side;
  }
  const key = keyAmong(value, bodyKeys);
  if (key !== undefined && depth < deepestWrapper) {
    return bodyOf(side.child(key), depth + 1);
  }
  return isMessage(value) || hasOutcome(value) ? side : undefined;
}
