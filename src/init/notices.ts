import { join, resolve } from "node:path";
import { git } from "../repository/git.js";
import { isOccupied, isWithin } from "../repository/paths.js";
import { defaultSiteUrl, readManifest, readSettings } from "../repository/settings.js";
import { listReleasedTexts } from "../repository/texts.js";
import { scripts } from "./manifest.js";
import { packageName } from "./own-dependency.js";

/** What stands between a folder and its first release, and takes a person to mend. */
export function whatIsLeft(folder: string, dependency = ""): string[] {
  const settings = readSettings(folder);
  const notices = [...settings.warnings];
  const pathInRepository = git(folder, ["rev-parse", "--show-prefix"])?.toString().trim();
  if (pathInRepository === undefined) {
    notices.push("This folder is in no git repository, and a release needs one. Run: git init");
  } else {
    notices.push(...listReleasedTexts(folder, settings).notices);
  }
  if (pathInRepository) {
    notices.push(
      `GitHub runs only the workflows at the top of a repository. Move them there, and have them work in ${pathInRepository}.`,
    );
  }
  if (settings.siteUrl === defaultSiteUrl) {
    notices.push("Before the first release, set openrpcSpec.siteUrl in package.json to the site's address.");
  }
  if (isOccupied(join(folder, "build"))) {
    notices.push("A release puts the site into build/, which holds other files. Move them.");
  }
  const written = readManifest(folder).scripts;
  for (const script of scripts.filter((name) => !written?.[name]?.includes(packageName))) {
    notices.push(`"npm run ${script}" does something else. Use: npx ${packageName} ${script}`);
  }
  const tarball = /^file:(.*)/.exec(dependency)?.[1];
  if (tarball !== undefined && !isWithin(folder, resolve(folder, tarball))) {
    notices.push(
      `package.json takes ${packageName} from ${tarball}, which a workflow cannot reach. Move it into vendor/, and install it from there.`,
    );
  }
  return notices;
}
