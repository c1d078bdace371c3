import { join } from "node:path";
import { countSeverity, type Finding } from "../report/finding.js";
import { loadReleased } from "./editions.js";
import { writeSite } from "./output.js";
import { planSite, problemsOf } from "./plan.js";
import { loadSite } from "./site.js";

export interface BuildOptions {
  /** The folder that holds `spec.md`. By default, the working directory. */
  dir?: string;
  /** By default, `build` in that folder. */
  out?: string;
  /** False builds the pages alone, for any Markdown specification. */
  schema?: boolean;
  /** Called with the path of each file before it is made. */
  onProgress?(path: string): void;
}

export interface BuildResult {
  /** False when a finding is an error. The previous output is then untouched. */
  written: boolean;
  out: string;
  /** Newest first. */
  versions: string[];
  findings: Finding[];
  /** What the site lacks, and why. */
  notices: string[];
}

/** Builds the site of a folder's `spec.md` and of its released versions. */
export async function buildSite(options: BuildOptions = {}): Promise<BuildResult> {
  const { dir = ".", out = join(dir, "build"), schema = true } = options;
  const { editions, notices } = loadReleased(dir);
  const site = loadSite(dir, editions, schema);
  const { files, findings } = await planSite(site);
  const versions = site.versions.map(({ name }) => name);
  if (countSeverity(findings, "error") > 0) {
    return { written: false, out, versions, findings, notices };
  }
  if (versions.length === 0) {
    notices.push("There is no version tag and no version in package.json, so the site has only the draft.");
  }
  if (schema && !site.hasSchema) {
    notices.push("spec.md defines no object with a field table, so the site has no schema or types.");
  }
  await writeSite(out, files, options.onProgress);
  // Nobody can mend a released text, so its faults stop nothing.
  const released = editions.flatMap((edition) => problemsOf(edition, site));
  const warnings = released.map((finding): Finding => ({ ...finding, severity: "warning" }));
  return { written: true, out, versions, findings: [...findings, ...warnings], notices };
}
