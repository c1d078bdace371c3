import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { git, readGitFiles } from "../repository/git.js";
import { isFolder, routeTo } from "../repository/paths.js";

const casesFolder = "conformance";

/** The conformance cases of one edition. */
export interface CaseFiles {
  /** Editions with the same key have the same files. */
  key: string;
  /** The JSON files, by their paths from the folder of cases. */
  files(): Map<string, Uint8Array>;
}

export function casesInWorkingTree(folder: string): CaseFiles | undefined {
  const root = join(folder, casesFolder);
  const files = (): Map<string, Uint8Array> => {
    const paths = readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith(".json"))
      .map((entry) => join(entry.parentPath, entry.name));
    return new Map(paths.sort().map((path) => [routeTo(root, path), readFileSync(path)]));
  };
  return isFolder(root) ? { key: "draft", files } : undefined;
}

/** By tag. One git process finds them all, and the key is the id of the folder's tree. */
export function casesInTags(folder: string, tags: readonly string[]): Map<string | undefined, CaseFiles> {
  const request = tags.map((tag) => `refs/tags/${tag}:./${casesFolder}\n`).join("");
  const answers = git(folder, ["cat-file", "--batch-check"], request)?.toString().split("\n") ?? [];
  return new Map(
    tags.flatMap((tag, index): [string, CaseFiles][] => {
      const key = /^([0-9a-f]+) tree /.exec(answers[index] ?? "")?.[1];
      return key ? [[tag, { key, files: () => readTree(folder, key) }]] : [];
    }),
  );
}

function readTree(folder: string, tree: string): Map<string, Uint8Array> {
  const listing = git(folder, ["ls-tree", "-r", "-z", "--name-only", "--full-tree", tree])?.toString() ?? "";
  const paths = listing.split("\0").filter((path) => path.endsWith(".json"));
  const names = paths.map((path) => `${tree}:${path}`);
  const contents = readGitFiles(folder, names);
  return new Map(paths.map((path, index) => [path, contents[index] ?? new Uint8Array()]));
}
