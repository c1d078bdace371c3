import { existsSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Finding } from "../../report/finding.js";
import { groupBy } from "../../report/group-by.js";
import { messageOf } from "../../report/job-error.js";
import { formatText } from "../../report/text.js";
import { readSettings } from "../../repository/settings.js";
import { planSite } from "../plan.js";
import { loadHistory, loadSite, type SiteFiles } from "../site.js";

/** An editor's save is often several writes, or a write and a rename. */
const settleMilliseconds = 15;

export interface LiveSiteOptions {
  dir: string;
  schema: boolean;
  /** Called after each build, with its findings or with what stopped it. */
  onRebuild(result: Finding[] | Error): void;
}

export interface LiveSite {
  /** Those of the last build that could be made. */
  files: SiteFiles;
  /** What is wrong with the working tree, as text. */
  report?: string;
  /** Differs from one build to the next, also across restarts. */
  revision: string;
  stop(): void;
}

/** Keeps a site in memory in step with its folder. The released versions are read once. */
export async function watchSite({ dir, schema, onRebuild }: LiveSiteOptions): Promise<LiveSite> {
  const history = loadHistory(dir);
  const live: LiveSite = { files: new Map(), revision: "", stop: () => {} };
  const rebuild = async (): Promise<Finding[]> => {
    const { files, findings } = await planSite(loadSite(dir, history, { schema, marksSentences: true }));
    live.files = files;
    live.report = findings.length > 0 ? formatText(findings) : undefined;
    return findings;
  };
  const finish = (result: Finding[] | Error): void => {
    live.revision = `${process.pid}-${performance.now()}`;
    onRebuild(result);
  };
  const fail = (error: unknown): Error => {
    live.report = messageOf(error);
    return new Error(live.report);
  };
  finish(await rebuild());
  let builds = Promise.resolve();
  live.stop = onSave(dir, () => {
    builds = builds.then(() => rebuild().catch(fail).then(finish));
  });
  return live;
}

/** Watches folders rather than files, since an editor can save by replacing the file. */
function onSave(dir: string, listener: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  const paths = [readSettings(dir).text, "package.json", "checks.json", "docs/guide.md"];
  const watchers = [...groupBy(paths, dirname)]
    .filter(([folder]) => existsSync(join(dir, folder)))
    .map(([folder, files]) =>
      watch(join(dir, folder), (_event, name) => {
        if (name === null || files.some((file) => basename(file) === name)) {
          clearTimeout(timer);
          timer = setTimeout(listener, settleMilliseconds);
        }
      }),
    );
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) {
      watcher.close();
    }
  };
}
