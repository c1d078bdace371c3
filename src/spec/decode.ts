import type { Finding } from "../report/finding.js";
import { decodeText } from "../text/decode.js";
import { Lines } from "../text/lines.js";

/** Fifty times the largest specification that we know of. */
export const maxMarkdownBytes = 10 * 2 ** 20;

/** The text of a Markdown file with LF line ends, and the finding on its encoding if it is not Unicode text. */
export function decodeMarkdown(bytes: Uint8Array, file: string): { text: string; problem?: Finding } {
  const { text: decoded, fault } = decodeText(bytes);
  const text = decoded.replace(/\r\n?/g, "\n");
  if (!fault) {
    return { text };
  }
  const place = new Lines(text).place(file, fault);
  return { text, problem: { ...place, severity: "error", rule: "encoding", message: fault.message } };
}
