import { join } from "node:path";
import { countSeverity, type Finding } from "../report/finding.js";
import { countEnforcement, type EnforcementCounts } from "../spec/enforcement.js";
import { writeSite } from "./output.js";
import { planSite, problemsOf } from "./plan.js";
import { loadHistory, loadSite, type Site } from "./site.js";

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
  /** What enforces the working tree's requirements on documents. Absent without a schema. */
  enforcement?: EnforcementCounts;
}

/** Builds the site of a folder's `spec.md` and of its released versions. */
export async function buildSite(options: BuildOptions = {}): Promise<BuildResult> {
  const { dir = ".", out = join(dir, "build"), schema = true } = options;
  const history = loadHistory(dir);
  const { editions, notices } = history;
  const site = loadSite(dir, history, { schema });
  const { files, findings } = await planSite(site);
  const versions = site.versions.map(({ name }) => name);
  if (countSeverity(findings, "error") > 0) {
    return { written: false, out, versions, findings, notices };
  }
  if (versions.length === 0 && site.settings.version === undefined) {
    notices.push("There is no version tag and no version in package.json, so the site has only the draft.");
  }
  if (schema && !site.hasSchema) {
    notices.push(
      `${site.draft.path} defines no object with a field table, so the site has no schema or types.`,
    );
  }
  notices.push(...unreadableCases(site));
  const enforcement = site.hasSchema ? countEnforcement(site.draft.spec().requirements) : undefined;
  await writeSite(out, files, options.onProgress);
  // Nobody can mend a released text, so its faults stop nothing.
  const released = editions.flatMap((edition) => problemsOf(edition, site));
  const warnings = released.map((finding): Finding => ({ ...finding, severity: "warning" }));
  return { written: true, out, versions, findings: [...findings, ...warnings], notices, enforcement };
}

function unreadableCases({ draft, versions, casesOf }: Site): string[] {
  return [draft, ...versions.filter(({ tag }) => tag)].flatMap((edition) =>
    (casesOf(edition)?.unreadable ?? []).map((path) => {
      const file = `${edition.tag ? `${edition.tag}:` : ""}conformance/${path}`;
      return `${file} is not a JSON array of cases, so the site does not show it.`;
    }),
  );
}
