import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Finding, Place } from "../report/finding.js";
import { isWithin, repositoryRoot, routeTo } from "./paths.js";

/** GitHub finds a file by its path from the repository's root, wherever the command ran. */
export function fromRepositoryRoot(findings: readonly Finding[]): Finding[] {
  const root = repositoryRoot(process.cwd()) ?? process.cwd();
  const names = new Map<string, string>();
  function renamed<Located extends Place>(place: Located): Located {
    const file = names.get(place.file) ?? nameFrom(root, place.file);
    names.set(place.file, file);
    return { ...place, file };
  }
  return findings.map((finding) => ({ ...renamed(finding), related: finding.related?.map(renamed) }));
}

/** A file outside the repository keeps its name, and so does what is no file, such as a URL. */
function nameFrom(root: string, file: string): string {
  const path = resolve(file);
  return existsSync(path) && isWithin(root, path) ? routeTo(root, path) : file;
}
