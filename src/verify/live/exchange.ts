import { isJsonObject, type Json } from "../../json/json.js";
import { own } from "../../json/values.js";
import { judgeExchange } from "../conversation.js";
import type { Judge } from "../judge.js";
import type { Message } from "../message.js";
import { isRefusal } from "../reply.js";
import { violation } from "../rules.js";
import type { Exchange } from "./session.js";

/** Judges a live exchange as a recorded one would be, except that a missing reply is the service's fault. */
export function judgeLive(judge: Judge, title: string, exchange: Exchange): void {
  if (exchange.reply) {
    judgeExchange(
      judge,
      exchange.request,
      exchange.reply,
      "service-reply",
      "is not answered by the reply that came.",
    );
  } else {
    reportSilence(judge, title, exchange);
  }
}

export function judgeLiveNotification(judge: Judge, title: string, exchange: Exchange): void {
  const { request, reply, isAccepted } = exchange;
  judgeExchange(judge, request, undefined);
  if (reply) {
    const message = `The service replied to ${title}, which has to go unanswered.`;
    judge.findings.add(violation("service-notification", [], message), reply);
  } else if (!isAccepted) {
    const message = `It is not known how the service took ${title}. ${causeOf(exchange)}`;
    judge.findings.add(violation("unjudged", [], message), request);
  }
}

export function reportSilence(judge: Judge, title: string, exchange: Exchange): void {
  const { request, isTurnedAway } = exchange;
  const name = own(request.value, "method");
  const method = typeof name === "string" ? judge.methods.get(name) : undefined;
  judge.calls += 1;
  if (method) {
    judge.called.add(method);
  }
  const message = `The service gave no JSON-RPC reply to ${title}. ${causeOf(exchange)}`;
  judge.findings.add(
    violation(isTurnedAway ? "unjudged" : "service-reply", [], message),
    request,
    method?.name,
  );
}

function causeOf({ failure, cause }: Exchange): string {
  return failure?.message ?? `The cause: ${cause}.`;
}

export function resultOf(reply: Message | undefined): Json | undefined {
  return isJsonObject(reply?.value) && !isRefusal(reply.value) ? reply.value.result : undefined;
}

export function codeOf(reply: Message | undefined): Json | undefined {
  return own(own(reply?.value, "error"), "code");
}
