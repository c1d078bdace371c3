import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { pipeline, type Readable, type Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import { packageVersion } from "../package/edition.js";
import { messageOf } from "../report/job-error.js";
import { formatSize } from "../text/amounts.js";

export interface HttpRequest {
  /** They are not passed on when a redirect leaves the origin. */
  headers?: Record<string, string>;
  /** JSON to post. Without it, the request is a GET. */
  body?: string;
  signal: AbortSignal;
  maxBytes: number;
  maxRedirects: number;
}

export interface HttpResponse {
  status: number;
  content: Uint8Array;
  /** After redirects. */
  url: URL;
}

const redirectStatuses = [301, 302, 303, 307, 308];
const seeOther = 303;

const decoders: Record<string, () => Transform> = {
  gzip: createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

const causes: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was closed before the reply was complete",
  ENOTFOUND: "the host is not known",
  EAI_AGAIN: "the host's name cannot be looked up",
  EPROTO: "the server does not speak TLS",
  ERR_SSL_WRONG_VERSION_NUMBER: "the server does not speak TLS",
  ERR_SSL_PACKET_LENGTH_TOO_LONG: "the server does not speak TLS",
};

/**
 * The one reader of HTTP: bounded in size and redirects, and in time by the signal. It does not use `fetch`,
 * which refuses ports that services listen on, such as 6000 and 10080.
 */
export async function readHttp(start: URL, request: HttpRequest): Promise<HttpResponse> {
  let { headers, body } = request;
  let url = start;
  for (let redirects = 0; redirects <= request.maxRedirects; redirects += 1) {
    const response = await send(url, { ...request, headers, body });
    const { statusCode: status = 0 } = response;
    const { location } = response.headers;
    if (location === undefined || !redirectStatuses.includes(status)) {
      return { status, content: await readBody(response, request.maxBytes), url };
    }
    response.destroy();
    url = new URL(location, url);
    url.hash = "";
    headers = url.origin === start.origin ? headers : undefined;
    body = status === seeOther ? undefined : body;
  }
  throw new Error(`it redirects more than ${request.maxRedirects} times, which is the limit`);
}

export function isSuccess({ status }: HttpResponse): boolean {
  return status >= 200 && status < 300;
}

/** Why a connection failed, in words that can follow a colon. */
export function networkCause(error: unknown): string {
  const cause = (error as Error).cause ?? error;
  return causes[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
}

export function tooLarge(maxBytes: number): Error {
  return new Error(`it is larger than ${formatSize(maxBytes)}, which is the limit`);
}

function send(url: URL, { headers, body, signal }: HttpRequest): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) {
    throw new Error(`it leads to a ${url.protocol} URL, and only http: and https: are fetched`);
  }
  if (url.username || url.password) {
    throw new Error("it leads to a URL that holds a user or a password");
  }
  const defaults: Record<string, string> =
    body === undefined
      ? { accept: "application/json, application/yaml;q=0.9, */*;q=0.1" }
      : { accept: "application/json", "content-type": "application/json" };
  const method = body === undefined ? "GET" : "POST";
  const client = { "user-agent": `openrpc-spec/${packageVersion}`, "accept-encoding": "gzip, deflate, br" };
  const open = url.protocol === "https:" ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    open(url, { method, signal, headers: { ...client, ...defaults, ...headers } }, resolve)
      .on("error", reject)
      .end(body);
  });
}

/** The limit is on what the body unpacks to. */
async function readBody(response: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const encoding = response.headers["content-encoding"]?.toLowerCase() ?? "";
  const hasBody = response.statusCode !== 204 && response.headers["content-length"] !== "0";
  const decoder = hasBody && Object.hasOwn(decoders, encoding) ? decoders[encoding]?.() : undefined;
  // An error in either stream reaches the loop below.
  const body: Readable = decoder ? pipeline(response, decoder, () => {}) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) {
      throw tooLarge(maxBytes);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
