import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import compareVersions from "semver/functions/compare.js";
import validVersion from "semver/functions/valid.js";
import { isFolder } from "./paths.js";

export function isVersion(text: string): boolean {
  return validVersion(text) === text;
}

/** False for a pre-release. */
export function isStable(version: string): boolean {
  return !version.includes("-");
}

/** "1.4" for "1.4.2". */
export function lineOf(version: string): string {
  return version.split(".").slice(0, 2).join(".");
}

/** The version that `1.4.0`, `v1.4.0` or `v1.4` names. */
export function readVersion(written: string): string | undefined {
  const version = written.replace(/^v/i, "").replace(/^\d+\.\d+(?=-|$)/, "$&.0");
  return isVersion(version) ? version : undefined;
}

export function oldestFirst(left: { version: string }, right: { version: string }): number {
  return compareVersions(left.version, right.version);
}

export interface VersionFiles {
  /** Oldest version first. */
  files: { version: string; path: string }[];
  /** The paths of the other Markdown files whose names hold a version. */
  skipped: string[];
}

/** The files such as `versions/3.1.2.md` in the working tree. */
export function listVersionFiles(folder: string, versionsFolder: string): VersionFiles {
  const names = isFolder(join(folder, versionsFolder)) ? readdirSync(join(folder, versionsFolder)) : [];
  const { files, skipped }: VersionFiles = { files: [], skipped: [] };
  for (const name of names.filter((candidate) => /\d\.\d.*\.md$/i.test(candidate)).sort()) {
    const path = posix.join(versionsFolder, name);
    const version = readVersion(name.slice(0, -".md".length));
    // To SemVer, a companion such as `3.1.0-editors.md` would be a pre-release.
    const isRelease = version && /^[\d.]+(?:$|-(?:alpha|beta|rc)[.\d-]*$)/i.test(version);
    if (isRelease && !files.some((file) => file.version === version)) {
      files.push({ version, path });
    } else {
      skipped.push(path);
    }
  }
  return { files: files.sort(oldestFirst), skipped };
}

/** "2.0.0" for "2.0.0-rc.1". */
export function withoutPrerelease(version: string): string {
  return version.replace(/-.*/, "");
}
