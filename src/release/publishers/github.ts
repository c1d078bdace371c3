import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JobError } from "../../report/job-error.js";
import { notesInChangelog } from "../../repository/changelog.js";
import { laterRelease } from "../../repository/history.js";
import { isFile } from "../../repository/paths.js";
import { readSettings } from "../../repository/settings.js";
import { isStable } from "../../repository/versions.js";
import { loadBesideSemanticRelease } from "../load.js";
import type { Context, Publisher } from "./publisher.js";
import { standalonePage } from "./standalone-page.js";

const filesBesidePage = ["spec.md", "schema.json", "types.d.ts"];

/** The package ships no types. */
interface GithubPlugin {
  verifyConditions(config: object, context: object): Promise<void>;
  publish(config: object, context: object): Promise<unknown>;
}

export const github: Publisher = {
  name: "GitHub",

  reasonToSkip: (context) => (tokenOf(context) ? undefined : "GITHUB_TOKEN is not set"),

  async verify(context) {
    const plugin = await loadPlugin(context);
    await plugin.verifyConditions({}, context);
  },

  async has(context, { tag }) {
    return (await findRelease(context, tag)) !== undefined;
  },

  async publish(context, { version, tag }) {
    const plugin = await loadPlugin(context);
    const built = `build/${version}`;
    const page = standalonePage(join(context.cwd, built), `${readSettings(context.cwd).siteUrl}${version}/`);
    const nextRelease = {
      version,
      gitTag: tag,
      name: version,
      notes: notesInChangelog(context.cwd, version),
    };
    const branch = { name: context.branch.name, prerelease: !isStable(version) };
    const files = filesBesidePage
      .map((name) => `${built}/${name}`)
      .filter((path) => isFile(join(context.cwd, path)));
    await withPageFile(page, (pageFile) =>
      plugin.publish({ assets: [pageFile, ...files] }, { ...context, branch, nextRelease }),
    );
    // GitHub calls each new release the latest, also one of an old line.
    const latest = laterRelease(context.cwd, version);
    const id = latest && isStable(version) ? await findRelease(context, latest.tag) : undefined;
    if (id !== undefined) {
      await request(context, `releases/${id}`, {
        method: "PATCH",
        body: JSON.stringify({ make_latest: "true" }),
      });
    }
  },
};

function loadPlugin({ cwd }: Context): Promise<GithubPlugin> {
  return loadBesideSemanticRelease(cwd, "@semantic-release/github");
}

/** The id of the release of a tag. */
async function findRelease(context: Context, tag: string): Promise<number | undefined> {
  return (await request(context, `releases/tags/${encodeURIComponent(tag)}`))?.id;
}

/** Undefined for what GitHub does not have. */
async function request(
  context: Context,
  path: string,
  init: RequestInit = {},
): Promise<{ id: number } | undefined> {
  const api = context.env.GITHUB_API_URL ?? "https://api.github.com";
  const repository = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(context.options.repositoryUrl)?.[1];
  const headers = { authorization: `Bearer ${tokenOf(context)}` };
  const response = await fetch(`${api}/repos/${repository}/${path}`, { ...init, headers });
  const body = await response.text();
  if (!response.ok && response.status !== 404) {
    throw new JobError(`GitHub answered ${response.status} when asked for ${path}.`);
  }
  return response.ok ? JSON.parse(body) : undefined;
}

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
