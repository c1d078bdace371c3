import { inspect } from "node:util";
import type { AnalyzeCommitsContext, VerifyReleaseContext } from "semantic-release";
import increment from "semver/functions/inc.js";
import { compareSpecs } from "../changes/changes.js";
import { textItem } from "../changes/report.js";
import { readRevision } from "../changes/sources.js";
import { JobError } from "../report/job-error.js";
import { lastRelease, requireCleanTree, requireEveryRelease } from "../repository/history.js";
import type { Release } from "../repository/releases.js";
import { readSettings } from "../repository/settings.js";
import { commitsSince } from "./commits.js";
import { type Decision, decideRelease } from "./decide.js";
import { planFirstRelease, removeSeedTags } from "./first-release.js";
import { requireNoLintErrors } from "./lint-text.js";
import { releaseNotes } from "./notes.js";
import { prepareRelease } from "./prepare.js";
import { publishRelease, verifyPublishers } from "./publish.js";
import type { Context } from "./publishers/publisher.js";

// The steps of a semantic-release plugin. It is the only plugin, since beside the stock analyzer it could
// raise a result but never lower one.

type ReleaseContext = Context & VerifyReleaseContext;

export const verifyConditions = step(verifyPublishers);

export const analyzeCommits = step(async (context: Context & AnalyzeCommitsContext) => {
  const { cwd, options } = context;
  removeSeedTags(cwd);
  requireEveryRelease(cwd);
  if (!options.dryRun) {
    requireCleanTree(cwd);
  }
  const last = lastRelease(cwd);
  const bump = last ? permittedBump(decideSince(cwd, last)) : planFirstRelease(cwd).bump;
  if (bump === "none") {
    if (last && !options.dryRun) {
      await publishRelease(context, last);
    }
    return undefined;
  }
  const earned = last ? increment(last.version, bump) : planFirstRelease(cwd).version;
  if (increment(context.lastRelease.version ?? "", bump) !== earned) {
    throw new JobError(
      `The next release is ${earned}, but semantic-release would give it another number. Run "npm run release" again, with no --tag-format.`,
    );
  }
  requireNoLintErrors(cwd);
  return bump;
});

export const generateNotes = step(({ cwd, nextRelease }: ReleaseContext) => {
  const last = lastRelease(cwd);
  return releaseNotes({
    version: nextRelease.version,
    date: today(),
    siteUrl: readSettings(cwd).siteUrl,
    since: last && { version: last.version, decision: decideSince(cwd, last) },
  });
});

export const prepare = step(({ cwd, branch, options, nextRelease }: ReleaseContext) => {
  const { version, gitTag: tag, notes = "" } = nextRelease;
  return prepareRelease(cwd, {
    version,
    tag,
    notes,
    branch: branch.name,
    repositoryUrl: options.repositoryUrl,
  });
});

export const publish = step((context: ReleaseContext) => {
  const { version, gitTag: tag } = context.nextRelease;
  return publishRelease(context, { version, tag, date: today() });
});

function decideSince(folder: string, { tag }: Release): Decision {
  const { changes } = compareSpecs(readRevision(folder, tag), readRevision(folder, "HEAD"));
  return decideRelease(changes, commitsSince(folder, tag));
}

function permittedBump({ bump, undeclared }: Decision): Decision["bump"] {
  if (undeclared.length === 0) {
    return bump;
  }
  const anchors = [...new Set(undeclared.map(({ anchor }) => anchor))].join(", ");
  const lines = [
    "The text needs a major release, and no commit declares one. Nothing was released. What breaks:",
    undeclared.map(textItem).join("\n"),
    'Undo the edit, or add a commit (it can be empty) with "!" after its type or a "BREAKING CHANGE:" footer.',
    `If the rule was always meant, give the commit this footer instead:\n\n  Erratum: ${anchors}`,
  ];
  throw new JobError(lines.join("\n\n"));
}

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Makes a step whose refusals semantic-release prints once, as a message with no stack trace. */
function step<C, R>(run: (context: C) => R | Promise<R>): (config: unknown, context: C) => Promise<R> {
  return async (_config, context) => {
    try {
      return await run(context);
    } catch (error) {
      const asRefusal = { semanticRelease: true, code: "EREFUSED", [inspect.custom]: () => "" };
      throw error instanceof JobError ? Object.assign(error, asRefusal) : error;
    }
  };
}
