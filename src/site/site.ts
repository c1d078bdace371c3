import { parseSuite, type Suite } from "../conformance/suite.js";
import { readSettings, type Settings } from "../repository/settings.js";
import { isStable, lineOf } from "../repository/versions.js";
import { lazy } from "../spec/lazy.js";
import { decodeText } from "../text/decode.js";
import type { Copy } from "./assets.js";
import { type Edition, loadDraft, loadReleased, type Released } from "./editions.js";

export type Content = string | Uint8Array | Copy;

/** The files of a site by path. Each is made when it is asked for. */
export type SiteFiles = Map<string, () => Content | Promise<Content>>;

/** The conformance cases of an edition. */
type CasesOf = (edition: Edition) => Suite | undefined;

/** What a save cannot change, so that the preview reads it once. */
export interface History extends Released {
  casesOf: CasesOf;
}

export interface SiteOptions {
  schema: boolean;
  /** For the preview: mark how each sentence of the working tree is enforced. */
  marksSentences?: boolean;
}

/** Everything that the pages are made from. */
export interface Site {
  folder: string;
  settings: Settings;
  options: SiteOptions;
  /** False for `--no-schema`, and for a text that defines no object. */
  hasSchema: boolean;
  draft: Edition;
  /** Newest first, candidates included. With no release, the working tree under the version in `package.json`. */
  versions: Edition[];
  /** What `latest/` and the root show: the highest version that is no candidate, or else the draft. */
  latest: Edition;
  /** Where the working tree's text is best linked to: the latest version if it is the same, else the draft. */
  current: Edition;
  casesOf: CasesOf;
  /** The pages beside the specification, for the navigation. */
  sections: { path: string; label: string }[];
}

export function loadHistory(folder: string): History {
  const suites = new Map<string | undefined, Suite | undefined>();
  const casesOf: CasesOf = (edition) => {
    const key = edition.cases()?.key;
    suites.set(key, suites.has(key) ? suites.get(key) : readCases(edition));
    return suites.get(key);
  };
  return { ...loadReleased(folder), casesOf };
}

/** Another project can have a folder of the same name, with a layout of its own. */
function readCases(edition: Edition): Suite | undefined {
  const files = [...(edition.cases()?.files() ?? [])];
  const suite = parseSuite(new Map(files.map(([path, bytes]) => [path, decodeText(bytes).text])));
  return Object.values(suite).some((list) => list.length > 0) ? suite : undefined;
}

export function loadSite(folder: string, history: History, options: SiteOptions): Site {
  const settings = readSettings(folder);
  const draft = loadDraft(folder, settings.version);
  const { editions, unreleasedVersion } = history;
  const versions =
    unreleasedVersion === undefined ? editions : [{ ...draft, name: unreleasedVersion }, ...editions];
  const latest = versions.find(({ name }) => isStable(name)) ?? draft;
  const hasSchema = options.schema && draft.spec().objects.length > 0;
  const draftCases = lazy(() => readCases(draft));
  const casesOf: CasesOf = (edition) =>
    isWorkingTree(edition, draft) ? draftCases() : history.casesOf(edition);
  return {
    folder,
    settings,
    options,
    hasSchema,
    draft,
    versions,
    latest,
    current: hasSameText(latest, draft) ? latest : draft,
    casesOf: hasSchema ? casesOf : () => undefined,
    sections: [],
  };
}

/** True for the draft, and for the same under the number of a first version. */
export function isWorkingTree(edition: Edition, draft: Edition): boolean {
  return edition.spec === draft.spec;
}

export function isCandidate(edition: Edition, { draft }: Site): boolean {
  return edition !== draft && !isStable(edition.name);
}

export function hasSameText(left: Edition, right: Edition): boolean {
  return Buffer.compare(left.source, right.source) === 0;
}

/** The folders, each with its last slash, in which an edition is published. The root is "". */
export function foldersOf(edition: Edition, { versions, latest, draft }: Site): string[] {
  const folders = [`${edition.name}/`];
  if (edition !== draft) {
    const line = lineOf(edition.name);
    if (edition === versions.find(({ name }) => isStable(name) && lineOf(name) === line)) {
      folders.push(`${line}/`);
    }
  }
  return edition === latest ? [...folders, "latest/", ""] : folders;
}
