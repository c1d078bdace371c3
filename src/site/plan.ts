import type { Finding } from "../report/finding.js";
import { toJson } from "../text/json-text.js";
import { asset } from "./assets.js";
import type { Edition } from "./editions.js";
import { addChanges } from "./pages/changes.js";
import { addChecker } from "./pages/checker.js";
import { addGuide, checkGuide, readGuide } from "./pages/guide.js";
import { notFoundPage } from "./pages/not-found.js";
import { addEditions } from "./pages/specification.js";
import type { Site, SiteFiles } from "./site.js";

const sections = [
  { path: "guide/", label: "Guide" },
  { path: "requirements/", label: "Requirements" },
  { path: "changes/", label: "Changes" },
  { path: "check/", label: "Checker" },
];

export interface Plan {
  files: SiteFiles;
  /** The faults of the working tree. */
  findings: Finding[];
}

/** Lists every file of the site, without making any of them yet. */
export async function planSite(site: Site): Promise<Plan> {
  const files: SiteFiles = new Map();
  const findings = problemsOf(site.draft, site);
  addEditions(files, site);
  const guide = readGuide(site);
  if (guide) {
    addGuide(files, guide, site);
    findings.push(...(await checkGuide(guide)));
  }
  if (site.hasSchema) {
    await addReferencePages(files, site);
  }
  addChanges(files, site);
  for (const name of ["site.css", "reader.js"]) {
    files.set(`assets/${name}`, () => asset(name));
  }
  files.set("versions.json", () => toJson(listVersions(site)));
  files.set("404.html", () => notFoundPage(site));
  site.sections.push(...sections.filter(({ path }) => files.has(`${path}index.html`)));
  return { files, findings };
}

async function addReferencePages(files: SiteFiles, site: Site): Promise<void> {
  const { rootObject } = await import("../document/model.js");
  const { addRequirements } = await import("./pages/requirements.js");
  addRequirements(files, site);
  // A specification of some other format has no use for our checker.
  const isCheckable = site.draft.spec().objects[0]?.name === rootObject().name;
  if (isCheckable) {
    addChecker(files, site);
  }
}

/** Without a schema, the tables are only text, and cannot be at fault. */
export function problemsOf(edition: Edition, site: Site): Finding[] {
  const spec = edition.spec();
  if (spec.lines.text.trim() === "") {
    // Most likely a failed save, which is no reason to replace a site.
    const place = { file: spec.file, line: 1, column: 1 };
    return [{ ...place, severity: "error", rule: "empty", message: "The file is empty." }];
  }
  return site.hasSchema ? [...spec.problems] : [spec.encodingFault ?? []].flat();
}

function listVersions({ versions, latest }: Site): object[] {
  return versions.map((edition) => ({
    version: edition.name,
    path: `${edition.name}/`,
    latest: edition === latest,
    tag: edition.tag ?? null,
    date: edition.date ?? null,
  }));
}
