import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** Marks a folder as a build's own, and lists the files that the build put there. */
export const buildMarker = ".openrpc-spec-build";

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Whether a site cannot go there: it is a file, or a folder with files that no build made. */
export function isOccupied(path: string): boolean {
  return isFolder(path)
    ? readdirSync(path).length > 0 && !existsSync(join(path, buildMarker))
    : existsSync(path);
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** The way from a folder to a path, with forward slashes on every system. */
export function routeTo(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** The start of the name of the folder in which a build makes the site `out`. Its process id follows. */
export function buildScratchPrefix(out: string): string {
  return `.${out}.openrpc-spec-`;
}

/** Such a folder can vanish at any moment, so other commands keep out of it. */
export function isBuildScratch(name: string): boolean {
  return /^\..*\.openrpc-spec-\d+$/.test(name);
}

/** The nearest folder, this one or above, that has `.git`. */
export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) {
    return folder;
  }
  return folder === dirname(folder) ? undefined : repositoryRoot(dirname(folder));
}
