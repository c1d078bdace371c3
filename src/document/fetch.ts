import { limits } from "../json/limits.js";
import { JobError } from "../report/job-error.js";
import { pathWithoutKeys } from "../text/secrets.js";
import { isSuccess, networkCause, readHttp } from "./http.js";
import { documentLimits } from "./limits.js";
import type { FetchDocument } from "./source.js";

const absentStatuses = [404, 410];

/** Fetches over HTTP within the limits on time, size and redirects. */
export async function fetchDocument(
  url: URL,
  seconds: number = documentLimits.fetchSeconds,
): ReturnType<FetchDocument> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    const response = await readHttp(url, {
      signal,
      maxBytes: limits.bytes,
      maxRedirects: documentLimits.redirects,
    });
    if (isSuccess(response)) {
      return { content: response.content, url: response.url.href };
    }
    if (absentStatuses.includes(response.status)) {
      return undefined;
    }
    throw new Error(`the server answered with status ${response.status}`);
  } catch (error) {
    const cause = signal.aborted
      ? `it took more than ${seconds} seconds, which is the limit`
      : networkCause(error);
    throw new JobError(
      `Cannot fetch ${url.protocol}//${url.host}${pathWithoutKeys(url.pathname)}: ${cause}.`,
    );
  }
}
