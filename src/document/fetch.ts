import { JobError, messageOf } from "../report/job-error.js";
import { formatSize, limits } from "./limits.js";
import type { FetchDocument } from "./source.js";

const redirectStatuses = [301, 302, 303, 307, 308];
const absentStatuses = [404, 410];

/** Fetches over HTTP within the limits on time, size and redirects. */
export async function fetchDocument(
  url: URL,
  seconds: number = limits.fetchSeconds,
): ReturnType<FetchDocument> {
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    return await followRedirects(url, signal);
  } catch (error) {
    const cause = signal.aborted
      ? `it took more than ${seconds} seconds, which is the limit`
      : messageOf((error as Error).cause ?? error);
    throw new JobError(`Cannot fetch ${url.href}: ${cause}.`);
  }
}

async function followRedirects(start: URL, signal: AbortSignal): ReturnType<FetchDocument> {
  let url = start;
  for (let redirects = 0; redirects <= limits.redirects; redirects += 1) {
    if (!/^https?:$/.test(url.protocol)) {
      throw new Error(`it leads to a ${url.protocol} URL, and only http: and https: are fetched`);
    }
    const headers = { accept: "application/json, application/yaml;q=0.9, */*;q=0.1" };
    const response = await fetch(url, { redirect: "manual", signal, headers });
    if (response.ok) {
      return { content: await readBody(response), url: url.href };
    }
    await response.body?.cancel();
    if (absentStatuses.includes(response.status)) {
      return undefined;
    }
    const location = response.headers.get("location");
    if (location === null || !redirectStatuses.includes(response.status)) {
      throw new Error(`the server answered with status ${response.status}`);
    }
    url = new URL(location, url);
    url.hash = "";
  }
  throw new Error(`it redirects more than ${limits.redirects} times, which is the limit`);
}

async function readBody({ body }: Response): Promise<Uint8Array> {
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > limits.bytes) {
        throw new Error(`it is larger than ${formatSize(limits.bytes)}, which is the limit`);
      }
      controller.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(body?.pipeThrough(limited)).arrayBuffer());
}
