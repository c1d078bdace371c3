import { existsSync, realpathSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { type Arrival, findArrivals } from "../generate/since.js";
import { readGitFiles } from "../repository/git.js";
import { readUserFile } from "../repository/read-file.js";
import { readSettings } from "../repository/settings.js";
import { listReleasedTexts, maxTextBytes } from "../repository/texts.js";
import { isStable } from "../repository/versions.js";
import { checksFile, parseChecks, readChecks } from "../spec/checks.js";
import { lazy } from "../spec/lazy.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";
import { type CaseFiles, casesInTags, casesInWorkingTree } from "./edition-cases.js";

/** One state of the specification: a released version, or the working tree. */
export interface Edition {
  /** Its folder in the site: the version, or "draft". */
  name: string;
  /** For the draft, the version in `package.json`, if there is one. */
  version?: string;
  tag?: string;
  date?: string;
  /** Where its text is, from the folder of `package.json`. */
  path: string;
  source: Uint8Array;
  spec(): Spec;
  /** The generated files that were committed with a release. They are published unchanged. */
  stored: ReadonlyMap<string, Uint8Array>;
  /** Another file of the same state, by its path from the folder of `package.json`. */
  readFile(path: string): Uint8Array | undefined;
  cases(): CaseFiles | undefined;
}

export interface Released {
  /** Newest first, candidates included. */
  editions: Edition[];
  /** What is missing from them and why, and the settings that are not known. */
  notices: string[];
  /** The number under which the working tree can be published too, since no release has it. */
  unreleasedVersion?: string;
}

export const generatedFiles = ["schema.json", "types.d.ts", "requirements.json"] as const;

export function loadDraft(folder: string, version: string | undefined): Edition {
  const { text: path } = readSettings(folder);
  const source = readUserFile(join(folder, path), maxTextBytes);
  return {
    name: "draft",
    version,
    path,
    source,
    spec: lazy(() => parseSpecBytes(source, join(folder, path), readChecks(dirname(join(folder, path))))),
    stored: new Map(),
    readFile: (other) => readInside(folder, other),
    cases: () => casesInWorkingTree(folder),
  };
}

export function loadReleased(folder: string): Released {
  const settings = readSettings(folder);
  const { texts, notices, unreleasedVersion } = listReleasedTexts(folder, settings);
  const tags = texts.flatMap(({ tag }) => tag ?? []);
  const stored = readStoredFiles(folder, tags);
  const cases = lazy(() => casesInTags(folder, tags));
  const checksIn = ({ tag, path }: (typeof texts)[number]): string =>
    inTag(tag, posix.join(posix.dirname(path), checksFile));
  const checks = lazy(() => (tags.length > 0 ? readGitFiles(folder, texts.map(checksIn)) : []));
  const editions = texts.reverse().map(
    ({ version, tag, date, path, name, source, isFile }, index): Edition => ({
      name: version,
      version,
      tag,
      date,
      path,
      source,
      spec: lazy(() => {
        const listed = checks()[index];
        return parseSpecBytes(source, name, listed && parseChecks(listed, `${tag}:${checksFile}`));
      }),
      stored: stored.get(tag) ?? new Map(),
      cases: () => cases().get(tag),
      readFile: (other) =>
        isFile ? readInside(folder, other) : readGitFiles(folder, [inTag(tag, other)])[0],
    }),
  );
  return { editions, notices: [...settings.warnings, ...notices], unreleasedVersion };
}

/**
 * When each object and field of an edition arrived, by the object's name. What no earlier release had is as
 * old as the edition itself, whose name is "draft" for the working tree. `released` is newest first.
 */
export function arrivalsIn(edition: Edition, released: readonly Edition[]): Map<string, Arrival> {
  const earlier = released.slice(released.indexOf(edition) + 1).filter(({ name }) => isStable(name));
  const history = [...earlier.reverse(), edition];
  return findArrivals(history.map(({ name, spec }) => ({ version: name, objects: spec().objects })));
}

/** A symbolic link could otherwise put any file of the machine on the site. */
function readInside(folder: string, path: string): Uint8Array | undefined {
  const file = join(folder, path);
  const isInside = existsSync(file) && realpathSync(file).startsWith(realpathSync(folder) + sep);
  return isInside ? readUserFile(file, maxTextBytes) : undefined;
}

/** By tag, the generated files that it holds. A `schema.json` can also be at the top. */
function readStoredFiles(folder: string, tags: string[]): Map<string | undefined, Map<string, Uint8Array>> {
  const paths = ["schema.json", ...generatedFiles.map((name) => `schema/${name}`)];
  const contents = readGitFiles(
    folder,
    tags.flatMap((tag) => paths.map((path) => inTag(tag, path))),
  );
  return new Map(
    tags.map((tag, row) => {
      const files = paths.flatMap((path, column): [string, Uint8Array][] => {
        const content = contents[row * paths.length + column];
        return content ? [[path.replace("schema/", ""), content]] : [];
      });
      return [tag, new Map(files)];
    }),
  );
}

function inTag(tag: string | undefined, path: string): string {
  return `refs/tags/${tag}:./${path}`;
}
