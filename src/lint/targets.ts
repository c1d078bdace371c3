import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import ignore from "ignore";
import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";
import { buildMarker, isFile, isFolder, isWithin, routeTo } from "../repository/paths.js";
import { readSettingsText } from "./config.js";
import { isMarkdown, isSpecification } from "./file.js";

export interface Target {
  /** As it appears in findings. */
  name: string;
  path: string;
  /** Whether the rules on keywords apply. */
  isNormative: boolean;
}

/** Takes an absolute path, which for a folder ends in a slash. */
type IsIgnored = (path: string) => boolean;

/** The files that the given files and folders stand for, each once. */
export function findTargets(names: readonly string[], workingFolder: string): Target[] {
  const isIgnored = ignoredByFile(workingFolder, ".markdownlintignore");
  const targets = new Map<string, Target>();
  for (const target of names.flatMap((name) => expand(name, workingFolder))) {
    if (!isIgnored(target.path) && !targets.get(target.path)?.isNormative) {
      targets.set(target.path, target);
    }
  }
  return [...targets.values()];
}

function expand(name: string, workingFolder: string): Target[] {
  const path = resolve(workingFolder, name);
  if (!existsSync(path)) {
    throw new JobError(`Cannot read ${name}: there is no such file.`);
  }
  if (!isFolder(path)) {
    return [{ name, path, isNormative: true }];
  }
  const found = markdownIn(path, ignoredByGit(path));
  if (found.length === 0) {
    throw new JobError(`There is no Markdown file to lint in ${path}.`);
  }
  return found.map((file) => ({
    name: routeTo(workingFolder, file),
    path: file,
    isNormative: isSpecification(file) || file === join(path, "README.md"),
  }));
}

function markdownIn(folder: string, isIgnored: IsIgnored): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  entries.sort((left, right) => (left.name < right.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) {
      return isMarkdown(path) && isFile(path) && !isIgnored(path) ? [path] : [];
    }
    const isForeign = [".git", "node_modules"].includes(entry.name) || existsSync(join(path, buildMarker));
    return isForeign || isIgnored(`${path}/`) ? [] : markdownIn(path, isIgnored);
  });
}

function ignoredByGit(folder: string): IsIgnored {
  const listing = git(folder, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  ]);
  if (listing === undefined) {
    return ignoredByFile(folder, ".gitignore");
  }
  const ignored = new Set(
    listing
      .toString()
      .split("\0")
      .map((name) => resolve(folder, name)),
  );
  return (path) => ignored.has(resolve(path));
}

function ignoredByFile(folder: string, name: string): IsIgnored {
  const file = join(folder, name);
  if (!isFile(file)) {
    return () => false;
  }
  const patterns = ignore().add(readSettingsText(file));
  return (path) =>
    isWithin(folder, path) && patterns.ignores(routeTo(folder, path) + (path.endsWith("/") ? "/" : ""));
}
