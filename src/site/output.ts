import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { JobError, messageOf } from "../report/job-error.js";
import { buildMarker, buildScratchPrefix, isFolder, isOccupied } from "../repository/paths.js";
import type { SiteFiles } from "./site.js";

/**
 * Writes the site beside its folder and swaps the two, so that a failure at any point leaves the old site whole.
 * Files that no build made, such as a `CNAME`, are carried over.
 */
export async function writeSite(
  out: string,
  files: SiteFiles,
  onFile?: (path: string) => void,
): Promise<void> {
  const target = existsSync(out) ? realpathSync(out) : resolve(out);
  const scratchPrefix = join(dirname(target), buildScratchPrefix(basename(target)));
  recoverFromInterruption(target, scratchPrefix);
  const previousFiles = filesOfLastBuild(target, out);
  const scratch = `${scratchPrefix}${process.pid}`;
  const staged = join(scratch, "new");
  const folders = new Set<string>();
  const firstMissing = outermostMissing(dirname(target));
  try {
    for (const [path, make] of files) {
      onFile?.(path);
      const content = await make();
      const folder = dirname(join(staged, path));
      if (!folders.has(folder)) {
        mkdirSync(folder, { recursive: true });
        folders.add(folder);
      }
      if (typeof content === "object" && "copyOf" in content) {
        copyFileSync(content.copyOf, join(staged, path));
      } else {
        writeFileSync(join(staged, path), content);
      }
    }
    writeFileSync(join(staged, buildMarker), [...files.keys()].sort().join("\n"));
    carryOver(target, staged, new Set([...previousFiles, buildMarker]));
    swap(staged, target, join(scratch, "old"));
  } catch (error) {
    const isFileError = error instanceof Error && "syscall" in error;
    throw isFileError ? new JobError(`Cannot write the site to ${out}: ${messageOf(error)}`) : error;
  } finally {
    discard(scratch, target);
    if (firstMissing !== undefined && !existsSync(target)) {
      removeEmptyFolders(dirname(target), firstMissing);
    }
  }
}

function outermostMissing(folder: string): string | undefined {
  return existsSync(folder) || folder === dirname(folder)
    ? undefined
    : (outermostMissing(dirname(folder)) ?? folder);
}

/** Takes back the folders that were made to hold a site, from the innermost to `last`. */
function removeEmptyFolders(folder: string, last: string): void {
  if (isFolder(folder) && readdirSync(folder).length === 0) {
    rmdirSync(folder);
  }
  if (folder !== last) {
    removeEmptyFolders(dirname(folder), last);
  }
}

function filesOfLastBuild(target: string, shownAs: string): string[] {
  if (existsSync(join(target, buildMarker))) {
    return readFileSync(join(target, buildMarker), "utf8").split(/\r?\n/);
  }
  if (existsSync(target) && !isFolder(target)) {
    throw new JobError(`${shownAs} is a file. Give --out a new or empty folder.`);
  }
  if (isOccupied(target)) {
    throw new JobError(
      `${shownAs} holds files that no build made, so it is left alone. Give --out a new or empty folder.`,
    );
  }
  return [];
}

function carryOver(target: string, staged: string, built: Set<string>, folder = ""): void {
  const entries = existsSync(target) ? readdirSync(join(target, folder), { withFileTypes: true }) : [];
  for (const entry of entries) {
    const path = `${folder}${entry.name}`;
    if (entry.isDirectory() && [...built].some((file) => file.startsWith(`${path}/`))) {
      carryOver(target, staged, built, `${path}/`);
    } else if (!built.has(path)) {
      if (!entry.isDirectory() && existsSync(join(staged, path))) {
        throw new JobError(
          `${join(target, path)} was not made by a build, and this one would replace it. Move it away.`,
        );
      }
      const options = { recursive: true, force: false, errorOnExist: true, verbatimSymlinks: true };
      cpSync(join(target, path), join(staged, path), options);
    }
  }
}

function swap(staged: string, target: string, retired: string): void {
  if (existsSync(target)) {
    renameSync(target, retired);
  }
  renameSync(staged, target);
}

/** Removes a scratch folder, first putting the old site back if the swap got only half way. */
function discard(scratch: string, target: string): void {
  if (!existsSync(scratch)) {
    return;
  }
  if (!existsSync(target) && existsSync(join(scratch, "old"))) {
    renameSync(join(scratch, "old"), target);
  }
  rmSync(scratch, { recursive: true, force: true });
}

function recoverFromInterruption(target: string, scratchPrefix: string): void {
  const parent = dirname(target);
  const neighbours = isFolder(parent) ? readdirSync(parent) : [];
  for (const path of neighbours.map((name) => join(parent, name))) {
    const owner = path.startsWith(scratchPrefix) ? Number(path.slice(scratchPrefix.length)) : 0;
    if (owner > 0 && (owner === process.pid || !isRunning(owner))) {
      discard(path, target);
    }
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
