import { existsSync } from "node:fs";
import { join } from "node:path";
import { JobError } from "../report/job-error.js";
import { readGitFiles } from "../repository/git.js";
import { lastRelease } from "../repository/history.js";
import { isFolder } from "../repository/paths.js";
import { readUserFile } from "../repository/read-file.js";
import { historyOf, listReleases } from "../repository/releases.js";
import { maxMarkdownBytes } from "../spec/decode.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";
import { formatSize } from "../text/amounts.js";

const shallowAdvice = " This clone is shallow; run: git fetch --unshallow --tags";

/** A text by any of its names: a file, a folder with `spec.md`, a revision, `revision:path` or a version. */
export function readSource(name: string): Spec {
  const file = isFolder(name) ? join(name, "spec.md") : name;
  if (existsSync(file)) {
    return parseSource(readUserFile(file, maxMarkdownBytes), file);
  }
  const tag = listReleases(".").find(({ version }) => version === name.replace(/^v/, ""))?.tag;
  return readRevision(".", tag ?? name);
}

export function readLastRelease(): Spec {
  const release = lastRelease(".");
  if (release === undefined) {
    const advice = historyOf(".") === "shallow" ? shallowAdvice : " Name the old text, as in: changes HEAD";
    throw new JobError(`There is no version tag here to compare with.${advice}`);
  }
  return readRevision(".", release.tag);
}

export function readRevision(folder: string, revision: string): Spec {
  const hasPath = /:(?![^{]*\})/.test(revision);
  const [bytes] = readGitFiles(folder, [hasPath ? revision : `${revision}:./spec.md`]);
  if (bytes === undefined) {
    const advice = historyOf(folder) === "shallow" ? shallowAdvice : "";
    throw new JobError(
      `Cannot read ${revision}: it is neither a file nor a git revision that has spec.md.${advice}`,
    );
  }
  if (bytes.length > maxMarkdownBytes) {
    throw new JobError(
      `Cannot read ${revision}: it is larger than the limit of ${formatSize(maxMarkdownBytes)}.`,
    );
  }
  return parseSource(bytes, hasPath ? revision : `${revision}:spec.md`);
}

function parseSource(bytes: Uint8Array, file: string): Spec {
  const spec = parseSpecBytes(bytes, file);
  if (spec.sections.length === 1 && spec.requirements.length === 0) {
    throw new JobError(
      `${file} is no Markdown specification: it has no heading and no requirement. To compare OpenRPC documents, use diff.`,
    );
  }
  return spec;
}
