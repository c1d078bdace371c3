import { readFileSync, statSync } from "node:fs";
import { JobError, messageOf } from "../report/job-error.js";
import { formatSize } from "../text/amounts.js";

const causes: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Reads a user's file, or says in plain words why it cannot. */
export function readUserFile(path: string, maxBytes: number): Uint8Array {
  try {
    if (statSync(path).size > maxBytes) {
      throw new Error(`it is larger than the limit of ${formatSize(maxBytes)}`);
    }
    return readFileSync(path);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

export function cannotRead(path: string, error: unknown): JobError {
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new JobError(`Cannot read ${path}: ${cause}.`);
}
