import { basename, dirname, join } from "node:path";
import { isFile } from "../repository/paths.js";
import { readSettings, type Settings } from "../repository/settings.js";
import { readSettingsText } from "./config/files.js";

/** A folder whose `package.json` has settings for us. */
export interface Project {
  folder: string;
  settings: Settings;
}

/** Looks at the nearest `package.json` at or above a folder. One without our key can be anything, even broken. */
export function projectOf(folder: string): Project | undefined {
  const manifest = join(folder, "package.json");
  if (!isFile(manifest)) {
    return folder === dirname(folder) ? undefined : projectOf(dirname(folder));
  }
  const isOurs = readSettingsText(manifest).includes('"openrpcSpec"');
  return isOurs ? { folder, settings: readSettings(folder) } : undefined;
}

export function textPathOf({ folder, settings }: Project): string {
  return join(folder, settings.text);
}

/** Whether a file is named `spec.md`, or is the text that its project's settings name. */
export function isSpecification(path: string): boolean {
  if (basename(path) === "spec.md") {
    return true;
  }
  const project = projectOf(dirname(path));
  return project !== undefined && path === textPathOf(project);
}
