import { JobError } from "../report/job-error.js";
import { Endpoint } from "../service/client/endpoint.js";
import type { ConnectOptions } from "../service/client/options.js";
import { type RemoteDocument, readDocument } from "../service/client/read-document.js";
import { decodeText } from "../text/decode.js";
import { showProgress } from "./output.js";
import type { RemoteFlags } from "./remote-flags.js";

export function connectOptionsOf({ header = [], timeout }: RemoteFlags): ConnectOptions {
  const timeoutMilliseconds = timeout === undefined ? undefined : timeout * 1000;
  return { headers: parseHeaders(header), timeoutMilliseconds };
}

export function endpointOf(argument: string, flags: RemoteFlags): Endpoint {
  return new Endpoint(argument, connectOptionsOf(flags));
}

export function readWithProgress(endpoint: Endpoint): Promise<RemoteDocument> {
  showProgress(`Asking ${endpoint.connection}`);
  return readDocument(endpoint).finally(() => showProgress(""));
}

/** A running service's document, or one at a URL, as an input of `check` and `diff`. */
export async function openRemote(argument: string, flags: RemoteFlags): Promise<RemoteDocument> {
  const endpoint = endpointOf(argument, flags);
  const source = await readWithProgress(endpoint);
  // A service can list the URL that it was called by, and a finding would show that line.
  const { search } = endpoint.url;
  const text = typeof source.content === "string" ? source.content : decodeText(source.content).text;
  if (search.includes("=") && text.includes(search)) {
    return { ...source, content: text.replaceAll(search, "?".padEnd(search.length, "*")) };
  }
  return source;
}

function parseHeaders(lines: readonly string[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const [index, line] of lines.entries()) {
    const colon = line.indexOf(":");
    if (colon < 1) {
      throw new JobError(`Header ${index + 1} has to be written as "Name: value", in quotes.`);
    }
    const name = line.slice(0, colon).trim().toLowerCase();
    const value = line.slice(colon + 1).trim();
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  return Object.fromEntries(headers);
}
