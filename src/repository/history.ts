import compareVersions from "semver/functions/compare.js";
import satisfies from "semver/functions/satisfies.js";
import { JobError } from "../report/job-error.js";
import { changelogFile, newestInChangelog } from "./changelog.js";
import { git } from "./git.js";
import { historyOf, listReleases, type Release } from "./releases.js";
import { runGit } from "./run-program.js";
import { isStable } from "./versions.js";

/** The newest release in the history of HEAD. A pre-release does not count. */
export function lastRelease(folder: string): Release | undefined {
  return listReleases(folder, "HEAD").findLast(({ version }) => isStable(version));
}

/** The highest stable release of any branch, if it is above this version. */
export function laterRelease(folder: string, version: string): Release | undefined {
  return listReleases(folder).findLast(
    (other) => isStable(other.version) && compareVersions(other.version, version) > 0,
  );
}

export function releaseCommitTitle(version: string): string {
  return `chore(release): ${version} [skip ci]`;
}

export function isAtHead(folder: string, { tag }: Release): boolean {
  return runGit(folder, "rev-parse", `refs/tags/${tag}^{commit}`) === runGit(folder, "rev-parse", "HEAD");
}

export function requireFullClone(folder: string): void {
  const history = historyOf(folder);
  if (history === "absent") {
    throw new JobError("A release needs a git repository, and this folder is in none. Run: git init");
  }
  if (git(folder, ["rev-parse", "--verify", "HEAD"]) === undefined) {
    throw new JobError("This repository has no commit yet. Commit the files and push them, then release.");
  }
  if (history === "shallow") {
    throw new JobError(
      "This clone is shallow, so its history is incomplete. Run: git fetch --unshallow --tags",
    );
  }
}

/**
 * With a tag missing, a number could be given out twice, or the site could lose a version. A maintenance
 * branch answers only for the versions in its `range`.
 */
export function requireEveryRelease(folder: string, range = "*"): void {
  const held = listReleases(folder, "HEAD");
  const newest = listReleases(folder).findLast(
    ({ version }) => isStable(version) && satisfies(version, range),
  );
  if (newest && !held.some(({ version }) => version === newest.version)) {
    throw new JobError(
      `The history is incomplete: this branch does not hold the release ${newest.tag}. Merge that tag first.`,
    );
  }
  const logged = newestInChangelog(folder);
  const isTagged = logged === undefined || held.some(({ version }) => compareVersions(version, logged) >= 0);
  if (!isTagged && !isReleaseCommit(folder, logged)) {
    throw new JobError(
      `The history is incomplete: ${changelogFile} lists ${logged}, which has no tag. Tag its release commit, or remove the entry if it was never released.`,
    );
  }
}

export function requireCleanTree(folder: string): void {
  const edited = runGit(folder, "diff", "--name-only", "HEAD", "--");
  // These would go into the release commit, and be lost if that commit were undone.
  const untracked = runGit(
    folder,
    "ls-files",
    "--others",
    "--exclude-standard",
    "--",
    changelogFile,
    "package.json",
    "schema",
  );
  const changed = `${edited}\n${untracked}`.trim();
  if (changed !== "") {
    throw new JobError(`A release holds only what is committed. Commit or restore these files:\n${changed}`);
  }
}

/** Whether HEAD is the commit of that release. A run that was killed leaves it untagged, for the next to finish. */
export function isReleaseCommit(folder: string, version: string): boolean {
  return runGit(folder, "log", "-1", "--format=%s") === releaseCommitTitle(version);
}
