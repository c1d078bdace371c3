import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { refreshSchemaFolder } from "../generate/schema-folder.js";
import { addToChangelog, changelogFile } from "../repository/changelog.js";
import { releaseCommitTitle } from "../repository/history.js";
import { runGit, runProgram } from "../repository/run-program.js";
import { readSettings } from "../repository/settings.js";
import { readSpec } from "../spec/read.js";

interface Preparation {
  version: string;
  tag: string;
  notes: string;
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
    await writeReleaseFiles(folder, release);
    // Committed before the long steps, so that a run that is killed in one leaves a clean tree.
    commitChanges(folder, release, start);
    build(folder);
    commitChanges(folder, release, start);
    push(folder, release);
  } catch (error) {
    runGit(folder, "reset", "--quiet", "--hard", start);
    throw error;
  }
}

async function writeReleaseFiles(folder: string, { version, notes }: Preparation): Promise<void> {
  for (const [name, path] of versionPlaces) {
    const file = join(folder, name);
    if (existsSync(file)) {
      const text = readFileSync(file, "utf8");
      writeFileSync(file, applyEdits(text, modify(text, path, version, {})));
    }
  }
  addToChangelog(folder, notes);
  await refreshSchemaFolder(folder, readSpec(folder), readSettings(folder));
  runGit(folder, "add", "--", changelogFile, "schema");
}

/** Stages the files that the build generates for the first time, and none that were lying around. */
function build(folder: string): void {
  const untracked = (): string[] =>
    runGit(folder, "ls-files", "-z", "--others", "--exclude-standard").split("\0");
  const before = new Set(untracked());
  runProgram(folder, "npm", ["run", "build"], "The build failed, so nothing was released.");
  for (const file of untracked().filter((name) => !before.has(name))) {
    runGit(folder, "add", "--", file);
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
  const args = [
    "push",
    "--atomic",
    "--",
    repositoryUrl,
    `HEAD:refs/heads/${branch}`,
    `HEAD:refs/tags/${tag}`,
  ];
  runProgram(
    folder,
    "git",
    args,
    "The remote refused the release commit or its tag, so nothing was released.",
  );
}
