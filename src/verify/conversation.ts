import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { preview } from "../json/values.js";
import { Call, keyOf } from "./call.js";
import type { Judge } from "./judge.js";
import type { Message } from "./message.js";
import { isRefusal, judgeReply, replyEnvelopeViolations } from "./reply.js";
import { isId } from "./request.js";
import { type RuleId, violation } from "./rules.js";
import { WaitingCalls } from "./waiting-calls.js";

/** The messages of one connection, or of one HTTP exchange, in order. It pairs replies with requests. */
export class Conversation {
  /** The calls of the last message that was sent. */
  private latest: Call[] = [];
  /** Since then came a line that could not be read, which can have been a request. */
  private hasGap = false;
  private readonly waiting = new WaitingCalls((call) =>
    this.leaveUnanswered(
      call,
      "reply-missing",
      "has no reply nearby, and too many others are waiting for theirs.",
    ),
  );

  constructor(private readonly judge: Judge) {}

  awaits(id: Json | undefined): boolean {
    return id !== undefined && this.waiting.withId(keyOf(id)) !== undefined;
  }

  /** Takes a request or a batch. */
  request(message: Message): void {
    for (const call of this.latest) {
      if (call.isWaiting) {
        call.release();
      }
    }
    const { value } = message;
    this.hasGap = false;
    if (Array.isArray(value) && value.length > 0) {
      const batch: Call[] = [];
      for (const item of message.items()) {
        batch.push(this.addCall(item, batch));
      }
      this.latest = batch;
    } else {
      this.latest = [this.addCall(message, undefined)];
    }
  }

  /** Takes a reply, or an array of them. */
  reply(message: Message): void {
    const { value } = message;
    if (value === undefined) {
      this.judge.findings.add(message.syntaxViolation("reply"), message);
    } else if (Array.isArray(value)) {
      this.replyToBatch(message, value.length);
    } else if (this.answer(message, false)?.batch) {
      this.report(
        "service-batch",
        message,
        "This answers a request of a batch, so it has to be in an array.",
      );
    }
  }

  /** Takes what a service sent on a connection that also carries its own notifications and requests. */
  receive(message: Message): void {
    const { value } = message;
    if (!isOwnCall(value)) {
      this.reply(message);
    } else if (value.id === undefined) {
      judgeExchange(this.judge, message, undefined);
    } else {
      this.report(
        "unjudged",
        message,
        "This is a call that the service made to its client, so it is not judged.",
      );
    }
  }

  skipUnreadable(): void {
    this.hasGap = true;
  }

  /** Reports the requests that are still waiting. `predicate` completes "This call …". */
  end(rule: RuleId = "reply-missing", predicate = "has no reply in the recording."): void {
    for (const call of this.waiting.all()) {
      this.leaveUnanswered(call, rule, predicate);
    }
  }

  private addCall(message: Message, batch: Call[] | undefined): Call {
    const { judge } = this;
    const call = new Call(message, judge.methods, batch);
    judge.calls += 1;
    if (call.method) {
      judge.called.add(call.method);
    }
    if (call.isNotification) {
      call.reportViolations(judge.findings);
    } else {
      this.waiting.add(call);
    }
    return call;
  }

  private leaveUnanswered(call: Call, rule: RuleId, predicate: string): void {
    if (!call.isWellFormed || rule === "reply-missing") {
      call.reportViolations(this.judge.findings, call.isWellFormed);
    }
    if (call.isWellFormed) {
      call.report(this.judge.findings, rule, predicate);
    }
  }

  private replyToBatch(message: Message, length: number): void {
    const answered = message.items().flatMap((item) => this.answer(item, true) ?? []);
    const batches = new Set(answered.map(({ batch }) => batch));
    if (length === 0) {
      this.report(
        "service-batch",
        message,
        "With no replies to give, a service sends nothing, not an empty array.",
      );
    } else if (batches.has(undefined)) {
      this.report("service-batch", message, "This array answers a request that was not sent in a batch.");
    }
    for (const call of [...batches].flatMap((batch) => batch ?? []).filter(({ isWaiting }) => isWaiting)) {
      this.waiting.remove(call);
      this.leaveUnanswered(call, "service-batch", "is left out of the replies to its batch.");
    }
  }

  /** Judges one reply, and gives the call that it answers, if that is one call. */
  private answer(message: Message, isInArray: boolean): Call | undefined {
    const reply = message.value as Json;
    const { findings } = this.judge;
    for (const found of replyEnvelopeViolations(reply)) {
      findings.add(found, message);
    }
    if (!isJsonObject(reply)) {
      return undefined;
    }
    const batch = this.latest[0]?.batch;
    if (batch && !isInArray && reply.id === null && isRefusal(reply) && batch.every(isUnanswered)) {
      for (const call of batch.filter(({ isWaiting }) => isWaiting)) {
        this.waiting.remove(call);
      }
      return undefined;
    }
    const call = this.findCall(reply, message.text.length);
    if (call) {
      this.settle(call, reply, message);
    } else if (isId(reply.id)) {
      this.reportUnmatched(reply.id as Json, message);
    }
    return call;
  }

  private findCall(reply: JsonObject, size: number): Call | undefined {
    const candidates = reply.id === undefined ? undefined : this.waiting.withId(keyOf(reply.id));
    if (candidates) {
      return candidates.length === 1 ? candidates[0] : this.choose(candidates, reply, size);
    }
    // The service could not read the request's id, or we cannot read an id on one of the two sides.
    const isWithoutId = !isId(reply.id) && this.latest.length === 1;
    return this.latest.find(
      (call) =>
        call.isWaiting &&
        (isWithoutId || (!call.isWellFormed && (reply.id === null || call.id === undefined))),
    );
  }

  /** Of several requests with one id, takes the newest that the reply suits, or else the oldest. */
  private choose(candidates: readonly Call[], reply: JsonObject, size: number): Call | undefined {
    for (const call of candidates.slice(0, -1)) {
      if (call.isWellFormed && !call.isAmbiguous) {
        call.isAmbiguous = true;
        call.report(
          this.judge.findings,
          "unjudged",
          "still waits when its id is used again, so the pairing is not sure.",
        );
      }
    }
    const suits = ({ fits, method }: Call): boolean =>
      isRefusal(reply) ? !fits : fits && !(method && judgeReply(reply, size, method));
    return candidates.findLast(suits) ?? candidates[0];
  }

  private settle(call: Call, reply: JsonObject, message: Message): void {
    const { findings, failed, succeeded } = this.judge;
    const { method } = call;
    const isRefused = isRefusal(reply);
    this.waiting.remove(call);
    // A service that echoes an id has read a request that we could not, so the recording is what is broken.
    if (!isRefused || (call.id === undefined && isId(reply.id) && reply.id !== null)) {
      call.reportViolations(findings);
    }
    if (method) {
      (isRefused ? failed : succeeded).add(method);
      const found = judgeReply(reply, message.text.length, method);
      if (found) {
        findings.add(found, message, method.name);
      }
    }
  }

  private reportUnmatched(id: Json, message: Message): void {
    const opening = `No waiting request has the id ${preview(id)}`;
    const waiting = this.latest.find(({ isWaiting }) => isWaiting);
    if (this.hasGap || this.waiting.hasGivenUp) {
      const cause = this.hasGap ? "on the line that could not be read" : "one that waited too long";
      this.report(
        "unjudged",
        message,
        `${opening}, so this reply is not judged. Its request can be ${cause}.`,
        "id",
      );
    } else if (id === null && this.latest.some(({ isNotification }) => isNotification)) {
      this.report(
        "service-notification",
        message,
        "This seems to answer a notification, which gets no reply.",
      );
    } else {
      const hint = waiting?.id === undefined ? "" : ` The latest has ${preview(waiting.id)}.`;
      this.report("reply-unmatched", message, `${opening}.${hint}`, "id");
    }
  }

  private report(rule: RuleId, message: Message, text: string, member?: string): void {
    this.judge.findings.add(violation(rule, member === undefined ? [] : [member], text), message);
  }
}

/** Whether a message from a service is a call of its own, and not a reply. */
export function isOwnCall(value: Json | undefined): value is JsonObject {
  return (
    isJsonObject(value) &&
    value.method !== undefined &&
    value.result === undefined &&
    value.error === undefined
  );
}

function isUnanswered({ isWaiting, isNotification }: Call): boolean {
  return isWaiting || isNotification;
}

/** Judges a request together with the reply that is known to be its own. The rest goes to `Conversation.end`. */
export function judgeExchange(
  judge: Judge,
  request: Message,
  reply: Message | undefined,
  ...unanswered: Parameters<Conversation["end"]>
): void {
  const conversation = new Conversation(judge);
  conversation.request(request);
  if (reply) {
    conversation.reply(reply);
  }
  conversation.end(...unanswered);
}
