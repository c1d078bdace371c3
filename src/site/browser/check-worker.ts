import { check, type Finding } from "../../check/index.js";
import { messageOf } from "../../report/job-error.js";

export interface CheckRequest {
  content: string | Uint8Array;
  file: string;
}

export type CheckReply = { findings: Finding[] } | { refusal: string };

addEventListener("message", async ({ data }: MessageEvent<CheckRequest>) => {
  const reply: CheckReply = await check(data.content, { file: data.file }).then(
    (findings) => ({ findings }),
    (error) => ({ refusal: messageOf(error) }),
  );
  postMessage(reply);
});
