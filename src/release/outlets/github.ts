import { JobError } from "../../report/job-error.js";
import { notesInChangelog } from "../changelog.js";
import type { Context, Outlet } from "./outlet.js";

const attachedFiles = ["index.html", "spec.md", "schema.json", "types.d.ts"];

export const github: Outlet = {
  name: "GitHub",

  reasonToSkip: (context) => (tokenOf(context) ? undefined : "GITHUB_TOKEN is not set"),

  async verify(context) {
    const plugin = await import("@semantic-release/github");
    await plugin.verifyConditions({}, context);
  },

  async has(context, { tag }) {
    const api = context.env.GITHUB_API_URL ?? "https://api.github.com";
    const repository = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(context.options.repositoryUrl)?.[1];
    const response = await fetch(`${api}/repos/${repository}/releases/tags/${tag}`, {
      headers: { authorization: `Bearer ${tokenOf(context)}` },
    });
    await response.body?.cancel();
    if (!response.ok && response.status !== 404) {
      throw new JobError(`GitHub answered ${response.status} when asked for the release ${tag}.`);
    }
    return response.ok;
  },

  async publish(context, { version, tag }) {
    const plugin = await import("@semantic-release/github");
    const assets = attachedFiles.map((name) => `build/${version}/${name}`);
    const nextRelease = {
      version,
      gitTag: tag,
      name: version,
      notes: notesInChangelog(context.cwd, version),
    };
    await plugin.publish({ assets }, { ...context, nextRelease });
  },
};

function tokenOf({ env }: Context): string | undefined {
  return env.GH_TOKEN || env.GITHUB_TOKEN;
}
