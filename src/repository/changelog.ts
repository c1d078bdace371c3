import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../text/decode.js";
import { readVersion } from "./versions.js";

export const changelogFile = "CHANGELOG.md";

const entryHeading = /^## \[?v?(\d+\.\d+\.\d+(?:-[\da-z.-]+)?)/i;

/** The version of the entry at the top. */
export function newestInChangelog(folder: string): string | undefined {
  return readParts(folder).map(versionOf).find(Boolean);
}

/** Whether there is a changelog, and it has only its title. */
export function recordsNoRelease(folder: string): boolean {
  return existsSync(join(folder, changelogFile)) && !/\d\.\d/.test(readParts(folder).join());
}

/** The notes of one version, without their heading. */
export function notesInChangelog(folder: string, version: string): string {
  const entry = readParts(folder).find((part) => versionOf(part) === version);
  return entry?.replace(/.*/, "").trim() ?? "";
}

/** Puts an entry at the top, in place of one that an unfinished run left for the same version. */
export function addToChangelog(folder: string, entry: string): void {
  const parts = readParts(folder).filter((part) => versionOf(part) !== versionOf(entry));
  const newest = parts.findIndex(versionOf);
  parts.splice(newest < 0 ? parts.length : newest, 0, entry.trim());
  writeFileSync(join(folder, changelogFile), `${parts.join("\n\n")}\n`);
}

function readParts(folder: string): string[] {
  const file = join(folder, changelogFile);
  const text = existsSync(file) ? decodeText(readFileSync(file)).text.replace(/\r\n?/g, "\n") : "";
  return (text.trim() || "# Changelog").split(/^(?=## )/m).map((part) => part.trim());
}

function versionOf(part: string): string | undefined {
  return readVersion(entryHeading.exec(part)?.[1] ?? "");
}
