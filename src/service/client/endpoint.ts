import { validateHeaderName, validateHeaderValue } from "node:http";
import { unescape as percentDecode } from "node:querystring";
import { networkCause } from "../../document/http.js";
import { documentLimits } from "../../document/limits.js";
import { limits } from "../../json/limits.js";
import { JobError } from "../../report/job-error.js";
import { keysInPath } from "../../text/secrets.js";
import { ConnectionString } from "../connection-string.js";
import type { ConnectOptions } from "./options.js";

const spokenTransports = ["http", "https", "ws", "wss"];
const spokenMessaging = ["openrpc", "jsonrpc", "json-rpc"];
// A shorter value, as in `?v=1`, would match all over an ordinary sentence.
const shortestSecret = 3;
// A version, a media type or a switch is no secret, and masking `2.0` would spoil each recorded message.
const plainValue = /^(v?\d{1,2}(\.\d{1,2}){1,2}|application\/json|json|true|false)$/;

/** Where requests go and within which limits; and what must not be said about that place. */
export class Endpoint {
  readonly connection: ConnectionString;
  /** Its user and password have moved to the headers. */
  readonly url: URL;
  readonly headers: Record<string, string>;
  readonly maxBytes: number;
  private readonly timeout: number;
  private readonly secrets: string[];

  constructor(target: string | ConnectionString, options: ConnectOptions) {
    this.connection = typeof target === "string" ? ConnectionString.build(target) : target;
    checkSpoken(this.connection);
    this.url = new URL(this.connection.transport);
    this.headers = { ...basicAuthorization(this.url), ...checkedHeaders(options.headers ?? {}) };
    this.secrets = secretsOf(this.url, this.headers);
    Object.assign(this.url, { username: "", password: "", hash: "" });
    this.timeout = options.timeoutMilliseconds ?? documentLimits.fetchSeconds * 1000;
    this.maxBytes = options.maxBytes ?? limits.bytes;
  }

  get isWebSocket(): boolean {
    return this.url.protocol.startsWith("ws");
  }

  /**
   * Runs `work` within the time limit, unless the caller aborts first. Whatever else goes wrong becomes a
   * `JobError` that holds no secret.
   */
  async attempt<Result>(
    goal: string,
    work: (signal: AbortSignal) => Promise<Result>,
    callerSignal?: AbortSignal,
  ): Promise<Result> {
    const signal = AbortSignal.timeout(Math.min(Math.ceil(this.timeout), 2 ** 31 - 1));
    try {
      return await work(callerSignal ? AbortSignal.any([signal, callerSignal]) : signal);
    } catch (error) {
      callerSignal?.throwIfAborted();
      const cause = signal.aborted ? `it timed out after ${this.timeout / 1000} s` : networkCause(error);
      throw new JobError(`Cannot ${goal} ${this.connection}: ${cause}.`);
    }
  }

  /** For a text from the service, which can repeat what it was sent. */
  withoutSecrets(text: string): string {
    return this.secrets.reduce((shown, secret) => shown.replaceAll(secret, "***"), text);
  }
}

function checkSpoken(connection: ConnectionString): void {
  const { transportProtocol, messagingProtocol } = connection;
  const start = `Cannot connect to ${connection}`;
  if (!spokenTransports.includes(transportProtocol)) {
    throw new JobError(
      `${start}: the transport "${transportProtocol}" is not supported. Use http, https, ws or wss.`,
    );
  }
  if (messagingProtocol && !spokenMessaging.includes(messagingProtocol)) {
    throw new JobError(
      `${start}: the messaging protocol "${messagingProtocol}" is not supported. Use openrpc.`,
    );
  }
}

function basicAuthorization({ username, password }: URL): Record<string, string> {
  const credentials = Buffer.from(percentDecode(`${username}:${password}`)).toString("base64");
  return username || password ? { authorization: `Basic ${credentials}` } : {};
}

/** Node's own errors would quote the header. */
function checkedHeaders(headers: Record<string, string>): Record<string, string> {
  const entries = Object.entries(headers).map(([name, value], index) => {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new JobError(`Header ${index + 1} has a character that HTTP does not allow there.`);
    }
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

/** The longest come first, since one can hold another. */
function secretsOf(
  { pathname, search, searchParams, username, password }: URL,
  headers: Record<string, string>,
): string[] {
  const query = search.slice(1);
  const inUrl = [
    ...keysInPath(pathname),
    query,
    ...query.split("&").map((pair) => pair.replace(/^.*?=/, "")),
    password || username,
  ];
  const inHeaders = Object.values(headers).map((value) => value.replace(/^(Basic|Bearer) +/i, ""));
  return [...inUrl, ...inUrl.map((text) => percentDecode(text)), ...searchParams.values(), ...inHeaders]
    .filter((secret) => secret.length >= shortestSecret && !plainValue.test(secret))
    .sort((left, right) => right.length - left.length);
}
