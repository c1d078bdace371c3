import { check, type Finding } from "../../check/index.js";
import { type DocumentDiff, diff } from "../../diff/diff.js";
import { messageOf } from "../../report/job-error.js";

export interface CheckJob {
  content: string | Uint8Array;
  file: string;
  /** The text of the files that the document can refer to, by their paths from its folder. Without it, none is looked for. */
  files?: Record<string, string>;
}

export interface CompareJob {
  before: string;
  after: string;
  strict: boolean;
}

export type Reply<Result> = { result: Result } | { refusal: string };

function run(job: CheckJob | CompareJob): Promise<Finding[] | DocumentDiff> {
  if ("before" in job) {
    const before = { content: job.before, file: "the old document" };
    return diff(before, { content: job.after, file: "the new document" }, { strict: job.strict });
  }
  const files = new Map(
    Object.entries(job.files ?? {}).map(([path, text]) => [new URL(path, "file:///").href, text]),
  );
  const readFile = job.files && ((url: URL): string | undefined => files.get(url.href));
  return check(job.content, { file: job.file, readFile });
}

addEventListener("message", async ({ data }: MessageEvent<CheckJob | CompareJob>) => {
  try {
    postMessage({ result: await run(data) });
  } catch (error) {
    postMessage({ refusal: messageOf(error) });
  }
});
