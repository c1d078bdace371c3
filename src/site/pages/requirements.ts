import type { Suite } from "../../conformance/suite.js";
import { groupBy } from "../../report/group-by.js";
import type { Section, SpecRequirement } from "../../spec/model.js";
import { plural } from "../../text/amounts.js";
import { toJson } from "../../text/json-text.js";
import { lastAtMost } from "../../text/last-at-most.js";
import { labelEnforcement } from "../enforcement.js";
import { renderCode } from "../render/code.js";
import { contentsOf } from "../render/contents.js";
import { fragmentLink, type Html, html, markKeywords, permalink, withCode } from "../render/html.js";
import type { Site, SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";
import { evidenceSource } from "./specification.js";

const parties = ["documents", "services", "tools"] as const;

/** Each value is a class of the rows, by which the style sheet hides them. So the filters need no script. */
const filters = {
  Level: { must: "MUST, MUST NOT", should: "SHOULD, SHOULD NOT", may: "MAY" },
  Party: { documents: "Documents", services: "Services", tools: "Tools" },
  Enforcement: { compiled: "Compiled", checked: "Checked by a rule", unenforced: "Unenforced" },
};

/** Adds the list of the working tree's requirements, which is an implementer's checklist. */
export function addRequirements(files: SiteFiles, site: Site): void {
  const cases = site.casesOf(site.draft);
  if (cases) {
    files.set("requirements/cases.json", () => toJson(cases.documents));
  }
  files.set("requirements/index.html", () => indexPage(site, cases));
}

function indexPage(site: Site, suite: Suite | undefined): string {
  const { current, draft } = site;
  const { requirements, title } = draft.spec();
  const byParty = groupBy(requirements, ({ binds }) => binds);
  const bound = parties.filter((party) => byParty.has(party));
  const renderRow = rowRenderer(site, suite);
  const tables = bound.map(
    (party) => html`<section class="party">
<h2 id="${party}">Requirements on ${party}${permalink(party)}</h2>
<table class="index"><thead><tr><th>Requirement</th><th>Enforcement</th>${suite && html`<th>Conformance cases</th>`}</tr></thead>
<tbody>${byParty.get(party)?.map(renderRow)}</tbody></table>
</section>`,
  );
  const edition = current === draft ? "the draft" : `version ${current.name}`;
  const body = html`<h1>Requirements</h1>
<p>Each requirement of <a href="../${current.name}/">${edition}</a>, by whom it binds. Choose the ones that apply
to you; in print, each has a box to tick.</p>
<form class="filters" aria-label="Filters">${Object.entries(filters).map(renderFilter)}
<p role="status">${plural(requirements.length, "requirement")} in all.</p>
</form>
${tables}
${downloads(site, suite !== undefined)}`;
  const links = bound.map((party) => html`<li><a href="#${party}">Requirements on ${party}</a></li>`);
  const contents = html`<ul>${links}<li><a href="#downloads">Downloads</a></li></ul>`;
  const data = { evidence: { ...evidenceSource(draft, site), anchors: [] } };
  return renderPage(
    { folder: "requirements/", title: `Requirements · ${title}`, body, contents, data },
    site,
  );
}

function renderFilter([name, options]: [string, Record<string, string>]): Html {
  const boxes = Object.entries(options).map(
    ([value, label]) => html`<label><input type="checkbox" value="${value}" checked> ${label}</label>`,
  );
  return html`<fieldset><legend>${name}</legend>${boxes}</fieldset>`;
}

function rowRenderer(
  { current, draft }: Site,
  suite: Suite | undefined,
): (requirement: SpecRequirement) => Html {
  const spec = draft.spec();
  const contents = contentsOf(spec);
  const cases = groupBy(
    [...(suite?.documents ?? []), ...(suite?.tools ?? [])],
    ({ requirement }) => requirement,
  );
  const sectionAt = (line: number): Section | undefined =>
    spec.sections[lastAtMost(spec.sections, line, ({ position }) => position.line)];
  return (requirement) => {
    const { anchor, level, binds, text, section, field, position } = requirement;
    const { kind, label, detail } = labelEnforcement(requirement);
    const place = html`${contents.number(sectionAt(position.line)?.anchor ?? "")}${section}${field && ` › ${field}`}`;
    const link = html`<a href="../${current.name}/${fragmentLink(anchor)}">#${anchor}</a>`;
    const rules = kind !== "compiled" && detail !== "" && html` <small>${withCode(detail)}</small>`;
    const evidence = suite && html`<td>${caseList(anchor, cases.get(anchor) ?? [])}</td>`;
    return html`<tr class="${level.split(" ")[0]?.toLowerCase()} ${binds} ${kind}">
<td><small>${place} · ${link}</small> ${withCode(text, markKeywords)}</td>
<td><span class="badge ${kind}">${label}</span>${rules}</td>${evidence}</tr>\n`;
  };
}

/** The script adds a button that shows the cases themselves. */
function caseList(anchor: string, cases: Suite["documents" | "tools"][number][]): Html {
  if (cases.length === 0) {
    return html`<small>No case</small>`;
  }
  const items = cases.map(({ expected, warns, description }) => {
    const verdict = warns ? "warns" : ["valid", "invalid", "fails"].find((word) => word === expected);
    return html`<li>${verdict && html`<b>${verdict}:</b> `}${withCode(String(description ?? ""))}</li>`;
  });
  return html`<details data-evidence="${anchor}"><summary>${plural(cases.length, "case")}</summary><ul>${items}</ul></details>`;
}

function downloads({ latest: { name }, settings }: Site, hasCases: boolean): Html {
  return html`<h2 id="downloads">Downloads${permalink("downloads")}</h2>
<ul>
<li><a href="../${name}/schema.json">schema.json</a>: the meta-schema, in JSON Schema draft-07</li>
<li><a href="../${name}/types.d.ts">types.d.ts</a>: TypeScript types</li>
<li><a href="../${name}/requirements.json">requirements.json</a>: the requirements as data</li>
${hasCases && html`<li><a href="cases.json">cases.json</a>: conformance cases, for a validator in any language</li>`}
</ul>
<p>For completion and help in an editor, put this line at the top of a document:</p>
${renderCode(`"$schema": "${settings.siteUrl}${name}/schema.json",`, "json")}`;
}
