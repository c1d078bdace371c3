import { basename, resolve } from "node:path";
import { applyEdits, findNodeAtLocation, modify, parseTree } from "jsonc-parser";
import { semanticReleaseRange } from "../release/load.js";
import { JobError } from "../report/job-error.js";
import { defaultSiteUrl, readManifest } from "../repository/settings.js";
import { packageName } from "./own-dependency.js";
import type { Survey } from "./survey.js";

/** A place in `package.json`, and the value to put there. */
type Addition = [path: string[], value: unknown];

export const scripts = ["build", "lint", "preview", "release"];

/** `source` is how to depend on this package, if `package.json` does not yet. */
export function manifestAdditions(folder: string, found: Survey, source: string | undefined): Addition[] {
  const { name, dependencies } = readManifest(folder);
  const folderName = basename(resolve(folder))
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
  return [
    [["name"], folderName || "specification"],
    [["version"], found.version],
    // A package that has a name of its own may be meant for npm.
    [["private"], name === undefined ? true : undefined],
    [["repository"], found.github && `${found.github}.git`],
    ...scripts.map((script): Addition => [["scripts", script], `${packageName} ${script}`]),
    [["openrpcSpec", "siteUrl"], found.github ? pagesAddress(found.github) : defaultSiteUrl],
    [["openrpcSpec", "text"], found.text === "spec.md" ? undefined : found.text],
    [["openrpcSpec", "tagFormat"], found.tagFormat],
    [["openrpcSpec", "versionsFolder"], found.versionsFolder],
    [["devDependencies", packageName], source],
    [
      ["devDependencies", "semantic-release"],
      dependencies?.["semantic-release"] ? undefined : semanticReleaseRange,
    ],
  ];
}

function pagesAddress(repositoryUrl: string): string {
  const [owner = "", name = ""] = repositoryUrl.split("/").slice(-2);
  const host = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`;
}

/** Adds the values that are defined and whose places are free. All else stays as it is written. */
export function withAdditions(
  text: string,
  additions: readonly Addition[],
): { text: string; added: string[] } {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
  const added: string[] = [];
  let result = text;
  for (const [path, value] of additions) {
    const root = parseTree(result);
    const holder = root && (findNodeAtLocation(root, path.slice(0, -1)) ?? root);
    if (root?.type !== "object" || holder?.type !== "object") {
      throw new JobError(`${["package.json", ...path.slice(0, -1)].join(": ")} has to be an object.`);
    }
    if (value !== undefined && findNodeAtLocation(root, path) === undefined) {
      result = applyEdits(result, modify(result, path, value, { formattingOptions }));
      added.push(path.join("."));
    }
  }
  return { text: result, added };
}
