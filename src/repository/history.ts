import compareVersions from "semver/functions/compare.js";
import { JobError } from "../report/job-error.js";
import { changelogFile, newestInChangelog } from "./changelog.js";
import { historyOf, isStable, listReleases, type Release } from "./releases.js";
import { runGit } from "./run-program.js";

/** The newest release in the history of HEAD. A pre-release does not count. */
export function lastRelease(folder: string): Release | undefined {
  return listReleases(folder, "HEAD").findLast(({ version }) => isStable(version));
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
    throw new JobError("A release needs a git repository, and this folder is in none.");
  }
  if (history === "shallow") {
    throw new JobError(
      "This clone is shallow, so its history is incomplete. Run: git fetch --unshallow --tags",
    );
  }
}

/** With a tag missing, a number could be given out twice, or the site could lose a version. */
export function requireEveryRelease(folder: string): void {
  const last = lastRelease(folder);
  const isLater = (version: string): boolean => !last || compareVersions(version, last.version) > 0;
  const newest = listReleases(folder).findLast(({ version }) => isStable(version));
  if (newest && isLater(newest.version)) {
    throw new JobError(
      `The history is incomplete: this branch does not hold the release ${newest.tag}. Merge that tag first.`,
    );
  }
  const logged = newestInChangelog(folder);
  if (logged && isLater(logged) && !isUnfinished(folder, logged)) {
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
    "schema",
  );
  const changed = `${edited}\n${untracked}`.trim();
  if (changed !== "") {
    throw new JobError(`A release holds only what is committed. Commit or restore these files:\n${changed}`);
  }
}

/** A run that was killed leaves its commit at the head, with no tag. The next run finishes that one. */
function isUnfinished(folder: string, version: string): boolean {
  return runGit(folder, "log", "-1", "--format=%s") === releaseCommitTitle(version);
}
