import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { JobError } from "../report/job-error.js";
import { printable } from "../report/terminal.js";
import { cannotRead } from "../repository/read-file.js";
import { plural } from "../text/amounts.js";
import { listFirst } from "../text/words.js";
import type { Recording } from "../verify/recordings/read.js";
import { showProgress } from "./output.js";

const chunkBytes = 64 * 2 ** 10;
const progressBytes = 16 * 2 ** 20;

/** Files are opened one at a time, when they are read. */
export function findRecordings(paths: readonly string[]): Recording[] {
  const files = paths.flatMap((path) => (path !== "-" && isFolder(path) ? recordingsIn(path) : [path]));
  return [...new Set(files)].map((file) =>
    file === "-" ? { file: "<stdin>", content: process.stdin } : { file, content: chunksOf(file) },
  );
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw cannotRead(path, error);
  }
}

function recordingsIn(folder: string): string[] {
  const files = filesIn(folder).sort();
  const isRecording = (path: string): boolean => /\.(io|jsonl|ndjson|har)(\.gz)?$/i.test(path);
  const others = files.filter((path) => !isRecording(path));
  if (others.length === files.length) {
    throw new JobError(`The folder ${folder} holds no .io, .jsonl, .ndjson or .har file.`);
  }
  if (others.length > 0) {
    const note = `Skipped ${plural(others.length, "file")} of another kind: ${listFirst(others, 3)}.`;
    process.stderr.write(`openrpc-spec: ${printable(note)}\n`);
  }
  return files.filter(isRecording);
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .flatMap((entry) =>
        entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
      );
  } catch (error) {
    throw error instanceof JobError ? error : cannotRead(folder, error);
  }
}

/** Each chunk overwrites the last. */
function* chunksOf(path: string): Iterable<Uint8Array> {
  const buffer = Buffer.allocUnsafe(chunkBytes);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    let [total, nextProgress] = [0, 0];
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      if (total >= nextProgress) {
        showProgress(`Verifying ${path}${total > 0 ? `, at ${Math.round(total / 2 ** 20)} MiB` : ""}`);
        nextProgress += progressBytes;
      }
      total += size;
      yield buffer.subarray(0, size);
    }
  } catch (error) {
    throw cannotRead(path, error);
  } finally {
    if (descriptor !== undefined) {
      closeSync(descriptor);
    }
  }
}
