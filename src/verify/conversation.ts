import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { Call, keyOf } from "./call.js";
import type { Judge } from "./judge.js";
import type { Message } from "./message.js";
import { findCall, unmatchedViolation } from "./pairing.js";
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
    this.waiting.trim();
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
    const call = findCall(reply, message.text.length, this.waiting, this.latest, findings);
    if (call) {
      this.settle(call, reply, message);
    } else if (isId(reply.id)) {
      findings.add(unmatchedViolation(reply.id as Json, this.latest, this.whyLost()), message);
    }
    return call;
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

  /** What can have become of a request that is not among those waiting. */
  private whyLost(): string | undefined {
    if (this.hasGap) {
      return "on the line that could not be read";
    }
    return this.waiting.hasGivenUp ? "one that waited too long" : undefined;
  }

  private report(rule: RuleId, message: Message, text: string): void {
    this.judge.findings.add(violation(rule, [], text), message);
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
