import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { refreshSchemaFolder } from "../generate/schema-folder.js";
import { packagePath } from "../package/package-path.js";
import { JobError } from "../report/job-error.js";
import { addToChangelog } from "../repository/changelog.js";
import { releaseCommitTitle } from "../repository/history.js";
import { isOccupied } from "../repository/paths.js";
import { npmCommand, runGit, runProgram } from "../repository/run-program.js";
import { readManifest, readSettings } from "../repository/settings.js";
import { isStable } from "../repository/versions.js";
import { readSpec } from "../spec/read.js";
import { decodeText, encodeText } from "../text/decode.js";

interface Preparation {
  version: string;
  tag: string;
  notes: string;
  /** The files in which the version is stamped, with their new content. */
  stamped: ReadonlyMap<string, Uint8Array>;
  branch: string;
  repositoryUrl: string;
}

const versionPlaces: [file: string, path: string[]][] = [
  ["package.json", ["version"]],
  ["package-lock.json", ["version"]],
  ["package-lock.json", ["packages", "", "version"]],
];

/**
 * Makes the release commit, builds it, and pushes it together with its tag. The working tree has to be
 * clean, since a failure puts it back as it was.
 */
export async function prepareRelease(folder: string, release: Preparation): Promise<void> {
  const start = runGit(folder, "rev-parse", "HEAD");
  try {
    await stagingNewFiles(folder, () => writeReleaseFiles(folder, release));
    // Committed before the long steps, so that a run that is killed in one leaves a clean tree.
    commitChanges(folder, release, start);
    await stagingNewFiles(folder, () => build(folder));
    commitChanges(folder, release, start);
    push(folder, release);
  } catch (error) {
    runGit(folder, "reset", "--quiet", "--hard", start);
    throw error;
  }
}

async function writeReleaseFiles(folder: string, { version, notes, stamped }: Preparation): Promise<void> {
  for (const [name, path] of versionPlaces) {
    const file = join(folder, name);
    if (existsSync(file)) {
      const decoded = decodeText(readFileSync(file));
      const text = applyEdits(decoded.text, modify(decoded.text, path, version, {}));
      writeFileSync(file, encodeText({ ...decoded, text }));
    }
  }
  for (const [path, content] of stamped) {
    writeFileSync(join(folder, path), content);
  }
  addToChangelog(folder, notes);
  const settings = readSettings(folder);
  const spec = readSpec(folder);
  if (spec.objects.length > 0 && !hasHandKeptSchema(folder)) {
    await refreshSchemaFolder(folder, spec, settings);
  }
  if (settings.versionsFolder !== undefined && isStable(version)) {
    mkdirSync(join(folder, settings.versionsFolder), { recursive: true });
    copyFileSync(join(folder, settings.text), join(folder, settings.versionsFolder, `${version}.md`));
  }
}

/** A project can have had a `schema/schema.json` of its own before it came to use this tool. */
export function hasHandKeptSchema(folder: string): boolean {
  const file = join(folder, "schema", "schema.json");
  return existsSync(file) && !readFileSync(file, "utf8").includes("Compiled from the field tables");
}

function build(folder: string): void {
  const hasScript = readManifest(folder).scripts?.build !== undefined;
  runProgram(
    folder,
    hasScript ? [...npmCommand(), "run", "build"] : siteCommand(),
    "The build failed, so nothing was released.",
  );
  // A project's own build can use that folder, which would otherwise show only after the tag.
  if (isOccupied(join(folder, "build"))) {
    throw new JobError(
      "The site goes into build/, which holds other files, so nothing was released. Move them.",
    );
  }
}

/** In a process of its own, since the release of this very package has just bundled the command anew. */
export function siteCommand(): string[] {
  return [process.execPath, packagePath("bin/openrpc-spec.js"), "build"];
}

/** Stages the files that a step makes, even a step that fails, and none that were lying around. */
async function stagingNewFiles(folder: string, step: () => Promise<void> | void): Promise<void> {
  const untracked = (): string[] =>
    runGit(folder, "ls-files", "-z", "--others", "--exclude-standard").split("\0");
  const before = new Set(untracked());
  try {
    await step();
  } finally {
    // The site is never committed, even where nothing tells git to ignore it.
    for (const file of untracked().filter(
      (name) => name !== "" && !before.has(name) && !name.startsWith("build/"),
    )) {
      runGit(folder, "add", "--", file);
    }
  }
}

/** However often it is called, there is at most one commit after `start`. */
function commitChanges(folder: string, { version }: Preparation, start: string): void {
  if (runGit(folder, "status", "--porcelain", "--untracked-files=no") !== "") {
    const amend = runGit(folder, "rev-parse", "HEAD") === start ? [] : ["--amend"];
    runGit(folder, "commit", "--all", "--quiet", ...amend, "--message", releaseCommitTitle(version));
  }
}

/** The remote takes both the commit and the tag, or neither. semantic-release then makes the local tag. */
function push(folder: string, { repositoryUrl, branch, tag }: Preparation): void {
  const command = [
    "git",
    "push",
    "--atomic",
    "--",
    repositoryUrl,
    `HEAD:refs/heads/${branch}`,
    `HEAD:refs/tags/${tag}`,
  ];
  runProgram(folder, command, "The remote refused the release commit or its tag, so nothing was released.");
}
