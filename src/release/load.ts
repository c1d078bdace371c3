import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../package/package-path.js";
import { JobError } from "../report/job-error.js";

/** The last major version that runs on Node.js 20. */
export const semanticReleaseRange = "^24.2.9";

/**
 * Loads semantic-release, or a package that it depends on, from the user's project. It is no dependency of
 * ours, since most users never release.
 */
export function loadBesideSemanticRelease<Module>(folder: string, name: string): Promise<Module> {
  const entry = [resolve(folder, "package.json"), packagePath("package.json")]
    .map(findSemanticRelease)
    .find(Boolean);
  if (entry === undefined) {
    throw new JobError(
      `A release needs semantic-release, which is not installed here. Run: npm install --save-dev semantic-release@${semanticReleaseRange.slice(1, 3)}`,
    );
  }
  return import(pathToFileURL(name === "semantic-release" ? entry : createRequire(entry).resolve(name)).href);
}

function findSemanticRelease(from: string): string | undefined {
  try {
    return createRequire(from).resolve("semantic-release");
  } catch {
    return undefined;
  }
}
