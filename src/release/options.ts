import { JobError } from "../report/job-error.js";
import { mainBranch } from "../repository/git.js";
import { readSettings, versionPlaceholder } from "../repository/settings.js";
import { loadBesideSemanticRelease } from "./load.js";
import * as plugin from "./plugin.js";

/** semantic-release's options. Those that are not named here pass through. */
export interface ReleaseOptions {
  branches?: unknown;
  tagFormat?: string;
  repositoryUrl?: string;
  plugins?: unknown;
  extends?: unknown;
  [name: string]: unknown;
}

interface Cosmiconfig {
  cosmiconfig(name: string): {
    search(folder: string): Promise<{ config?: ReleaseOptions; filepath: string } | null>;
  };
}

const pluginName = "openrpc-spec/semantic-release";

/** Flags come first, then the settings, then semantic-release's own configuration file, then our defaults. */
export async function releaseOptions(
  folder: string,
  flags: ReleaseOptions,
): Promise<ReleaseOptions & { tagFormat: string }> {
  const { cosmiconfig } = await loadBesideSemanticRelease<Cosmiconfig>(folder, "cosmiconfig");
  const found = await cosmiconfig("release")
    .search(folder)
    .catch((error: Error) => {
      throw new JobError(`Cannot read the configuration of semantic-release. ${error.message}`);
    });
  const given = { ...found?.config, ...flags };
  const listed = [given.plugins ?? pluginName].flat();
  if (!listed.some(isOurs)) {
    const source = flags.plugins ? "--plugins" : found?.filepath;
    throw new JobError(
      `${source} lists plugins without "${pluginName}", so the text would not decide the number. Put it in place of the stock plugins.`,
    );
  }
  return {
    ...given,
    // A shared configuration can name the branches.
    ...(given.branches || given.extends ? {} : { branches: defaultBranches(folder) }),
    tagFormat:
      flags.tagFormat ?? readSettings(folder).tagFormats?.[0] ?? given.tagFormat ?? versionPlaceholder,
    plugins: listed.map((entry) => (isOurs(entry) ? { ...plugin } : entry)),
  };
}

function defaultBranches(folder: string): unknown[] {
  return [
    // With a channel of its own, a maintenance branch would announce the release from which it starts once more.
    { name: "+([0-9])?(.{+([0-9]),x}).x", channel: false },
    mainBranch(folder),
    { name: "next", prerelease: "rc" },
  ];
}

/** An entry is a name, or a name with its settings. */
function isOurs(entry: unknown): boolean {
  return [entry].flat()[0] === pluginName;
}
