import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";
import { standInSuffix } from "../repository/releases.js";
import { runGit } from "../repository/run-program.js";
import { readSettings } from "../repository/settings.js";

/**
 * semantic-release calls a first release 1.0.0, and no plugin can change that. So it is shown a local tag one
 * step below the version in `package.json`, which is deleted before anything is pushed. With this suffix,
 * nothing else of ours takes the tag for a release.
 */
const seedSuffix = standInSuffix;

interface FirstRelease {
  version: string;
  /** The version from which `bump` leads to `version`. */
  seed: string;
  bump: "patch" | "minor" | "major";
}

export function planFirstRelease(folder: string): FirstRelease {
  const { version = "" } = readSettings(folder);
  const [major = 0, minor = 0, patch = 0] = /^\d+\.\d+\.\d+$/.test(version)
    ? version.split(".").map(Number)
    : [];
  if (patch > 0) {
    return { version, seed: `${major}.${minor}.${patch - 1}`, bump: "patch" };
  }
  if (minor > 0) {
    return { version, seed: `${major}.${minor - 1}.0`, bump: "minor" };
  }
  if (major > 0) {
    return { version, seed: `${major - 1}.0.0`, bump: "major" };
  }
  throw new JobError(
    `The first release takes its number from package.json, which needs a version such as 1.4.0, not "${version}".`,
  );
}

export function addSeedTag(folder: string): void {
  runGit(folder, "update-ref", `refs/tags/${planFirstRelease(folder).seed}${seedSuffix}`, "HEAD");
}

export function removeSeedTags(folder: string): void {
  const tags = git(folder, ["tag", "--list", `*${seedSuffix}`])?.toString() ?? "";
  for (const tag of tags.split("\n").filter(Boolean)) {
    runGit(folder, "tag", "--delete", tag);
  }
}
