// The steps of a semantic-release plugin. It takes the place of the stock plugins, since beside the stock
// analyzer it could raise a result but never lower one.
import { inspect } from "node:util";
import isAtLeast from "semver/functions/gte.js";
import { lint } from "../lint/lint.js";
import { JobError } from "../report/job-error.js";
import { formatText } from "../report/text.js";
import { notesInChangelog } from "../repository/changelog.js";
import {
  isReleaseCommit,
  requireCleanTree,
  requireEveryRelease,
  requireFullClone,
} from "../repository/history.js";
import { listReleases, versionOfTag } from "../repository/releases.js";
import { defaultSiteUrl, readSettings } from "../repository/settings.js";
import { listReleasedTexts } from "../repository/texts.js";
import { isStable, readVersion, withoutPrerelease } from "../repository/versions.js";
import { releaseNotes } from "./notes.js";
import { planRelease } from "./plan.js";
import { hasHandKeptSchema, prepareRelease } from "./prepare.js";
import { publishRelease, verifyPublishers } from "./publish.js";
import type { Context } from "./publishers/publisher.js";
import { planStamps } from "./stamp.js";
import { removeStandInTags } from "./stand-in-tags.js";

type ReleaseContext = Context & { nextRelease: { version: string; gitTag: string; notes?: string } };

/** Style changes no meaning, and a declared removal takes its anchor with it. Pull requests check both. */
const toleratedRules = /^(?:MD\d+|anchor-vanished)$/;

export const verifyConditions = step((context: Context) => {
  const { cwd, logger } = context;
  requireFullClone(cwd);
  const settings = readSettings(cwd);
  for (const warning of [...settings.warnings, ...listReleasedTexts(cwd).notices]) {
    logger.warn(warning);
  }
  if (settings.siteUrl === defaultSiteUrl) {
    logger.warn(
      "openrpcSpec.siteUrl is a placeholder. It goes into the released schema, which never changes.",
    );
  }
  if (hasHandKeptSchema(cwd)) {
    logger.warn("schema/schema.json was not compiled from the text, so the folder is released as it is.");
  }
  return verifyPublishers(context);
});

export const analyzeCommits = step(async (context: Context) => {
  const { cwd, branch, options } = context;
  removeStandInTags(cwd);
  requireEveryRelease(cwd, branch.mergeRange);
  if (!options.dryRun) {
    requireCleanTree(cwd);
  }
  const { bump, previous } = planRelease(cwd, branch);
  if (bump === "none" && previous && !options.dryRun) {
    await publishRelease(context, previous);
  }
  return bump === "none" ? undefined : bump;
});

export const verifyRelease = step(async (context: ReleaseContext) => {
  const { cwd, nextRelease, logger } = context;
  requireEarnedNumber(context);
  await requireNoLintErrors(cwd);
  for (const warning of planStamps(cwd, nextRelease.version).warnings) {
    logger.warn(warning);
  }
});

export const generateNotes = step(({ cwd, branch, nextRelease }: ReleaseContext) => {
  // semantic-release also asks when it adds an earlier release to a channel, and then pushes every tag.
  removeStandInTags(cwd);
  const version = readVersion(nextRelease.version) ?? nextRelease.version;
  if (isTagged(cwd, version) || isReleaseCommit(cwd, version)) {
    return `## ${version} (${today()})\n\n${notesInChangelog(cwd, version)}\n`;
  }
  return releaseNotes({
    version,
    date: today(),
    siteUrl: readSettings(cwd).siteUrl,
    since: planRelease(cwd, branch).since,
    stamped: planStamps(cwd, version).widened,
  });
});

export const prepare = step(({ cwd, branch, options, nextRelease }: ReleaseContext) => {
  const { version, gitTag: tag, notes = "" } = nextRelease;
  const stamped = planStamps(cwd, version).files;
  return prepareRelease(cwd, {
    version,
    tag,
    notes,
    stamped,
    branch: branch.name,
    repositoryUrl: options.repositoryUrl,
  });
});

export const publish = step((context: ReleaseContext) => {
  const { version, gitTag: tag } = context.nextRelease;
  return publishRelease(context, { version, tag, date: today() });
});

function requireEarnedNumber({ cwd, branch, nextRelease: { version, gitTag } }: ReleaseContext): void {
  if (versionOfTag(gitTag, readSettings(cwd).tagFormats) !== version) {
    throw new JobError(
      `The site would not know the tag ${gitTag}. Add its form to openrpcSpec.tagFormat in package.json.`,
    );
  }
  const earned = planRelease(cwd, branch).version;
  // Candidates never count down, even when the edit that raised their number is undone.
  const fits = isStable(version) ? version === earned : isAtLeast(withoutPrerelease(version), earned);
  if (!fits) {
    throw new JobError(
      `The next release is ${earned}, but semantic-release would call it ${version}. Fetch the tags, and run: openrpc-spec release`,
    );
  }
  if (isTagged(cwd, version)) {
    throw new JobError(`${version} is already a release of another branch. Merge its tag first.`);
  }
}

async function requireNoLintErrors(folder: string): Promise<void> {
  const { text } = readSettings(folder);
  const findings = await lint([text], { cwd: folder });
  const errors = findings.filter(({ severity, rule }) => severity === "error" && !toleratedRules.test(rule));
  if (errors.length > 0) {
    const hint = errors.some(({ rule }) => rule === "rfc2119-case")
      ? '\nIf the text uses lower-case "may" and "must" freely, set openrpcSpec.lintPreset to "rfc8174".'
      : "";
    throw new JobError(`${text} has faults, so nothing was released.\n\n${formatText(errors)}${hint}`);
  }
}

function isTagged(folder: string, version: string): boolean {
  return listReleases(folder).some((release) => release.version === version);
}

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Makes a step whose refusals semantic-release prints once, as a message with no stack trace. */
function step<C, R>(run: (context: C) => R | Promise<R>): (config: unknown, context: C) => Promise<R> {
  const runStep = async (_config: unknown, context: C): Promise<R> => {
    try {
      return await run(context);
    } catch (error) {
      const asRefusal = { semanticRelease: true, code: "EREFUSED", [inspect.custom]: () => "" };
      throw error instanceof JobError ? Object.assign(error, asRefusal) : error;
    }
  };
  // The name in semantic-release's log, which would otherwise be "Inline plugin".
  return Object.defineProperty(runStep, "pluginName", { value: "openrpc-spec", enumerable: true });
}
