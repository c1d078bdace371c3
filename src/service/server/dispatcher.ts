import { faults, type RpcErrorObject } from "../json-rpc.js";
import { causeOf, type Log } from "./log.js";
import { type Params, parseMessage, type Request } from "./request.js";
import type { ServerLimits } from "./settings.js";

/** `cause` goes to the log alone. */
export type CallResult = { result: unknown } | Failure;
type Failure = { error: RpcErrorObject; cause?: string };

export type Handler = (params: Params) => Promise<CallResult>;
type Transport = "http" | "ws";

/** JSON-RPC 2.0 for any transport: a message in, its reply out. */
export class Dispatcher {
  private callsInFlight = 0;
  private isDraining = false;
  private readonly unanswered = new Set<Promise<void>>();

  constructor(
    private readonly handlers: ReadonlyMap<string, Handler>,
    private readonly limits: ServerLimits,
    private readonly log: Log,
  ) {}

  /** Calls `send` once: with nothing when the message held only notifications. */
  receive(message: Uint8Array, transport: Transport, send: (reply: string | undefined) => void): void {
    const answering = this.answerMessage(message, transport)
      .catch((error) => this.refuse(transport, { error: faults.internal, cause: causeOf(error) }))
      .then(send)
      .finally(() => this.unanswered.delete(answering));
    this.unanswered.add(answering);
  }

  /** Refuses further calls, and waits until those in flight are answered. */
  async drain(): Promise<void> {
    this.isDraining = true;
    await Promise.allSettled(this.unanswered);
  }

  private async answerMessage(message: Uint8Array, transport: Transport): Promise<string | undefined> {
    let requests: Request | Request[];
    try {
      requests = parseMessage(message);
    } catch {
      return this.refuse(transport, { error: faults.parse });
    }
    if (!Array.isArray(requests)) {
      return this.answer(requests, transport);
    }
    if (requests.length === 0 || requests.length > this.limits.batchLength) {
      const reason = `A batch holds from 1 to ${this.limits.batchLength} requests.`;
      return this.refuse(transport, failure(faults.invalidRequest, reason));
    }
    const answers = await Promise.all(requests.map((request) => this.answer(request, transport)));
    const replies = answers.filter((reply) => reply !== undefined);
    return replies.length > 0 ? `[${replies.join(",")}]` : undefined;
  }

  private async answer(request: Request, transport: Transport): Promise<string | undefined> {
    if ("invalid" in request) {
      return this.refuse(transport, failure(faults.invalidRequest, request.invalid), request.id);
    }
    const { id, method, params } = request;
    const started = performance.now();
    const called = await this.call(method, params);
    const { outcome, reply } = id === undefined ? { outcome: called, reply: undefined } : encode(id, called);
    const took = `${Math.round(performance.now() - started)}ms`;
    const kind = id === undefined ? "notification" : `id=${id}`;
    this.log(transport, JSON.stringify(method), kind, took, ...describe(outcome));
    return reply;
  }

  private async call(method: string, params: Params): Promise<CallResult> {
    const handler = this.handlers.get(method);
    if (!handler) {
      return { error: faults.methodNotFound };
    }
    if (this.isDraining) {
      return failure(faults.unavailable, "The server is stopping.");
    }
    if (this.callsInFlight >= this.limits.callsInFlight) {
      return failure(
        faults.unavailable,
        `The limit of ${this.limits.callsInFlight} calls in flight is reached.`,
      );
    }
    this.callsInFlight += 1;
    try {
      return await handler(params);
    } catch (error) {
      return { error: faults.toolFailed, cause: causeOf(error) };
    } finally {
      this.callsInFlight -= 1;
    }
  }

  private refuse(transport: Transport, refusal: Failure, id = "null"): string {
    this.log(transport, "-", `id=${id}`, ...describe(refusal));
    return errorReply(id, refusal.error);
  }
}

/** A failure whose reason both the caller and the log get. */
export function failure(fault: RpcErrorObject, reason: string): Failure {
  return { error: { ...fault, data: { reason } }, cause: reason };
}

export function errorReply(id: string, error: RpcErrorObject): string {
  return `{"jsonrpc":"2.0","id":${id},"error":${JSON.stringify(error)}}`;
}

function encode(id: string, outcome: CallResult): { outcome: CallResult; reply: string } {
  if ("error" in outcome) {
    return { outcome, reply: errorReply(id, outcome.error) };
  }
  try {
    const result: string | undefined = JSON.stringify(outcome.result ?? null);
    if (result === undefined) {
      throw new TypeError(`JSON has no ${typeof outcome.result}`);
    }
    return { outcome, reply: `{"jsonrpc":"2.0","id":${id},"result":${result}}` };
  } catch (error) {
    return encode(id, {
      error: faults.internal,
      cause: `The result cannot be serialised. ${causeOf(error)}`,
    });
  }
}

function describe(outcome: CallResult): string[] {
  return "error" in outcome ? [String(outcome.error.code), outcome.cause ?? outcome.error.message] : ["ok"];
}
