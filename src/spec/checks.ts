import { statSync } from "node:fs";
import { join } from "node:path";
import shipped from "../../checks.json" with { type: "json" };
import { JobError, messageOf } from "../report/job-error.js";
import { readUserFile } from "../repository/read-file.js";
import { decodeText } from "../text/decode.js";
import { squeeze } from "../text/words.js";

/** A rule of some checker, and one sentence that it enforces. `checks.json` is a list of these. */
export interface Check {
  rule: string;
  anchor: string;
  /** The `text` of the requirement, whole. A reworded sentence is a different one. */
  sentence: string;
  /** The wording is that of an earlier release, which has no list of its own. */
  earlier?: boolean;
}

export const checksFile = "checks.json";
const maxBytes = 10 * 2 ** 20;

/** The rules of this package. They apply to a text that has no list of its own. */
export const packageChecks: readonly Check[] = shipped;

/** The list in the folder of a text, if it has one. */
export function readChecks(folder: string): Check[] | undefined {
  const file = join(folder, checksFile);
  return statSync(file, { throwIfNoEntry: false })?.isFile()
    ? parseChecks(readUserFile(file, maxBytes), file)
    : undefined;
}

/** Undefined for a file that has nothing of this shape, which is then some other tool's. */
export function parseChecks(bytes: Uint8Array, file: string): Check[] | undefined {
  const { text, fault } = decodeText(bytes);
  if (!/"(?:sentence|anchor)"|^\s*\[\s*\]\s*$/.test(text)) {
    return undefined;
  }
  if (fault) {
    throw new JobError(`${file}: ${fault.message}`);
  }
  let checks: unknown;
  try {
    checks = JSON.parse(text);
  } catch (error) {
    throw new JobError(`${file} is not JSON: ${messageOf(error)}`);
  }
  const shape = 'a "rule", an "anchor" and a "sentence", all strings';
  if (!Array.isArray(checks)) {
    throw new JobError(`${file} has to be a list of objects, each with ${shape}.`);
  }
  const faulty = checks.findIndex((check) =>
    [check?.rule, check?.anchor, check?.sentence].some((value) => typeof value !== "string"),
  );
  if (faulty >= 0) {
    throw new JobError(`${file}: item ${faulty + 1} has to have ${shape}.`);
  }
  return checks;
}

/** The ids of the rules that name this very sentence. */
export function rulesNaming(checks: readonly Check[], anchor: string, sentence: string): string[] {
  return checks
    .filter((check) => check.anchor === anchor && squeeze(check.sentence) === squeeze(sentence))
    .map(({ rule }) => rule);
}
