import { isStable, isVersion } from "../repository/releases.js";
import { readSettings, type Settings } from "../repository/settings.js";
import type { Copy } from "./assets.js";
import { type Edition, loadDraft } from "./editions.js";

export type Content = string | Uint8Array | Copy;

/** The files of a site by path. Each is made when it is asked for. */
export type SiteFiles = Map<string, () => Content | Promise<Content>>;

/** Everything that the pages are made from. */
export interface Site {
  folder: string;
  settings: Settings;
  /** False for `--no-schema`, and for a text that defines no object. */
  hasSchema: boolean;
  draft: Edition;
  /** Newest first. With no release, the working tree under the version in `package.json`. */
  versions: Edition[];
  /** What `latest/` and the root show. */
  latest: Edition;
  /** Where the working tree's text is best linked to: the latest version if it is the same, else the draft. */
  current: Edition;
  /** The pages beside the specification, for the navigation. */
  sections: { path: string; label: string }[];
}

export function loadSite(folder: string, released: Edition[], wantsSchema: boolean): Site {
  const settings = readSettings(folder);
  const draft = loadDraft(folder, settings.version);
  const { version } = settings;
  const unreleased = version !== undefined && isVersion(version) ? [{ ...draft, name: version }] : [];
  const versions = released.length > 0 ? released : unreleased;
  const latest = preferred(versions) ?? draft;
  return {
    folder,
    settings,
    hasSchema: wantsSchema && draft.spec().objects.length > 0,
    draft,
    versions,
    latest,
    current: hasSameText(latest, draft) ? latest : draft,
    sections: [],
  };
}

export function hasSameText(left: Edition, right: Edition): boolean {
  return Buffer.compare(left.source, right.source) === 0;
}

/** The folders, each with its last slash, in which an edition is published. The root is "". */
export function foldersOf(edition: Edition, { versions, latest, draft }: Site): string[] {
  const folders = [`${edition.name}/`];
  if (edition !== draft) {
    const line = versions.filter(({ name }) => lineOfVersion(name) === lineOfVersion(edition.name));
    if (edition === preferred(line)) {
      folders.push(`${lineOfVersion(edition.name)}/`);
    }
  }
  return edition === latest ? [...folders, "latest/", ""] : folders;
}

/** "1.4" for "1.4.2". */
function lineOfVersion(version: string): string {
  return version.split(".").slice(0, 2).join(".");
}

/** The newest of these, which is a pre-release only when they all are. */
function preferred(newestFirst: Edition[]): Edition | undefined {
  return newestFirst.find(({ name }) => isStable(name)) ?? newestFirst[0];
}
