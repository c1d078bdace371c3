import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Metafile } from "esbuild";
import { packagePath } from "../../src/package/package-path.js";

/** The bundles hold other people's packages, whose licences ask that their notices travel with them. */
export function writeLicences(bundles: Metafile[], file = "dist/THIRD-PARTY-LICENSES.txt"): void {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(packagePath("."), folder)));
  writeFileSync(packagePath(file), notices.sort().join("\n\n"));
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file === undefined ? "" : readFileSync(join(folder, file), "utf8").trim();
  return `== ${name} ${version} (${license}) ==\n\n${text}\n`;
}
