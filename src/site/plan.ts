import { toJson } from "../generate/files.js";
import type { Finding } from "../report/finding.js";
import { readAsset } from "./assets.js";
import type { Edition } from "./editions.js";
import { notFoundPage } from "./pages/not-found.js";
import { addEdition } from "./pages/specification.js";
import type { Site, SiteFiles } from "./site.js";

export interface Plan {
  files: SiteFiles;
  /** The faults of the working tree. */
  findings: Finding[];
}

/** Lists every file of the site, without making any of them yet. */
export async function planSite(site: Site): Promise<Plan> {
  const files: SiteFiles = new Map();
  const findings = problemsOf(site.draft, site);
  for (const edition of [site.draft, ...site.versions]) {
    addEdition(files, edition, site);
  }
  for (const name of ["site.css", "reader.js"]) {
    files.set(`assets/${name}`, () => readAsset(name));
  }
  files.set("versions.json", () => toJson(listVersions(site)));
  files.set("404.html", () => notFoundPage(site));
  return { files, findings };
}

/** Without a schema, the tables are only text, and cannot be at fault. */
export function problemsOf(edition: Edition, site: Site): Finding[] {
  return edition.spec().problems.filter(({ rule }) => site.hasSchema || rule === "encoding");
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
