import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { JobError, messageOf } from "../../report/job-error.js";
import { readUserFile } from "../../repository/read-file.js";
import { decodeMarkdown, maxMarkdownBytes } from "../../spec/decode.js";
import { parseSpec } from "../../spec/parse.js";
import { decodeText, encodeText } from "../../text/decode.js";
import type { ParsedFiles } from "../file.js";
import { type RunSettings, runRules } from "../run-rules.js";
import { withLineEndsOf } from "./line-ends.js";
import { applySafeFixes } from "./safe-fixes.js";

/** One fix can uncover another, or overlap it and have to wait. */
const mostRounds = 5;

/** Mends a file in place and says whether it changed. A file that is not Unicode text is left alone. */
export async function fixFile(path: string, files: ParsedFiles, settings: RunSettings): Promise<boolean> {
  const bytes = readUserFile(path, maxMarkdownBytes);
  const { text: original, problem } = decodeMarkdown(bytes, path);
  if (problem) {
    return false;
  }
  let text = original;
  for (let round = 0; round < mostRounds; round += 1) {
    const fixed = applySafeFixes(text, await runRules(files.open(path), settings));
    if (fixed === text) {
      break;
    }
    text = fixed;
    files.openAs(parseSpec(text, path));
  }
  if (text !== original) {
    const decoded = decodeText(bytes);
    replaceFile(path, encodeText({ ...decoded, text: withLineEndsOf(decoded.text, text) }));
  }
  return text !== original;
}

/** The new content is whole on disk before it takes the place of the old. */
function replaceFile(path: string, bytes: Uint8Array): void {
  const real = realpathSync(path);
  const draft = `${real}.${process.pid}.tmp`;
  try {
    accessSync(real, constants.W_OK);
    writeFileSync(draft, bytes);
    chmodSync(draft, statSync(real).mode);
    renameSync(draft, real);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new JobError(`Cannot save ${path}, which is unchanged: ${messageOf(error)}`);
  }
}
