import { type HttpResponse, isSuccess } from "../../document/http.js";
import { isJsonObject } from "../../json/json.js";
import { decodeText } from "../../text/decode.js";
import { discoveryMethod, faults } from "../json-rpc.js";
import type { Endpoint } from "./endpoint.js";
import { layOut } from "./lay-out.js";
import { isMarkup, parseReply, type Reply, unexpected } from "./reply.js";
import { type Call, requestHttp, send } from "./send.js";

/** An input of `loadDocument`. It has no way to read a local file, and its names hold no secret. */
export interface RemoteDocument {
  file: string;
  url: string;
  content: string | Uint8Array;
}

const discovery: Call = { id: 1, method: discoveryMethod, params: [] };
const wrongMethodStatuses = [405, 501];
const longestQuote = 200;

/** The text of a service's document: by `rpc.discover`, or from a plain URL that serves it as a file. */
export function readDocument(endpoint: Endpoint, { canBeFile = true } = {}): Promise<RemoteDocument> {
  return endpoint.attempt("get the document from", async (signal) => {
    const isPlainHttp = !endpoint.isWebSocket && endpoint.connection.chain === undefined;
    const { content, url } =
      canBeFile && isPlainHttp
        ? await callOrGet(endpoint, signal)
        : { content: documentIn(await send(endpoint, signal, discovery), endpoint), url: endpoint.url };
    return { file: String(endpoint.connection), url: `${url.origin}${url.pathname}`, content };
  });
}

/** Tries what the URL looks like first, then the other. */
async function callOrGet(
  endpoint: Endpoint,
  signal: AbortSignal,
): Promise<{ content: string | Uint8Array; url: URL }> {
  const looksLikeFile = /\.(json|ya?ml)$/i.test(endpoint.url.pathname);
  const failures: HttpResponse[] = [];
  for (const call of looksLikeFile ? [undefined, discovery] : [discovery, undefined]) {
    const response = await requestHttp(endpoint, signal, call);
    const reply = parseReply(response.content);
    if (reply && ("result" in reply || (call && isFromService(reply)))) {
      return { content: documentIn(reply, endpoint), url: response.url };
    }
    const isFile = call === undefined && looksLikeFile;
    if (!reply && isSuccess(response) && !isMarkup(response.content) && (isFile || namesFormat(response))) {
      return response;
    }
    failures.push(response);
  }
  const [first, second] = failures as [HttpResponse, HttpResponse];
  const isSecondClearer =
    wrongMethodStatuses.includes(first.status) || (first.status === 404 && isSuccess(second));
  throw unexpected(isSecondClearer ? second : first);
}

/** A gateway's errors have the same shape, but no id, and an HTTP status as their code. */
function isFromService({ id, error }: Extract<Reply, { error: unknown }>): boolean {
  return id !== undefined || error.code < 0;
}

/** Tells a document, even a broken one, from the "OK" with which many services answer a GET. */
function namesFormat({ content }: HttpResponse): boolean {
  return /\b(openrpc|openapi|methods)["']?\s*:/.test(decodeText(content).text);
}

function documentIn(reply: Reply | undefined, endpoint: Endpoint): string {
  if (reply && "error" in reply) {
    const { code, message } = reply.error;
    if (code === faults.methodNotFound.code) {
      throw new Error(`the service does not offer ${discoveryMethod} (method not found)`);
    }
    const quote = JSON.stringify(endpoint.withoutSecrets(message).slice(0, longestQuote));
    throw new Error(`the service answered ${discoveryMethod} with error ${code}, ${quote}`);
  }
  if (!isJsonObject(reply?.result)) {
    throw new Error(`the result of ${discoveryMethod} is not an object, so it is no OpenRPC document`);
  }
  return layOut(reply.text, "result");
}
