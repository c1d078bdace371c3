import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JobError } from "../../report/job-error.js";
import { notesInChangelog } from "../../repository/changelog.js";
import { readSettings } from "../../repository/settings.js";
import type { Context, Publisher } from "./publisher.js";
import { standalonePage } from "./standalone-page.js";

const filesBesidePage = ["spec.md", "schema.json", "types.d.ts"];

export const github: Publisher = {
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
    const built = `build/${version}`;
    const page = standalonePage(join(context.cwd, built), `${readSettings(context.cwd).siteUrl}${version}/`);
    const nextRelease = {
      version,
      gitTag: tag,
      name: version,
      notes: notesInChangelog(context.cwd, version),
    };
    await withPageFile(page, (pageFile) => {
      const assets = [pageFile, ...filesBesidePage.map((name) => `${built}/${name}`)];
      return plugin.publish({ assets }, { ...context, nextRelease });
    });
  },
};

/** The plugin attaches only files, and one in `build/` would be deployed with the site. */
async function withPageFile(page: string, use: (file: string) => Promise<unknown>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "openrpc-spec-"));
  try {
    const file = join(folder, "index.html");
    writeFileSync(file, page);
    await use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function tokenOf({ env }: Context): string | undefined {
  return env.GH_TOKEN || env.GITHUB_TOKEN;
}
