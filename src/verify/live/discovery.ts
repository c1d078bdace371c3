import { check } from "../../check/check.js";
import type { DocumentSource, SourceOptions } from "../../document/source.js";
import { stringifyJson } from "../../json/exact-json.js";
import { isJsonObject, type Json } from "../../json/json.js";
import { own, preview } from "../../json/values.js";
import { JobError } from "../../report/job-error.js";
import { discoveryMethod, faults } from "../../service/json-rpc.js";
import { plural } from "../../text/amounts.js";
import { listFirst, quote } from "../../text/words.js";
import type { Judge } from "../judge.js";
import type { Message } from "../message.js";
import { Methods } from "../methods.js";
import { type RuleId, violation } from "../rules.js";
import { codeOf, judgeLive, resultOf } from "./exchange.js";
import { absentMethod, type Exchange, type Session } from "./session.js";

const forms: [name: string, params: Json | undefined][] = [
  ["an empty array", []],
  ["an empty object", {}],
  ["no `params`", undefined],
];
const mostNamed = 5;

interface Attempt extends Exchange {
  title: string;
}

/** What a service answered to `rpc.discover`, in each form of request. */
export class Discovery {
  private constructor(
    private readonly session: Session,
    private readonly attempts: readonly Attempt[],
    private readonly options: SourceOptions,
  ) {}

  /** Rejects with a `JobError` when nothing at the address speaks JSON-RPC. */
  static async run(session: Session, options: SourceOptions): Promise<Discovery> {
    const attempts: Attempt[] = [];
    for (const [form, params] of forms) {
      const title = `${quote(discoveryMethod)} with ${form}`;
      const exchange = await session.send(title, session.request(discoveryMethod, params));
      if (exchange.failure && attempts.length === 0) {
        throw exchange.failure;
      }
      attempts.push({ ...exchange, title });
    }
    const isSilent = attempts.every(({ reply }) => reply === undefined);
    if (isSilent && !(await session.send("another method", session.request(absentMethod))).reply) {
      throw new JobError(`Cannot get a reply from ${session.endpoint.connection}: ${attempts[0]?.cause}.`);
    }
    return new Discovery(session, attempts, options);
  }

  /** The methods of the service's own document. One that cannot be read has none, and is reported by `judge`. */
  async methods(): Promise<Methods> {
    const answers = this.answers();
    if (answers.length === 0) {
      const code = codeOf(this.attempts[0]?.reply);
      const cause = code === undefined ? "" : ` (error ${preview(code)})`;
      const start = `The service at ${this.session.endpoint.connection} gives no document by ${discoveryMethod}`;
      throw new JobError(`${start}${cause}. Name its document before --service.`);
    }
    const document = answers.map(resultOf).find((result) => Array.isArray(own(result, "methods")));
    const none = () => Methods.load({ content: { openrpc: "1.4.0", methods: [] } });
    return document === undefined ? none() : Methods.load(this.sourceOf(document)).catch(none);
  }

  async judge(judge: Judge): Promise<void> {
    for (const attempt of this.attempts) {
      judgeLive(judge, attempt.title, attempt);
    }
    const answers = this.answers();
    const refusals = this.attempts.filter(({ reply }) => codeOf(reply) !== undefined);
    for (const { title, reply } of answers.length > 0 ? refusals : []) {
      report(
        judge,
        "discovery-params",
        reply,
        "error",
        `The service refused ${title}, and answered another form.`,
      );
    }
    if (answers.length === 0 && refusals[0]) {
      judgeRefusal(judge, refusals[0].reply);
    }
    const distinct = new Map(answers.map((reply) => [stringifyJson(resultOf(reply)), reply]));
    for (const reply of distinct.values()) {
      await this.judgeDocument(judge, reply);
    }
  }

  private answers(): Message[] {
    return this.attempts.flatMap(({ reply }) => (reply && resultOf(reply) !== undefined ? [reply] : []));
  }

  /** It comes from the network, so it gets no way to read a local file. */
  private sourceOf(document: Json): DocumentSource {
    const { connection, url } = this.session.endpoint;
    const { fetch, schemas } = this.options;
    const content = stringifyJson(document, 2);
    return { content, file: String(connection), url: `${url.origin}${url.pathname}`, fetch, schemas };
  }

  private async judgeDocument(judge: Judge, reply: Message): Promise<void> {
    const document = resultOf(reply);
    if (!isJsonObject(document)) {
      // Judging the exchange has reported it.
      return;
    }
    const source = this.sourceOf(document);
    const errors = (await check(source.content, source)).filter(({ severity }) => severity === "error");
    if (errors[0]) {
      const start = `The result is not a valid document: \`check\` finds ${plural(errors.length, "error")}.`;
      const place = errors[0].pointer ? ` The first is at ${quote(errors[0].pointer)}.` : "";
      report(judge, "discovery-result", reply, "result", `${start}${place} ${errors[0].message}`);
    }
    const offered = await Methods.load(source).catch(() => undefined);
    if (offered?.isComplete && judge.methods.isComplete) {
      const [theirs, ours] = [offered.names, judge.methods.names];
      reportDifference(judge, reply, "lacks", ours, theirs);
      reportDifference(judge, reply, "also has", theirs, ours);
    }
  }
}

function judgeRefusal(judge: Judge, reply: Message | undefined): void {
  const listed = judge.methods.names.find((name) => /^(open)?rpc[._]?discover$/i.test(name));
  if (codeOf(reply) !== faults.methodNotFound.code) {
    const message = "The service refuses `rpc.discover`, as it may, so discovery is not judged.";
    report(judge, "unjudged", reply, "error", message);
  } else if (listed !== undefined) {
    const message = `The document lists ${quote(listed)}, but the service has no method \`rpc.discover\`.`;
    report(judge, "discovery-method", reply, "error", message);
  }
}

function reportDifference(
  judge: Judge,
  reply: Message,
  verb: string,
  names: string[],
  others: string[],
): void {
  const known = new Set([discoveryMethod, ...others]);
  const extra = names.filter((name) => !known.has(name)).map(quote);
  if (extra.length > 0) {
    const message = `Compared with the document in use, this one ${verb} ${listFirst(extra, mostNamed)}.`;
    report(judge, "discovery-differs", reply, "result", message);
  }
}

function report(
  judge: Judge,
  rule: RuleId,
  reply: Message | undefined,
  member: string,
  message: string,
): void {
  if (reply) {
    judge.findings.add(violation(rule, [member], message), reply);
  }
}
