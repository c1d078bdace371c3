import { existsSync, readdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import ignore from "ignore";
import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";
import { buildMarker, isBuildScratch, isFile, isFolder, isWithin, routeTo } from "../repository/paths.js";
import { readSettingsText } from "./config/files.js";
import { isMarkdown } from "./file.js";
import { isSpecification, projectOf, textPathOf } from "./project.js";

export interface Target {
  /** As it appears in findings. */
  name: string;
  path: string;
  /** Whether the rules on keywords and terms apply. */
  isNormative: boolean;
}

const foreignFolders = [".git", "node_modules"];

/** Takes an absolute path, which for a folder ends in a slash. */
type IsIgnored = (path: string) => boolean;

/** The files that the given files, folders and globs stand for, each once. With none, the working folder's. */
export async function findTargets(names: readonly string[], workingFolder: string): Promise<Target[]> {
  const isIgnored = ignoredByFile(workingFolder, ".markdownlintignore");
  const exists = (name: string): boolean => existsSync(resolve(workingFolder, name));
  const exclusions = names.filter((name) => name.startsWith("!") && !exists(name));
  const wanted = names.filter((name) => !exclusions.includes(name));
  const excluded = await matchGlobs(
    exclusions.map((glob) => glob.slice(1)),
    workingFolder,
    true,
  );
  const excludedPaths = new Set(excluded.map((name) => resolve(workingFolder, name)));
  const targets = new Map<string, Target>();
  for (const name of wanted.length > 0 ? wanted : ["."]) {
    const matches = exists(name) ? [name] : await expandGlob(name, workingFolder);
    for (const target of matches.flatMap((match) => expand(match, workingFolder))) {
      if (
        !isIgnored(target.path) &&
        !excludedPaths.has(target.path) &&
        !targets.get(target.path)?.isNormative
      ) {
        targets.set(target.path, target);
      }
    }
  }
  return [...targets.values()];
}

/** A glob reaches us when it is quoted, and always on Windows. Its files count as named, as after a shell. */
async function expandGlob(glob: string, workingFolder: string): Promise<string[]> {
  if (!/[*?[{]/.test(glob)) {
    throw new JobError(`Cannot read ${glob}: there is no such file.`);
  }
  const matches = await matchGlobs([glob], workingFolder, false);
  const files = glob.endsWith("*") ? matches.filter(isMarkdown) : matches;
  if (files.length === 0) {
    throw new JobError(`No Markdown file matches ${glob}.`);
  }
  return files.sort();
}

async function matchGlobs(globs: string[], cwd: string, expandDirectories: boolean): Promise<string[]> {
  if (globs.length === 0) {
    return [];
  }
  const { globSync } = await import("tinyglobby");
  const patterns = globs.map((glob) => glob.replaceAll(sep, "/"));
  const skipped = foreignFolders.filter(
    (folder) => !patterns.some((pattern) => pattern.split("/").includes(folder)),
  );
  return globSync(patterns, {
    cwd,
    dot: true,
    expandDirectories,
    ignore: skipped.map((folder) => `**/${folder}/**`),
  });
}

function expand(name: string, workingFolder: string): Target[] {
  const path = resolve(workingFolder, name);
  if (!isFolder(path)) {
    return [{ name, path, isNormative: true }];
  }
  const found = withProjectText(markdownIn(path, ignoredByGit(path)), path);
  if (found.length === 0) {
    throw new JobError(`There is no Markdown file to lint in ${path}.`);
  }
  return found.map((file) => ({
    name: routeTo(workingFolder, file),
    path: file,
    isNormative: isSpecification(file) || file === join(path, "README.md"),
  }));
}

/** The text that a folder's settings name is always linted. Its released versions are not: nobody can mend them. */
function withProjectText(files: string[], folder: string): string[] {
  const project = projectOf(folder);
  if (project?.folder !== folder) {
    return files;
  }
  const { text, versionsFolder } = project.settings;
  const mendable = files.filter(
    (file) => !versionsFolder || !isReleasedVersion(file, join(folder, versionsFolder)),
  );
  return text === "spec.md" ? mendable : [...new Set([textPathOf(project), ...mendable])];
}

function isReleasedVersion(file: string, versionsFolder: string): boolean {
  return isWithin(versionsFolder, file) && /\d\.\d/.test(routeTo(versionsFolder, file));
}

function markdownIn(folder: string, isIgnored: IsIgnored): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  entries.sort((left, right) => (left.name < right.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) {
      return isMarkdown(path) && isFile(path) && !isIgnored(path) ? [path] : [];
    }
    const isForeign =
      foreignFolders.includes(entry.name) ||
      isBuildScratch(entry.name) ||
      existsSync(join(path, buildMarker));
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
