// semantic-release calls a first release 1.0.0, and knows only one form of tag. No plugin can change either.
// So it is shown local tags in its own form: one step below the first version, and beside each release that
// it would miss. They are deleted before anything is pushed, and their suffix keeps our other code from
// taking them for releases.
import { git } from "../repository/git.js";
import { lastRelease } from "../repository/history.js";
import { listReleases, standInSuffix } from "../repository/releases.js";
import { runGit } from "../repository/run-program.js";
import { versionPlaceholder } from "../repository/settings.js";
import { isStable } from "../repository/versions.js";
import { firstVersion } from "./plan.js";

export async function withStandIns<Result>(
  folder: string,
  { tagFormat, branch }: { tagFormat: string; branch: string },
  run: () => Promise<Result>,
): Promise<Result> {
  // A run that was killed can have left some.
  removeStandInTags(folder);
  const note = noteLastCandidate(folder, branch);
  try {
    addStandInTags(folder, tagFormat);
    return await run();
  } finally {
    removeStandInTags(folder);
    if (note !== undefined) {
      runGit(folder, "update-ref", "-d", note);
    }
  }
}

export function addStandInTags(folder: string, tagFormat: string): void {
  const tagOf = (version: string): string => tagFormat.replace(versionPlaceholder, version);
  const standIn = (version: string, revision: string): void => {
    runGit(folder, "update-ref", `refs/tags/${tagOf(version + standInSuffix)}`, `${revision}^{commit}`);
  };
  for (const { version, tag } of listReleases(folder)) {
    if (tag !== tagOf(version) && tag !== tagOf(`v${version}`)) {
      standIn(version, `refs/tags/${tag}`);
    }
  }
  if (lastRelease(folder) === undefined) {
    standIn(firstVersion(folder).before, "HEAD");
  }
}

export function removeStandInTags(folder: string): void {
  const tags =
    git(folder, ["tag", "--list", `*${standInSuffix}*`])
      ?.toString()
      .split("\n")
      .filter(Boolean) ?? [];
  if (tags.length > 0) {
    runGit(folder, "tag", "--delete", ...tags);
  }
}

/**
 * semantic-release counts on from a candidate only if a git note ties it to the branch. One that was tagged
 * by hand has none, and its number would be given out again. Gives the ref of the note, if one is added.
 */
function noteLastCandidate(folder: string, channel: string): string | undefined {
  const { version = "", tag } = listReleases(folder, "HEAD").at(-1) ?? {};
  const ref = `refs/notes/semantic-release-${tag}`;
  if (isStable(version) || git(folder, ["rev-parse", "--verify", ref]) !== undefined) {
    return undefined;
  }
  const author = ["-c", "user.name=openrpc-spec", "-c", "user.email=release@openrpc-spec.example"];
  const note = JSON.stringify({ channels: [channel] });
  runGit(folder, ...author, "notes", "--ref", ref, "add", "--message", note, `refs/tags/${tag}^{commit}`);
  return ref;
}
