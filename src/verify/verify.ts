import type { SourceOptions } from "../document/source.js";
import { stringifyJson } from "../json/exact-json.js";
import type { Content } from "../json/read/parse-file.js";
import type { Finding } from "../report/finding.js";
import { Lines } from "../text/lines.js";
import { Call } from "./call.js";
import { judgeExchange } from "./conversation.js";
import { Findings, type RuleLevels } from "./findings.js";
import { Judge, type VerifyResult } from "./judge.js";
import { Message } from "./message.js";
import { Methods } from "./methods.js";
import { type Recording, readRecording } from "./recordings/read.js";

export interface VerifyOptions extends SourceOptions {
  /** Levels that replace the rules' own, by rule id. */
  rules?: RuleLevels;
}

/** A request or a reply, or a batch of them: its JSON text, or the parsed value. */
export type CallMessage = string | object;

/** Without a reply, it judges the request alone. Findings name the file "request" or "reply". */
export type CallChecker = (request: CallMessage, reply?: CallMessage) => Finding[];

/**
 * Judges recorded calls against a document, which is given as to `check`. The calls are sound when no finding
 * is an error. Rejects with a `JobError` when the document cannot be read.
 */
export async function verify(
  document: Content,
  recordings: Iterable<Recording>,
  options: VerifyOptions = {},
): Promise<VerifyResult> {
  const judge = await judgeFor(document, options);
  for (const recording of recordings) {
    await readRecording(recording, judge);
  }
  return judge.finish();
}

/** Reads a document once, and gives a function that checks one call at a time, for a server or a test suite. */
export async function createCallChecker(
  document: Content,
  options: VerifyOptions = {},
): Promise<CallChecker> {
  const judge = await judgeFor(document, options);
  return (request, reply) => {
    const sent = toMessage(request, "request");
    if (reply === undefined) {
      for (const item of Array.isArray(sent.value) && sent.value.length > 0 ? sent.items() : [sent]) {
        new Call(item, judge.methods, undefined).reportViolations(judge.findings);
      }
    } else {
      judgeExchange(
        judge,
        sent,
        toMessage(reply, "reply"),
        "reply-missing",
        "is not answered by this reply.",
      );
    }
    return judge.findings.take().findings;
  };
}

async function judgeFor(document: Content, options: VerifyOptions): Promise<Judge> {
  return new Judge(await Methods.load({ ...options, content: document }), new Findings(options.rules));
}

/** A parsed value goes through text, so that what is judged is what would be sent. */
function toMessage(content: CallMessage, file: string): Message {
  const text = typeof content === "string" ? content : stringifyJson(content);
  let lines: Lines | undefined;
  return Message.parse(text, (offset) => {
    lines ??= new Lines(text);
    return lines.place(file, lines.positionAt(offset));
  });
}
