import { dirname, join } from "node:path";
import { readUserFile } from "../repository/read-file.js";
import { readSettings } from "../repository/settings.js";
import { type Check, readChecks } from "./checks.js";
import { decodeMarkdown, maxMarkdownBytes } from "./decode.js";
import type { Spec } from "./model.js";
import { parseSpec } from "./parse.js";

/** Parses the bytes of a specification. A fault in their encoding comes first among the problems. */
export function parseSpecBytes(bytes: Uint8Array, file: string, checks?: readonly Check[]): Spec {
  const { text, problem } = decodeMarkdown(bytes, file);
  const spec = parseSpec(text, file, checks);
  return problem ? { ...spec, encodingFault: problem, problems: [problem, ...spec.problems] } : spec;
}

/** The specification in the working tree of a folder. */
export function readSpec(folder: string): Spec {
  const file = join(folder, readSettings(folder).text);
  return parseSpecBytes(readUserFile(file, maxMarkdownBytes), file, readChecks(dirname(file)));
}
