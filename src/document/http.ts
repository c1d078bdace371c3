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

const causes: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was closed before the reply was complete",
  UND_ERR_SOCKET: "the connection was closed before the reply was complete",
  ENOTFOUND: "the host is not known",
  EAI_AGAIN: "the host's name cannot be looked up",
  EPROTO: "the server does not speak TLS",
  ERR_SSL_WRONG_VERSION_NUMBER: "the server does not speak TLS",
  ERR_SSL_PACKET_LENGTH_TOO_LONG: "the server does not speak TLS",
};

/** The one reader of HTTP: bounded in size and redirects, and in time by the signal. */
export async function readHttp(start: URL, request: HttpRequest): Promise<HttpResponse> {
  let { headers, body } = request;
  let url = start;
  for (let redirects = 0; redirects <= request.maxRedirects; redirects += 1) {
    const response = await send(url, { ...request, headers, body });
    const location = response.headers.get("location");
    if (location === null || !redirectStatuses.includes(response.status)) {
      return { status: response.status, content: await readBody(response, request.maxBytes), url };
    }
    await response.body?.cancel();
    url = new URL(location, url);
    url.hash = "";
    headers = url.origin === start.origin ? headers : undefined;
    body = response.status === seeOther ? undefined : body;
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

function send(url: URL, { headers, body, signal }: HttpRequest): Promise<Response> {
  if (!/^https?:$/.test(url.protocol)) {
    throw new Error(`it leads to a ${url.protocol} URL, and only http: and https: are fetched`);
  }
  // `fetch` refuses these too, but quotes the URL.
  if (url.username || url.password) {
    throw new Error("it leads to a URL that holds a user or a password");
  }
  const defaults: Record<string, string> =
    body === undefined
      ? { accept: "application/json, application/yaml;q=0.9, */*;q=0.1" }
      : { accept: "application/json", "content-type": "application/json" };
  const method = body === undefined ? "GET" : "POST";
  return fetch(url, { method, body, signal, redirect: "manual", headers: { ...defaults, ...headers } });
}

async function readBody({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > maxBytes) {
        throw tooLarge(maxBytes);
      }
      controller.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(body?.pipeThrough(limited)).arrayBuffer());
}
