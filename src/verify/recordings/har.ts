import { isJsonObject, type Json } from "../../json/json.js";
import type { Key } from "../../json/read/source-file.js";
import { own } from "../../json/values.js";
import { Conversation, judgeExchange } from "../conversation.js";
import type { Judge } from "../judge.js";
import { Message } from "../message.js";
import { violation } from "../rules.js";
import { hasOutcome, isMessage } from "./records.js";

const binaryFrame = 2;

export function isHar(value: Json | undefined): boolean {
  return Array.isArray(own(own(value, "log"), "entries"));
}

export function readHar(har: Message, judge: Judge): void {
  for (const entry of har.child("log").child("entries").items()) {
    const frames = own(entry.value, "_webSocketMessages");
    if (Array.isArray(frames)) {
      readSocket(entry.child("_webSocketMessages").items(), judge);
    } else {
      readHttpEntry(entry, judge);
    }
  }
}

function valueAt(start: Message, ...path: string[]): Json | undefined {
  return path.reduce(own, start.value);
}

function readHttpEntry(entry: Message, judge: Judge): void {
  const request = bodyAt(entry, ["request", "postData"]);
  const reply = bodyAt(entry, ["response", "content"]);
  const status = valueAt(entry, "response", "status");
  const hasReply = reply !== undefined && isRpc(reply);
  if (request && (isRpc(request) || hasReply)) {
    // What comes with another status is from a proxy or a gateway, unless it is a reply.
    const isFromService = hasReply || (typeof status === "number" && status >= 200 && status < 300);
    const cause = `has no reply in the recording. The HTTP status is ${typeof status === "number" ? status : "unknown"}.`;
    judgeExchange(judge, request, isFromService ? reply : undefined, "reply-missing", cause);
  } else if (!request && (hasReply || hasUnsavedBody(entry))) {
    const message = "The body of this entry's request was not saved, so the entry is not judged.";
    judge.findings.add(violation("unjudged", [], message), entry);
  } else {
    judge.skippedEntries += 1;
  }
}

function hasUnsavedBody(entry: Message): boolean {
  return valueAt(entry, "request", "method") === "POST" && valueAt(entry, "request", "bodySize") !== 0;
}

/** A message that is cut short still names the protocol. */
function isRpc({ value, text }: Message): boolean {
  return value === undefined ? /^\s*[[{].*"jsonrpc"/s.test(text) : isMessage(value);
}

function bodyAt(entry: Message, path: string[]): Message | undefined {
  const holder = valueAt(entry, ...path);
  return isJsonObject(holder) ? textAt(entry, [...path, "text"], holder.encoding === "base64") : undefined;
}

function textAt(start: Message, path: Key[], isBase64: boolean): Message | undefined {
  const holder = path.reduce((message, key) => message.child(key), start);
  const { value } = holder;
  if (typeof value !== "string" || value.trim() === "") {
    return undefined;
  }
  // No column inside base64 would mean anything, so findings point at its start.
  return isBase64
    ? Message.parse(new TextDecoder().decode(Buffer.from(value, "base64")), () => holder.placeOf([]))
    : holder.embedded(value);
}

function readSocket(frames: readonly Message[], judge: Judge): void {
  const conversation = new Conversation(judge);
  for (const frame of frames) {
    const isBinary = own(frame.value, "opcode") === binaryFrame;
    const message = isJsonObject(frame.value) ? textAt(frame, ["data"], isBinary) : undefined;
    if (message === undefined || !isRpc(message)) {
      judge.skippedEntries += 1;
      continue;
    }
    if (own(frame.value, "type") !== "send") {
      conversation.receive(message);
    } else if (hasOutcome(message.value)) {
      const text = "This answers a call that the service made to its client, so it is not judged.";
      judge.findings.add(violation("unjudged", [], text), message);
    } else {
      conversation.request(message);
    }
  }
  conversation.end();
}
