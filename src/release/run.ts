import { Writable } from "node:stream";
import { JobError, messageOf } from "../report/job-error.js";
import { git, isHosted } from "../repository/git.js";
import { requireFullClone } from "../repository/history.js";
import { runGit } from "../repository/run-program.js";
import { readManifest } from "../repository/settings.js";
import { loadBesideSemanticRelease } from "./load.js";
import { type ReleaseOptions, releaseOptions } from "./options.js";
import { withStandIns } from "./stand-in-tags.js";

interface SemanticRelease {
  default(options: ReleaseOptions, context: { cwd: string; stderr: Writable }): Promise<unknown>;
}

/** Runs semantic-release with our plugin. False if it refused or failed, which it has then printed. */
export async function runRelease(folder: string, flags: ReleaseOptions): Promise<boolean> {
  requireFullClone(folder);
  const options = await releaseOptions(folder, flags);
  const branch = runGit(folder, "branch", "--show-current");
  if (!options.repositoryUrl && !options.extends && !readManifest(folder).repository) {
    requirePushedBranch(folder, branch);
    // By its path, git would ask it for its HEAD, which after `git init --bare` can name a branch that it lacks.
    options.repositoryUrl = isHosted(runGit(folder, "remote", "get-url", "origin")) ? undefined : "origin";
  }
  const semanticRelease = await loadBesideSemanticRelease<SemanticRelease>(folder, "semantic-release");
  const heads = otherBranches(folder, branch);
  const context = { cwd: folder, stderr: withoutStackTraces() };
  const run = (): Promise<boolean> =>
    semanticRelease.default(options, context).then(() => true, reportFailure);
  try {
    return await withStandIns(folder, { tagFormat: options.tagFormat, branch }, run);
  } finally {
    restoreUnpushed(folder, heads);
  }
}

/** semantic-release would only say that its configuration is invalid. */
function requirePushedBranch(folder: string, branch: string): void {
  if (git(folder, ["remote", "get-url", "origin"]) === undefined) {
    throw new JobError(
      "A release is pushed to a remote, and there is none. Run: git remote add origin <address>",
    );
  }
  const isTracked = branch === "" || git(folder, ["rev-parse", "--verify", `refs/remotes/origin/${branch}`]);
  if (!isTracked && git(folder, ["ls-remote", "--heads", "origin", branch])?.length === 0) {
    throw new JobError(
      `The remote does not have the branch ${branch} yet. Run: git push --set-upstream origin ${branch}`,
    );
  }
}

function otherBranches(folder: string, current: string): Map<string, string> {
  const lines = runGit(folder, "for-each-ref", "--format=%(refname) %(objectname)", "refs/heads").split("\n");
  const heads = new Map(lines.map((line) => line.split(" ") as [string, string]));
  heads.delete(`refs/heads/${current}`);
  heads.delete("");
  return heads;
}

/** semantic-release sets every other release branch to what the remote has, which drops commits not yet pushed. */
function restoreUnpushed(folder: string, before: Map<string, string>): void {
  const now = otherBranches(folder, "");
  for (const [name, head] of before) {
    if (now.get(name) !== head && git(folder, ["merge-base", "--is-ancestor", head, name]) === undefined) {
      runGit(folder, "update-ref", name, head);
    }
  }
}

/** semantic-release prints an error that is not its own as a whole object. `reportFailure` prints its message. */
function withoutStackTraces(): Writable {
  return new Writable({
    write(chunk, _encoding, done) {
      if (!String(chunk).includes("An error occurred while running semantic-release")) {
        process.stderr.write(chunk);
      }
      done();
    },
  });
}

function reportFailure(failure: { errors?: Iterable<unknown> }): false {
  for (const error of failure.errors ?? [failure]) {
    if (!(error as { semanticRelease?: boolean }).semanticRelease) {
      // A failed git command quotes the remote's address, with the token in it.
      const message = messageOf(error).replace(/\/\/[^/\s]*@/g, "//***@");
      const advice = message.includes("remote ref HEAD")
        ? "\nThe remote's default branch does not exist. Run there: git symbolic-ref HEAD refs/heads/<main branch>"
        : "";
      process.stderr.write(`openrpc-spec: The release failed. ${message}${advice}\n`);
    }
  }
  return false;
}
