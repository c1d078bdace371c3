import { existsSync } from "node:fs";
import { join } from "node:path";
import { JobError } from "../report/job-error.js";
import { readGitFiles } from "../repository/git.js";
import { isFolder } from "../repository/paths.js";
import { readUserFile } from "../repository/read-file.js";
import { historyOf } from "../repository/releases.js";
import { readSettings } from "../repository/settings.js";
import { lastReleasedText, listReleasedTexts, maxTextBytes, readTextAt } from "../repository/texts.js";
import { readVersion } from "../repository/versions.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";
import { formatSize } from "../text/amounts.js";

const shallowAdvice = " This clone is shallow; run: git fetch --unshallow --tags";

/** A text by any of its names: a file, a folder that has one, a version, a revision or `revision:path`. */
export function readSource(name: string): Spec {
  if (existsSync(name)) {
    const file = isFolder(name) ? join(name, readSettings(name).text) : name;
    return parseSource(readUserFile(file, maxTextBytes), file);
  }
  const version = readVersion(name);
  const released = version && listReleasedTexts(".").texts.find((text) => text.version === version);
  const text = released || readRevision(name);
  if (text === undefined) {
    const advice = historyOf(".") === "shallow" ? shallowAdvice : "";
    throw new JobError(
      `Cannot read ${name}: it is neither a file nor a git revision that has ${readSettings(".").text}.${advice}`,
    );
  }
  return parseSource(text.source, text.name);
}

export function readLastRelease(): Spec {
  const text = lastReleasedText(".");
  if (text === undefined) {
    const advice = historyOf(".") === "shallow" ? shallowAdvice : " Name the old text, as in: changes HEAD";
    throw new JobError(
      `There is no version tag here that has ${readSettings(".").text} to compare with.${advice}`,
    );
  }
  return parseSource(text.source, text.name);
}

function readRevision(name: string): { name: string; source: Uint8Array } | undefined {
  const hasPath = /:(?![^{]*\})/.test(name);
  if (!hasPath) {
    return readTextAt(".", name);
  }
  const [source] = readGitFiles(".", [name]);
  return source && { name, source };
}

function parseSource(bytes: Uint8Array, file: string): Spec {
  if (bytes.length > maxTextBytes) {
    throw new JobError(`Cannot read ${file}: it is larger than the limit of ${formatSize(maxTextBytes)}.`);
  }
  const spec = parseSpecBytes(bytes, file);
  if (spec.sections.length === 1 && spec.requirements.length === 0) {
    throw new JobError(
      `${file} is no Markdown specification: it has no heading and no requirement. To compare OpenRPC documents, use diff.`,
    );
  }
  return spec;
}
