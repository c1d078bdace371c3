import increment from "semver/functions/inc.js";
import satisfies from "semver/functions/satisfies.js";
import type { Bump } from "../changes/change.js";
import { compareSpecs } from "../changes/changes.js";
import { textItem } from "../changes/report.js";
import { JobError } from "../report/job-error.js";
import { isReleaseCommit } from "../repository/history.js";
import { listReleases, type Release, readTags } from "../repository/releases.js";
import { readSettings, type Settings } from "../repository/settings.js";
import { listReleasedTexts, readTextAt, type StoredText } from "../repository/texts.js";
import { isStable, listVersionFiles, oldestFirst, withoutPrerelease } from "../repository/versions.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";
import { commitsSince } from "./commits.js";
import { type Decision, decideRelease, type Edit } from "./decide.js";

/** The part of semantic-release's description of a branch that matters here. */
export interface Branch {
  name: string;
  type?: "release" | "maintenance" | "prerelease";
  /** The versions that belong to a maintenance branch. */
  mergeRange?: string;
}

export interface ReleasePlan {
  /** The step from the last stable release. */
  bump: Bump;
  /** Where that step leads. A candidate adds its suffix to this. */
  version: string;
  /** Undefined for the first release. */
  since?: { version: string; decision: Decision };
  /** What this branch released last: a candidate, on a branch for candidates. */
  previous?: Release;
}

/** The release that HEAD has earned. Throws if the text has an edit that no commit has settled. */
export function planRelease(folder: string, branch: Branch): ReleasePlan {
  const settings = readSettings(folder);
  const held = listReleases(folder, "HEAD");
  const last = held.findLast(({ version }) => isStable(version));
  const previous = branch.type === "prerelease" ? held.at(-1) : last;
  requireTaggedVersions(folder, settings);
  const plan = last ? planAfter(folder, last) : planFirst(folder, settings);
  if (previous && previous !== last) {
    const isNew = decideSince(folder, previous).bump !== "none";
    // A candidate whose changes were all undone is still followed by one without them.
    return { ...plan, previous, bump: isNew ? atLeastPatch(plan.bump) : "none" };
  }
  if (plan.bump !== "none" && branch.mergeRange && !satisfies(plan.version, branch.mergeRange)) {
    throw new JobError(describeTooLarge(plan, branch));
  }
  return { ...plan, previous };
}

/** The version in `package.json`, as a step from the version before it. */
export function firstVersion(folder: string): { version: string; before: string; bump: Bump } {
  const { version: written = "" } = readSettings(folder);
  const isCandidate = listReleases(folder).some(({ version }) => version === written);
  const version = isCandidate ? withoutPrerelease(written) : written;
  const [major = 0, minor = 0, patch = 0] = /^\d+\.\d+\.\d+$/.test(version)
    ? version.split(".").map(Number)
    : [];
  if (patch > 0) {
    return { version, before: `${major}.${minor}.${patch - 1}`, bump: "patch" };
  }
  if (minor > 0) {
    return { version, before: `${major}.${minor - 1}.0`, bump: "minor" };
  }
  if (major > 0) {
    return { version, before: `${major - 1}.0.0`, bump: "major" };
  }
  throw new JobError(
    `The first release takes its number from package.json, which needs a version such as 1.0.0, not "${version}".`,
  );
}

function planFirst(folder: string, settings: Settings): ReleasePlan {
  const { skipped } = readTags(folder, settings);
  if (skipped.length > 0 && settings.tagFormats === undefined) {
    throw new JobError(
      `This would be the first release, but the tag ${skipped.at(-1)} looks like an earlier one. Set openrpcSpec.tagFormat in package.json to the form of the specification's tags.`,
    );
  }
  committedText(folder, settings);
  const { version, bump } = firstVersion(folder);
  return { version, bump };
}

function planAfter(folder: string, last: Release): ReleasePlan {
  const decision = decideSince(folder, last);
  if (decision.undeclared.length + decision.unsettled.length > 0) {
    throw new JobError(describeRefusal(decision));
  }
  const { bump } = decision;
  const version = increment(last.version, atLeastPatch(bump)) ?? last.version;
  return { bump, version, since: { version: last.version, decision } };
}

function decideSince(folder: string, { version, tag }: Release): Decision {
  const settings = readSettings(folder);
  const released = listReleasedTexts(folder, settings).texts.find((text) => text.version === version);
  if (released === undefined) {
    throw new JobError(
      `The last release, ${tag}, has no ${settings.text} to compare with. If the text had another path, name it in openrpcSpec.earlierTexts. If that tag is not the specification's, set openrpcSpec.tagFormat.`,
    );
  }
  const current = parse(committedText(folder, settings));
  const found = compareSpecs(parse(released), current);
  const comparisons = new Map<string, typeof found>();
  return decideRelease({
    found,
    commits: commitsSince(folder, tag),
    textPaths: [settings.text, ...settings.earlierTexts],
    editedAfter: ({ hash }) => {
      if (!comparisons.has(hash)) {
        const text = readTextAt(folder, hash, settings);
        comparisons.set(hash, text ? compareSpecs(parse(text), current) : found);
      }
      return comparisons.get(hash) ?? found;
    },
  });
}

/** Throws unless HEAD has the text under its present path. */
function committedText(folder: string, settings: Settings): StoredText {
  const text = readTextAt(folder, "HEAD", settings);
  if (text?.path !== settings.text) {
    throw new JobError(`A release holds only what is committed, and ${settings.text} is not.`);
  }
  return text;
}

/** The commits of a release are those after a tag, so a file in the folder of versions is not enough. */
function requireTaggedVersions(folder: string, { versionsFolder, text }: Settings): void {
  const files = versionsFolder === undefined ? [] : listVersionFiles(folder, versionsFolder).files;
  const newest = files.findLast(({ version }) => isStable(version));
  if (files.some(({ path }) => path === text)) {
    throw new JobError(
      `${text} is a released text. Copy it to spec.md, or to the path in openrpcSpec.text, and edit it there.`,
    );
  }
  const isTagged =
    newest === undefined || listReleases(folder).some((release) => oldestFirst(release, newest) >= 0);
  if (!isTagged && !isReleaseCommit(folder, newest.version)) {
    throw new JobError(
      `${newest.path} has no version tag. Tag the commit that released ${newest.version}, and push the tag.`,
    );
  }
}

function describeRefusal({ undeclared, unsettled }: Decision): string {
  const anchors = (edits: Edit[]): string => [...new Set(edits.map(({ anchor }) => anchor))].join(", ");
  const list = (heading: string, edits: Edit[]): string[] =>
    edits.length > 0 ? [heading, edits.map((edit) => textItem(edit)).join("\n")] : [];
  const sameMeaning = `If the meaning is the same ("Editorial: all" covers a whole copy-editing pass):\n  Editorial: ${anchors(unsettled)}`;
  return [
    "Nothing was released.",
    ...list("The text needs a major release, and no commit declares one. What breaks:", undeclared),
    ...list(
      "These edits may change what a requirement means, and no commit made since says whether they do:",
      unsettled,
    ),
    "Undo the edit, or add a commit with one of these footers.",
    ...(unsettled.length > 0 ? [sameMeaning] : []),
    `If the rule was always meant:\n  Erratum: ${anchors([...undeclared, ...unsettled])}`,
    'For a major release (or put "!" after the type of the commit):\n  BREAKING CHANGE: <what breaks>',
    'The commit can be empty: git commit --allow-empty -m "docs: settle the edits" -m "<the footer>"',
  ].join("\n\n");
}

function describeTooLarge({ bump, since }: ReleasePlan, { name }: Branch): string {
  const { changes = [], breaking = [], declarations = [] } = since?.decision ?? {};
  return [
    `The text needs a ${bump} release, which the maintenance branch ${name} cannot make. Nothing was released. Revert these here, and make them on the main branch:`,
    ...[...changes.filter((change) => change.bump !== "patch"), ...breaking].map((edit) => textItem(edit)),
    ...declarations.map(({ hash }) => `  The commit ${hash.slice(0, 7)} declares a break.`),
  ].join("\n");
}

function atLeastPatch(bump: Bump): Exclude<Bump, "none"> {
  return bump === "none" ? "patch" : bump;
}

function parse({ source, name }: StoredText): Spec {
  return parseSpecBytes(source, name);
}
