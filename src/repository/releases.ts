import compareVersions from "semver/functions/compare.js";
import validVersion from "semver/functions/valid.js";
import { git } from "./git.js";

export interface Release {
  /** Without a leading "v". */
  version: string;
  tag: string;
  /** When the tag, or for a plain tag its commit, was made: YYYY-MM-DD. */
  date: string;
}

export type History = "complete" | "shallow" | "absent";

export function historyOf(folder: string): History {
  const shallow = git(folder, ["rev-parse", "--is-shallow-repository"])?.toString().trim();
  if (shallow === undefined) {
    return "absent";
  }
  return shallow === "true" ? "shallow" : "complete";
}

export function isVersion(text: string): boolean {
  return validVersion(text) === text;
}

/** False for a pre-release. */
export function isStable(version: string): boolean {
  return !version.includes("-");
}

/**
 * The version tags, `1.4.0` or `v1.4.0`, oldest version first. Where a version has both, the first form counts.
 * With `mergedInto`, only the tags in the history of that revision.
 */
export function listReleases(folder: string, mergedInto?: string): Release[] {
  const filter = mergedInto === undefined ? [] : [`--merged=${mergedInto}`];
  const format = "--format=%(refname:strip=2) %(creatordate:short)";
  const listing = git(folder, ["for-each-ref", format, ...filter, "refs/tags"])?.toString() ?? "";
  const releases = new Map<string, Release>();
  for (const line of listing.split("\n")) {
    const [tag = "", date = ""] = line.split(" ");
    const version = tag.replace(/^v/, "");
    if (isVersion(version) && !releases.has(version)) {
      releases.set(version, { version, tag, date });
    }
  }
  return [...releases.values()].sort((left, right) => compareVersions(left.version, right.version));
}
