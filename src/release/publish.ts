import { packagePath } from "../package/package-path.js";
import type { Release } from "../repository/releases.js";
import { runProgram } from "../repository/run-program.js";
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
      await publisher.verify(context);
    }
  }
}

/** All that follows the tag. It does only what is still to do, so that a second run finishes a failed one. */
export async function publishRelease(context: Context, release: Release): Promise<void> {
  // The site takes its versions from the tags, so the build before the tag did not have this one.
  const failure = `${release.version} is tagged, but its site was not built. Run the release again.`;
  runProgram(context.cwd, process.execPath, [packagePath("bin/openrpc-spec.js"), "build"], failure);
  context.logger.log(`Built the site, with ${release.version} in build/${release.version}/.`);
  for (const publisher of publishers.filter((candidate) => !reasonToSkip(candidate, context))) {
    if (await publisher.has(context, release)) {
      context.logger.log(`${publisher.name} already has ${release.version}.`);
    } else {
      await publisher.publish(context, release);
    }
  }
}

/** A rehearsal against a folder publishes nothing, whatever tokens the shell happens to hold. */
function reasonToSkip(publisher: Publisher, context: Context): string | undefined {
  const isHosted = /^(?!file:)[^/]{2,}:/.test(context.options.repositoryUrl);
  return isHosted ? publisher.reasonToSkip(context) : "the remote is a local folder";
}
