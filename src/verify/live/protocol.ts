import { isJsonObject, type Json } from "../../json/json.js";
import { own, preview } from "../../json/values.js";
import { discoveryMethod, faults } from "../../service/json-rpc.js";
import type { Judge } from "../judge.js";
import type { Message } from "../message.js";
import { replyEnvelopeViolations } from "../reply.js";
import { violation } from "../rules.js";
import { codeOf, judgeLive, judgeLiveNotification, reportSilence } from "./exchange.js";
import { absentMethod, notification, type Session } from "./session.js";

/** Tries JSON-RPC's own cases. No message here names a method of the document, so none can have an effect. */
export async function tryProtocol(session: Session, judge: Judge): Promise<void> {
  await tryAbsentMethod(session, judge);
  const { parse, invalidRequest } = faults;
  const malformed: [title: string, message: Json, code: number][] = [
    ["a message that is not JSON", '{"jsonrpc":"2.0","method":', parse.code],
    ["a request whose `method` is a number", { jsonrpc: "2.0", method: 7 }, invalidRequest.code],
    ["an empty batch", [], invalidRequest.code],
    ["a batch that holds only a number", [7], invalidRequest.code],
  ];
  for (const [title, message, code] of malformed) {
    await tryMalformed(session, judge, title, message, code);
  }
  await tryBatch(session, judge);
  const notifications: [title: string, message: Json][] = [
    ["a notification", notification(discoveryMethod)],
    ["a notification of a method that it does not have", notification(`rpc.${absentMethod}`)],
    ["a batch of notifications", [notification(discoveryMethod), notification(discoveryMethod)]],
  ];
  for (const [title, message] of notifications) {
    judgeLiveNotification(judge, title, await session.send(title, message, { expectsReply: false }));
  }
}

async function tryAbsentMethod(session: Session, judge: Judge): Promise<void> {
  const title = "a call of a method that it does not have";
  const exchange = await session.send(title, { ...session.request(absentMethod), id: "text-id" });
  judgeLive(judge, title, exchange);
  if (exchange.reply) {
    expectCode(judge, title, exchange.reply, faults.methodNotFound.code);
  }
}

async function tryMalformed(
  session: Session,
  judge: Judge,
  title: string,
  sent: Json,
  code: number,
): Promise<void> {
  const exchange = await session.send(title, sent);
  const { reply } = exchange;
  if (reply === undefined) {
    reportSilence(judge, title, exchange);
    return;
  }
  const { findings } = judge;
  judge.calls += 1;
  const wanted = Array.isArray(sent) && sent.length > 0 ? sent.length : undefined;
  if (reply.value === undefined) {
    findings.add(reply.syntaxViolation("reply"), reply);
  } else if ((Array.isArray(reply.value) ? reply.value.length : undefined) !== wanted) {
    const shape = wanted === undefined ? "one error, not in an array" : "an array of one error";
    findings.add(violation("service-batch", [], `The reply to ${title} has to be ${shape}.`), reply);
  } else {
    const error = wanted === undefined ? reply : reply.child(0);
    for (const found of replyEnvelopeViolations(error.value as Json)) {
      findings.add(found, error);
    }
    if ((own(error.value, "id") ?? null) !== null) {
      findings.add(
        violation("reply-unmatched", ["id"], `The reply to ${title} has to have the id \`null\`.`),
        error,
      );
    }
    expectCode(judge, title, error, code);
  }
}

async function tryBatch(session: Session, judge: Judge): Promise<void> {
  const title = "a batch of two requests and a notification";
  const batch = [session.request(absentMethod), notification(discoveryMethod), session.request(absentMethod)];
  const exchange = await session.send(title, batch);
  judgeLive(judge, title, exchange);
  if (exchange.reply && own(exchange.reply.value, "id") === null) {
    const message = `The service refused ${title} as a whole, so it seems to take no batches.`;
    judge.findings.add(violation("service-batch", [], message), exchange.reply);
  }
}

function expectCode(judge: Judge, title: string, reply: Message, wanted: number): void {
  const code = codeOf(reply);
  if (isJsonObject(reply.value) && code !== wanted) {
    const [path, instead] = code === undefined ? [[], ""] : [["error", "code"], `, not ${preview(code)}`];
    const message = `The reply to ${title} has to be the error ${wanted}${instead}.`;
    judge.findings.add(violation("service-error-codes", path, message), reply);
  }
}
