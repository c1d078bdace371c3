import { JobError, messageOf } from "../report/job-error.js";
import { isHosted } from "../repository/git.js";
import type { Release } from "../repository/releases.js";
import { runProgram } from "../repository/run-program.js";
import { siteCommand } from "./prepare.js";
import { github } from "./publishers/github.js";
import { npm } from "./publishers/npm.js";
import type { Context, Publisher } from "./publishers/publisher.js";

const publishers = [github, npm];

export async function verifyPublishers(context: Context): Promise<void> {
  for (const publisher of publishers) {
    const reason = reasonToSkip(publisher, context);
    if (reason) {
      context.logger.log(`Skipping ${publisher.name}: ${reason}.`);
    } else {
      await publisher.verify?.(context);
    }
  }
}

/**
 * All that follows the tag. A publisher that fails stops no other. Only what is still to do is done, so that
 * a second run finishes a failed one.
 */
export async function publishRelease(context: Context, release: Release): Promise<void> {
  const { version } = release;
  // The site takes its versions from the tags, so the build before the tag did not have this one.
  runProgram(
    context.cwd,
    siteCommand(),
    `${version} is tagged, but its site was not built. Run the release again.`,
  );
  context.logger.log(`Built the site, with ${version} in build/${version}/.`);
  const failures: string[] = [];
  for (const publisher of publishers.filter((candidate) => !reasonToSkip(candidate, context))) {
    try {
      if (await publisher.has(context, release)) {
        context.logger.log(`${publisher.name} already has ${version}.`);
      } else {
        await publisher.publish(context, release);
      }
    } catch (error) {
      failures.push(`${publisher.name} did not get it. ${messageOf(error)}`);
    }
  }
  if (failures.length > 0) {
    const advice = "Mend that and run the release again, which does only what is left.";
    throw new JobError([`${version} is tagged and its site is built.`, ...failures, advice].join("\n"));
  }
}

/** A rehearsal against a folder publishes nothing, whatever tokens the shell happens to hold. */
function reasonToSkip(publisher: Publisher, context: Context): string | undefined {
  return isHosted(context.options.repositoryUrl)
    ? publisher.reasonToSkip(context)
    : "the remote is a local folder";
}
