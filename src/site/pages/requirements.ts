import { existsSync } from "node:fs";
import { join } from "node:path";
import { rulesEnforcing } from "../../check/rules.js";
import { readCases } from "../../conformance/read-cases.js";
import type { FiledCase } from "../../conformance/suite.js";
import { groupBy } from "../../report/group-by.js";
import { lazy } from "../../spec/lazy.js";
import type { SpecRequirement } from "../../spec/model.js";
import { toJson } from "../../text/json-text.js";
import { plural } from "../../text/plural.js";
import { permalink, renderCode } from "../render/body.js";
import { fragmentLink, type Html, html, withCode } from "../render/html.js";
import { markKeywords } from "../render/inline.js";
import type { Site, SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";

const parties = [
  { binds: "documents", title: "Requirements on documents" },
  { binds: "services", title: "Requirements on services" },
  { binds: "tools", title: "Requirements on tools" },
] as const;

interface Column {
  title: string;
  cell(anchor: string): Html;
}

/** Adds the index of MUSTs and SHOULDs. `hasRules` says that `check` implements this specification. */
export function addRequirements(files: SiteFiles, site: Site, hasRules: boolean): void {
  const folder = join(site.folder, "conformance");
  // Another project can have a folder of this name with a layout of its own.
  const hasCases = ["written", "derived"].every((group) => existsSync(join(folder, group)));
  const cases = lazy(() => readCases(folder));
  if (hasCases) {
    files.set("requirements/cases.json", () => toJson(cases()));
  }
  const columns = [
    ...(hasCases
      ? [{ title: "Conformance cases", cell: (anchor: string) => caseList(cases(), anchor) }]
      : []),
    ...(hasRules ? [{ title: "Rule of check", cell: ruleList }] : []),
  ];
  files.set("requirements/index.html", () => indexPage(site, columns, hasCases));
}

function indexPage(site: Site, columns: Column[], hasCases: boolean): string {
  const { current } = site;
  const binding = current.spec().requirements.filter(({ level }) => level !== "MAY");
  const groups = parties
    .map((party) => ({ ...party, requirements: binding.filter(({ binds }) => binds === party.binds) }))
    .filter(({ requirements }) => requirements.length > 0);
  const tables = groups.map(
    ({ binds, title, requirements }) => html`<h2 id="${binds}">${title}${permalink(binds)}</h2>
${table(requirements, binds === "documents" ? columns : [], `../${current.name}/`)}`,
  );
  const edition = current === site.draft ? "the draft" : `version ${current.name}`;
  const body = html`<h1>Requirements</h1>
<p>Each MUST and SHOULD of <a href="../${current.name}/">${edition}</a>, by whom it binds: ${binding.length} in all.</p>
${downloads(site, hasCases)}
${tables}`;
  const links = groups.map(({ binds, title }) => html`<li><a href="#${binds}">${title}</a></li>`);
  const contents = html`<ul><li><a href="#downloads">Downloads</a></li>${links}</ul>`;
  return renderPage(
    { folder: "requirements/", title: `Requirements · ${current.spec().title}`, body, contents },
    site,
  );
}

function downloads({ latest: { name }, settings }: Site, hasCases: boolean): Html {
  return html`<h2 id="downloads">Downloads${permalink("downloads")}</h2>
<ul>
<li><a href="../${name}/schema.json">schema.json</a>: the meta-schema, in JSON Schema draft-07</li>
<li><a href="../${name}/types.d.ts">types.d.ts</a>: TypeScript types</li>
<li><a href="../${name}/requirements.json">requirements.json</a>: this list, with each MAY too</li>
${hasCases && html`<li><a href="cases.json">cases.json</a>: conformance cases, for a validator in any language</li>`}
</ul>
<p>For completion and help in an editor, put this line at the top of a document:</p>
${renderCode(`"$schema": "${settings.siteUrl}${name}/schema.json",`, "json")}`;
}

/** One row for each anchor, since the cases and the rules go by anchor. */
function table(requirements: SpecRequirement[], columns: Column[], specification: string): Html {
  const byAnchor = groupBy(requirements, ({ anchor }) => anchor);
  const rows = [...byAnchor].map(([anchor, statements]) => {
    const place = [statements[0].section, statements[0].field].filter(Boolean).join(" › ");
    const text = statements.map((statement) => html` ${withCode(statement.text, markKeywords)}`);
    const link = html`<a href="${specification}${fragmentLink(anchor)}">#${anchor}</a>`;
    const cells = columns.map(({ cell }) => html`<td>${cell(anchor)}</td>`);
    return html`<tr><td><small>${place} · ${link}</small>${text}</td>${cells}</tr>\n`;
  });
  const titles = columns.map(({ title }) => html`<th>${title}</th>`);
  return html`<table class="index"><thead><tr><th>Requirement</th>${titles}</tr></thead><tbody>${rows}</tbody></table>`;
}

function caseList(cases: FiledCase[], anchor: string): Html {
  const items = cases
    .filter(({ requirement }) => requirement === anchor)
    .map(
      ({ expected, warns, description }) =>
        html`<li><b>${warns ? "warns" : expected}:</b> ${withCode(description)}</li>`,
    );
  if (items.length === 0) {
    return html`<small>No case</small>`;
  }
  return html`<details><summary>${plural(items.length, "case")}</summary><ul>${items}</ul></details>`;
}

function ruleList(anchor: string): Html {
  const rules = rulesEnforcing(anchor).map(({ id }) => html`<code>${id}</code> `);
  return rules.length > 0 ? html`${rules}` : html`<small>No rule</small>`;
}
