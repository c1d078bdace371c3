import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { readGitFiles } from "../repository/git.js";
import { readUserFile } from "../repository/read-file.js";
import { historyOf, listReleases } from "../repository/releases.js";
import { maxMarkdownBytes } from "../spec/decode.js";
import { lazy } from "../spec/lazy.js";
import type { Spec } from "../spec/model.js";
import { parseSpecBytes } from "../spec/read.js";

/** One state of the specification: a released version, or the working tree. */
export interface Edition {
  /** Its folder in the site: the version, or "draft". */
  name: string;
  /** For the draft, the version in `package.json`, if there is one. */
  version?: string;
  tag?: string;
  date?: string;
  source: Uint8Array;
  spec(): Spec;
  /** The generated files that were committed with a release. They are published unchanged. */
  stored: ReadonlyMap<string, Uint8Array>;
  /** Another file of the same state, by its path from the folder of `spec.md`. */
  readFile(path: string): Uint8Array | undefined;
}

export const generatedFiles = ["schema.json", "types.d.ts", "requirements.json"] as const;

export function loadDraft(folder: string, version: string | undefined): Edition {
  const file = join(folder, "spec.md");
  const source = readUserFile(file, maxMarkdownBytes);
  return {
    name: "draft",
    version,
    source,
    spec: lazy(() => parseSpecBytes(source, file)),
    stored: new Map(),
    readFile: (path) => readInside(folder, path),
  };
}

/** A symbolic link could otherwise put any file of the machine on the site. */
function readInside(folder: string, path: string): Uint8Array | undefined {
  const file = join(folder, path);
  const isInside = existsSync(file) && realpathSync(file).startsWith(realpathSync(folder) + sep);
  return isInside ? readUserFile(file, maxMarkdownBytes) : undefined;
}

export interface Released {
  /** Newest first. */
  editions: Edition[];
  /** What is missing from them, and why. */
  notices: string[];
}

export function loadReleased(folder: string): Released {
  const history = historyOf(folder);
  if (history === "absent") {
    return { editions: [], notices: ["There is no git history here, so the site has no released versions."] };
  }
  const notices =
    history === "shallow"
      ? ["This clone is shallow, so released versions can be missing. Run: git fetch --unshallow --tags"]
      : [];
  const releases = listReleases(folder).reverse();
  const paths = ["spec.md", "schema.json", ...generatedFiles.map((name) => `schema/${name}`)];
  const nameOf = (tag: string, path: string): string => `refs/tags/${tag}:./${path}`;
  const names = releases.flatMap(({ tag }) => paths.map((path) => nameOf(tag, path)));
  const contents = new Map(readGitFiles(folder, names).map((content, index) => [names[index], content]));
  const editions = releases.flatMap(({ version, tag, date }): Edition[] => {
    const inTag = (path: string): Uint8Array | undefined => contents.get(nameOf(tag, path));
    const source = inTag("spec.md");
    if (source === undefined) {
      notices.push(`The tag ${tag} has no spec.md, so it is skipped.`);
      return [];
    }
    const spec = lazy(() => parseSpecBytes(source, `${tag}:spec.md`));
    const readFile = (path: string): Uint8Array | undefined => readGitFiles(folder, [nameOf(tag, path)])[0];
    return [{ name: version, version, tag, date, source, spec, stored: storedFiles(inTag), readFile }];
  });
  return { editions, notices };
}

function storedFiles(inTag: (path: string) => Uint8Array | undefined): Map<string, Uint8Array> {
  const stored = new Map<string, Uint8Array>();
  for (const name of generatedFiles) {
    const content = inTag(`schema/${name}`) ?? inTag(name);
    if (content !== undefined) {
      stored.set(name, content);
    }
  }
  return stored;
}
