import { join, resolve } from "node:path";
import { JobError } from "../report/job-error.js";
import { git } from "../repository/git.js";
import { isFolder, isWithin, routeTo } from "../repository/paths.js";
import { listReleases } from "../repository/releases.js";
import { addressOnGithub, readManifest, readSettings, versionPlaceholder } from "../repository/settings.js";
import { isStable, listVersionFiles } from "../repository/versions.js";
import { packageName } from "./own-dependency.js";

/** What the folder already has, and what is chosen for the rest. */
export interface Survey {
  version: string;
  text: string;
  versionsFolder?: string;
  /** The path of the newest text in the folder of versions. */
  newestFile?: string;
  tagFormat?: string;
  github?: string;
  /** How `package.json` depends on this package, if it does. */
  dependency?: string;
}

export function survey(folder: string, givenText: string | undefined): Survey {
  const settings = readSettings(folder);
  const manifest = readManifest(folder);
  const versionsFolder = settings.versionsFolder ?? "versions";
  const { files } = listVersionFiles(folder, versionsFolder);
  const newest = files.findLast(({ version }) => isStable(version));
  const last = listReleases(folder).findLast(({ version }) => isStable(version));
  const configured = files.some(({ path }) => path === settings.text) ? "spec.md" : settings.text;
  const text = givenText === undefined ? configured : routeTo(folder, resolve(folder, givenText));
  if (!isWithin(folder, resolve(folder, text)) || isFolder(join(folder, text))) {
    throw new JobError(
      `The text has to be a file inside ${resolve(folder)}, and ${givenText ?? text} is not.`,
    );
  }
  if (configured !== "spec.md" && text !== configured) {
    throw new JobError(`package.json already names the text: openrpcSpec.text is ${configured}.`);
  }
  const origin = git(folder, ["remote", "get-url", "origin"])?.toString().trim() ?? "";
  return {
    version: last?.version ?? newest?.version ?? settings.version ?? "1.0.0",
    text,
    versionsFolder: newest && versionsFolder,
    newestFile: newest?.path,
    tagFormat: last?.tag.startsWith("v") ? `v${versionPlaceholder}` : undefined,
    github: origin.includes("github.com") ? addressOnGithub(origin) : undefined,
    dependency: manifest.devDependencies?.[packageName] ?? manifest.dependencies?.[packageName],
  };
}
