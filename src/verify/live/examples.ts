import type { Json } from "../../json/json.js";
import { preview } from "../../json/values.js";
import { faults } from "../../service/json-rpc.js";
import { listFirst, quote } from "../../text/words.js";
import type { Judge } from "../judge.js";
import { Message } from "../message.js";
import type { Method } from "../methods.js";
import { type RuleId, violation } from "../rules.js";
import { codeOf, judgeLive, judgeLiveNotification, resultOf } from "./exchange.js";
import { type Sample, samplesOf } from "./samples.js";
import { type Exchange, notification, type Session } from "./session.js";

const mostNamed = 10;

/** Sends the example pairings of the methods that the user asked for. */
export async function tryExamples(
  session: Session,
  judge: Judge,
  selected: readonly Method[],
): Promise<void> {
  const samples = samplesOf(judge.methods, selected);
  const nowhere = new Message(null, "", () => ({ file: session.file, line: 1, column: 1 }));
  const sampled = new Set(samples.map(({ method }) => method));
  const bare = selected.filter((method) => !sampled.has(method)).map(({ name }) => quote(name));
  if (bare.length > 0) {
    const message = `There is no example pairing to send for ${listFirst(bare, mostNamed)}.`;
    judge.findings.add(violation("unjudged", [], message), nowhere);
  }
  for (const [index, sample] of samples.entries()) {
    if (sample.obstacle !== undefined) {
      const how = sample.forms.length > 0 ? " by position" : "";
      report(judge, "unjudged", sample, nowhere, [], `is not sent${how}: ${sample.obstacle}.`);
    }
    await trySample(session, judge, sample, `${index + 1} of ${samples.length}`);
  }
}

async function trySample(session: Session, judge: Judge, sample: Sample, count: string): Promise<void> {
  const { name } = sample.method;
  const exchanges: Exchange[] = [];
  for (const params of sample.forms) {
    const title = `example ${count}, ${quote(name)} ${formOf(params)}`;
    if (sample.isNotification) {
      const exchange = await session.send(title, notification(name, params), { expectsReply: false });
      judgeLiveNotification(judge, title, exchange);
    } else {
      const exchange = await session.send(title, session.request(name, params));
      judgeLive(judge, title, exchange);
      exchanges.push(exchange);
    }
  }
  const hasSucceeded = exchanges.some(({ reply }) => resultOf(reply) !== undefined);
  for (const [index, { reply }] of exchanges.entries()) {
    if (reply) {
      judgeOutcome(judge, sample, reply, formOf(sample.forms[index]), hasSucceeded);
    }
  }
}

/** The values need not be those of the pairing, since a service has a state of its own. */
function judgeOutcome(
  judge: Judge,
  sample: Sample,
  reply: Message,
  form: string,
  hasSucceeded: boolean,
): void {
  const showsError = sample.pairing.value.error !== undefined;
  const code = codeOf(reply);
  const atCode = ["error", "code"];
  if (code === faults.methodNotFound.code) {
    report(
      judge,
      "service-method",
      sample,
      reply,
      atCode,
      "is refused: the service does not have the method.",
    );
  } else if (hasSucceeded && (code === faults.invalidParams.code || code === faults.invalidRequest.code)) {
    report(
      judge,
      "service-structure",
      sample,
      reply,
      atCode,
      `is refused ${form}, and accepted in the other form.`,
    );
  } else if (code !== undefined && !showsError) {
    report(
      judge,
      "example-outcome",
      sample,
      reply,
      atCode,
      `shows no error, but gets ${preview(code)} ${form}.`,
    );
  } else if (showsError && resultOf(reply) !== undefined) {
    report(judge, "example-outcome", sample, reply, ["result"], `shows an error, but gets a result ${form}.`);
  }
}

function formOf(params: Json | undefined): string {
  return Array.isArray(params) ? "by position" : "by name";
}

/** `predicate` completes "The pairing …". */
function report(
  judge: Judge,
  rule: RuleId,
  sample: Sample,
  place: Message,
  path: string[],
  predicate: string,
): void {
  const { method, pairing } = sample;
  const label = typeof pairing.value.name === "string" ? ` ${quote(pairing.value.name)}` : "";
  const message = `The pairing${label} of ${quote(method.name)} ${predicate}`;
  judge.findings.add(
    violation(rule, path, message, { node: pairing, message: "the pairing" }),
    place,
    method.name,
  );
}
