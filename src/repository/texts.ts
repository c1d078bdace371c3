import { join } from "node:path";
import compareVersions from "semver/functions/compare.js";
import { newestInChangelog, recordsNoRelease } from "./changelog.js";
import { readGitFiles } from "./git.js";
import { readUserFile } from "./read-file.js";
import { type History, historyOf, type Release, readTags, type Tags } from "./releases.js";
import { readSettings, type Settings, versionPlaceholder } from "./settings.js";
import { isStable, isVersion, listVersionFiles, oldestFirst, readVersion } from "./versions.js";

/** Fifty times the largest specification that we know of. */
export const maxTextBytes = 10 * 2 ** 20;

export interface StoredText {
  /** From the folder of `package.json`. */
  path: string;
  /** How a message names it: `1.4.0:spec.md`, or `versions/3.1.2.md`. */
  name: string;
  source: Uint8Array;
}

export interface ReleasedText extends StoredText {
  version: string;
  /** A file in the folder of versions needs no tag. */
  tag?: string;
  date?: string;
  /** Whether the text is a file of the working tree, in the folder of versions. */
  isFile: boolean;
}

export interface ReleasedTexts {
  /** Oldest version first, candidates included. */
  texts: ReleasedText[];
  /** What is missing from them, and why. */
  notices: string[];
  /** Before the first release, the version in `package.json`. Never a number that a release may have had. */
  unreleasedVersion?: string;
}

/** The text at a git revision, under its present path or an earlier one. */
export function readTextAt(
  folder: string,
  revision: string,
  settings = readSettings(folder),
): StoredText | undefined {
  return readTextsAt(folder, [revision], settings)[0];
}

/** The newest release in the history of HEAD that has a text. A candidate counts only if no other release does. */
export function lastReleasedText(folder: string, settings = readSettings(folder)): ReleasedText | undefined {
  const { releases } = readTags(folder, settings, "HEAD");
  const newest = releases.findLast(({ version }) => isStable(version));
  // Most often the newest tag has the text, and the others need not be read.
  const likely = newest ? withTexts(folder, [newest], settings) : [];
  const texts = likely.some(({ tag }) => tag) ? likely : withTexts(folder, releases, settings);
  return texts.findLast(({ version }) => isStable(version)) ?? texts.at(-1);
}

/** Every released version with its text: from the tags, and from the folder of versions. */
export function listReleasedTexts(folder: string, settings = readSettings(folder)): ReleasedTexts {
  const history = historyOf(folder);
  const tags = readTags(folder, settings);
  const texts = withTexts(folder, tags.releases, settings);
  const textless = tags.releases.filter(({ tag }) => !texts.some((text) => text.tag === tag));
  const notices = [
    ...describeHistory(history, settings),
    ...textless.map(({ tag }) => `The tag ${tag} has no ${settings.text}, so it is skipped.`),
    ...(textless.length > 0 ? ["If the text had another path, name it in openrpcSpec.earlierTexts."] : []),
    ...describeTags(tags, settings),
    ...describeVersionFiles(folder, settings),
  ];
  const { version } = settings;
  if (texts.length > 0 || version === undefined || !isVersion(version)) {
    return { texts, notices };
  }
  if (mayBeReleased(version, folder, history, tags)) {
    notices.push(`${version} may have been released, so the working tree is published only as the draft.`);
    return { texts, notices };
  }
  return { texts, notices, unreleasedVersion: version };
}

function withTexts(folder: string, releases: Release[], settings: Settings): ReleasedText[] {
  const { versionsFolder } = settings;
  const files = versionsFolder === undefined ? [] : listVersionFiles(folder, versionsFolder).files;
  const fromFiles = files.map(({ version, path }) => ({
    ...releases.find((release) => release.version === version),
    version,
    path,
    name: path,
    source: readUserFile(join(folder, path), maxTextBytes),
    isFile: true,
  }));
  const others = releases.filter(({ version }) => !files.some((file) => file.version === version));
  // Another version's file must not pass for the text of a tag that has none.
  const isOwnText = (path: string): boolean => !files.some((file) => file.path === path);
  const revisions = others.map(({ tag }) => `refs/tags/${tag}`);
  const stored = readTextsAt(folder, revisions, settings);
  const fromTags = others.flatMap((release, index) => {
    const text = stored[index];
    return text && isOwnText(text.path) ? [{ ...release, ...text, isFile: false }] : [];
  });
  return [...fromFiles, ...fromTags].sort(oldestFirst);
}

function readTextsAt(folder: string, revisions: string[], settings: Settings): (StoredText | undefined)[] {
  const paths = [...new Set([settings.text, ...settings.earlierTexts, "spec.md"])];
  const names = revisions.flatMap((revision) => paths.map((path) => `${revision}:./${path}`));
  const contents = readGitFiles(folder, names);
  return revisions.map((revision, row) => {
    const found = paths.flatMap((path, column) => {
      const source = contents[row * paths.length + column];
      return source ? [{ path, name: `${revision.replace(/^refs\/tags\//, "")}:${path}`, source }] : [];
    });
    return found[0];
  });
}

function mayBeReleased(version: string, folder: string, history: History, tags: Tags): boolean {
  const inTags = [...tags.releases.map(({ tag }) => tag), ...tags.skipped].map(numberInTag);
  const used = [...inTags, newestInChangelog(folder)].filter((number) => number !== undefined);
  const isUnknown = history === "shallow" && !recordsNoRelease(folder);
  return isUnknown || used.some((number) => compareVersions(number, version) >= 0);
}

function numberInTag(tag: string): string | undefined {
  const [digits = ""] = /\d+(?:[._]\d+){1,2}|\d+$/.exec(tag) ?? [];
  const [major, minor = 0, patch = 0] = digits.split(/[._]/).map(Number);
  return readVersion(`${major}.${minor}.${patch}`);
}

function describeHistory(history: History, { versionsFolder }: Settings): string[] {
  if (history === "shallow") {
    return ["This clone is shallow, so released versions can be missing. Run: git fetch --unshallow --tags"];
  }
  const hasNoSource = history === "absent" && versionsFolder === undefined;
  return hasNoSource ? ["There is no git history here, so the site has no released versions."] : [];
}

function describeTags({ skipped, completed }: Tags, { tagFormats }: Settings): string[] {
  const advice = `List the forms of your version tags in openrpcSpec.tagFormat, as in ["v${versionPlaceholder}", "spec-${versionPlaceholder}"].`;
  const readings = tagFormats ? [] : completed.map(({ tag, version }) => `${tag} as ${version}`);
  return [
    ...(skipped.length > 0
      ? [`These tags look like versions, but are skipped: ${some(skipped)}. ${advice}`]
      : []),
    ...(readings.length > 0
      ? [
          `Tags with no patch number are read so: ${some(readings)}. Setting openrpcSpec.tagFormat confirms that.`,
        ]
      : []),
  ];
}

function describeVersionFiles(folder: string, { versionsFolder }: Settings): string[] {
  if (versionsFolder === undefined) {
    return [];
  }
  const { files, skipped } = listVersionFiles(folder, versionsFolder);
  return [
    ...(files.length === 0 ? [`There is no file such as ${versionsFolder}/1.0.0.md.`] : []),
    ...(skipped.length > 0
      ? [`These files are not named for a release, so they are skipped: ${some(skipped)}.`]
      : []),
  ];
}

function some(names: string[]): string {
  const shown = 12;
  return names.slice(0, shown).join(", ") + (names.length > shown ? ` and ${names.length - shown} more` : "");
}
