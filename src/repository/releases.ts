import { git } from "./git.js";
import { readSettings, type Settings, versionPlaceholder } from "./settings.js";
import { isStable, lineOf, oldestFirst, readVersion } from "./versions.js";

export interface Release {
  /** Without a leading "v". */
  version: string;
  tag: string;
  /** When the tag, or for a plain tag its commit, was made: YYYY-MM-DD. */
  date: string;
}

export type History = "complete" | "shallow" | "absent";

/** Ends the name of a tag that exists only while a release runs. See `release/stand-in-tags.ts`. */
export const standInSuffix = "+stand-in";

export function historyOf(folder: string): History {
  const shallow = git(folder, ["rev-parse", "--is-shallow-repository"])?.toString().trim();
  if (shallow === undefined) {
    return "absent";
  }
  return shallow === "true" ? "shallow" : "complete";
}

/** The version tags, oldest version first. With `mergedInto`, only those in the history of that revision. */
export function listReleases(folder: string, mergedInto?: string): Release[] {
  return readTags(folder, readSettings(folder), mergedInto).releases;
}

export interface Tags {
  /** Oldest version first. */
  releases: Release[];
  /** The tags that look like versions, but have none of the known forms. */
  skipped: string[];
  /** The tags such as `v1.2` that are read as a release with the patch number 0. */
  completed: Release[];
}

/** Where a version has several tags, the first in the alphabet counts. */
export function readTags(folder: string, { tagFormats }: Settings, mergedInto?: string): Tags {
  const filter = mergedInto === undefined ? [] : [`--merged=${mergedInto}`];
  const format = "--format=%(refname:strip=2) %(creatordate:short) %(objectname) %(*objectname)";
  const listing = git(folder, ["for-each-ref", format, ...filter, "refs/tags"])?.toString() ?? "";
  const full: Release[] = [];
  const short: Release[] = [];
  const skipped: string[] = [];
  const commits = new Map<string, string | undefined>();
  for (const line of listing.split("\n")) {
    const [tag = "", date = "", object, taggedObject] = line.split(" ");
    commits.set(tag, taggedObject || object);
    const version = versionOfTag(tag, tagFormats);
    if (version !== undefined) {
      (tag.includes(version) ? full : short).push({ version, tag, date });
    } else if (/\d[._]\d|(?:^|[/_-])v\d+$/i.test(tag) && !tag.includes(standInSuffix)) {
      skipped.push(tag);
    }
  }
  // On the commit of `v1.2.3`, or beside `v1.2.0`, a tag `v1.2` is no release of its own: it moves with its line.
  const movesWithLine = ({ version, tag }: Release): boolean =>
    full.some(
      (other) =>
        other.version === version ||
        (lineOf(other.version) === lineOf(version) && commits.get(other.tag) === commits.get(tag)),
    );
  const completed = short.filter((release) => !isStable(release.version) || !movesWithLine(release));
  skipped.push(...short.filter((release) => !completed.includes(release)).map(({ tag }) => tag));
  const byVersion = new Map([...full, ...completed].reverse().map((release) => [release.version, release]));
  return { releases: [...byVersion.values()].sort(oldestFirst), skipped, completed };
}

export function versionOfTag(
  tag: string,
  formats: readonly string[] = [versionPlaceholder],
): string | undefined {
  return formats
    .map((format) => {
      const [before = "", after = ""] = format.split(versionPlaceholder);
      const fits = tag.startsWith(before) && tag.endsWith(after);
      return fits ? readVersion(tag.slice(before.length, tag.length - after.length)) : undefined;
    })
    .find(Boolean);
}
