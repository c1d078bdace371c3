import { isAscii } from "node:buffer";
import { createReadStream, readdirSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { documentLimits } from "../document/limits.js";
import type { DocumentSource, SuppliedSchema } from "../document/source.js";
import { limits, pastLimit } from "../json/limits.js";
import { JobError } from "../report/job-error.js";
import { readUserFile } from "../repository/read-file.js";
import { formatCount, formatSize } from "../text/amounts.js";

const standardInputName = "<stdin>";

export async function openFile(path: string): Promise<DocumentSource> {
  const stats = statOf(path);
  // A pipe, as from the shell's `<(…)`, has no size to check beforehand and no folder of its own.
  if (stats && !stats.isFile() && !stats.isDirectory()) {
    return openStream(createReadStream(path), path);
  }
  return { ...onDisk(path), file: path, content: asTextIfPlain(readUserFile(path, limits.bytes)) };
}

/** ASCII needs no decoding, and only Node.js can tell that quickly. UTF-16 would pass too, but for its NULs. */
function asTextIfPlain(bytes: Uint8Array): string | Uint8Array {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return isAscii(buffer) && !buffer.includes(0) ? buffer.toString("latin1") : bytes;
}

export async function openStandardInput(argument: string): Promise<DocumentSource | undefined> {
  return argument === "-" ? openStream(process.stdin, standardInputName) : undefined;
}

/** Its references resolve against the working directory. */
async function openStream(stream: AsyncIterable<Buffer>, file: string): Promise<DocumentSource> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limits.bytes) {
      throw pastLimit(file, `is larger than ${formatSize(limits.bytes)}`);
    }
    chunks.push(chunk);
  }
  return { ...onDisk(standardInputName), file, content: Buffer.concat(chunks) };
}

/** Other files are named as the user named this one: by an absolute path, or from the working directory. */
function onDisk(entryPath: string): Omit<DocumentSource, "content"> {
  function nameFile(url: URL): string {
    const path = pathOf(url);
    if (path === undefined) {
      return url.href;
    }
    return isAbsolute(entryPath) ? path : relative(".", path) || ".";
  }
  function readFile(url: URL): Uint8Array | undefined {
    const path = pathOf(url);
    // A device or a pipe could block or never end.
    return path !== undefined && statOf(path)?.isFile()
      ? readUserFile(nameFile(url), limits.bytes)
      : undefined;
  }
  return { url: pathToFileURL(entryPath), nameFile, readFile };
}

/** The JSON and YAML files in and below a folder. */
export function readSchemas(folder: string): SuppliedSchema[] {
  if (!statOf(folder)?.isDirectory()) {
    throw new JobError(`Cannot read the schemas in ${folder}: there is no such folder.`);
  }
  const paths = listDataFiles(folder);
  if (paths.length > documentLimits.files) {
    throw pastLimit(folder, `holds more than ${formatCount(documentLimits.files)} files`);
  }
  if (paths.reduce((total, path) => total + statSync(path).size, 0) > limits.bytes) {
    throw pastLimit(folder, `holds more than ${formatSize(limits.bytes)}`);
  }
  return paths.map((file) => ({ file, url: pathToFileURL(file), content: readUserFile(file, limits.bytes) }));
}

function listDataFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        return listDataFiles(path);
      }
      return /\.(json|ya?ml)$/i.test(path) && statOf(path)?.isFile() ? [path] : [];
    })
    .sort();
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A URL with a host would reach over the network on Windows. */
function pathOf(url: URL): string | undefined {
  try {
    return url.host === "" ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
