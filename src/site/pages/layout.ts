import type { Edition } from "../editions.js";
import type { ReaderData } from "../reader-data.js";
import { type Html, html } from "../render/html.js";
import { isCandidate, type Site } from "../site.js";

export interface Page {
  /** Its folder in the site, with the last slash. The root is "". */
  folder: string;
  title: string;
  description?: string;
  body: Html;
  /** Links to the parts of the page, for the sidebar. */
  contents?: Html;
  /** Set on a page of the specification itself. */
  edition?: Edition;
  /** A script of `assets/` that only this page needs. */
  script?: string;
  data?: ReaderData;
}

/**
 * Runs before anything else loads. Some servers answer `/1.4.0` with the folder's page and no redirect,
 * which would break each relative link. A chosen theme is applied early so that the other does not flash.
 */
const earlyScript = html`<script>
if (!/(\\/|\\.html)$/.test(location.pathname)) {
  location.replace(location.origin + location.pathname + "/" + location.search + location.hash);
}
try {
  document.documentElement.dataset.theme = localStorage.getItem("theme") ?? "";
} catch {}
</script>`;

const icon = html`<link rel="icon" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'%3E%3Crect width='32' height='32' rx='7' fill='%231d5bbf'/%3E%3Cpath d='M8 12h15l-4-4M24 20H9l4 4' fill='none' stroke='%23fff' stroke-width='2.5' stroke-linecap='round' stroke-linejoin='round'/%3E%3C/svg%3E">`;

/** The relative path from a folder of the site to its root. */
export function rootFrom(folder: string): string {
  return "../".repeat(folder.split("/").length - 1) || "./";
}

/** How each page opens. The caller adds to the head, and closes it. */
export function pageStart(title: string, root: string): Html {
  return html`<!doctype html>
<html lang="en" data-root="${root}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${icon}`;
}

export function renderPage(page: Page, site: Site): string {
  const root = rootFrom(page.folder);
  const canonical = site.settings.siteUrl + (page.edition ? `${page.edition.name}/` : page.folder);
  const { edition } = page;
  const isUnlisted =
    edition && edition !== site.latest && (edition === site.draft || isCandidate(edition, site));
  return html`${pageStart(page.title, root)}
${page.description && html`<meta name="description" content="${page.description}">`}
${isUnlisted && html`<meta name="robots" content="noindex">`}
<link rel="canonical" href="${canonical}">
${earlyScript}
<link rel="stylesheet" href="${root}assets/site.css">
<script defer src="${root}assets/reader.js"></script>
${page.script && html`<script defer src="${root}assets/${page.script}"></script>`}
</head>
<body class="${page.contents ? "with-contents" : "without-contents"}${page.edition && " specification"}">
<header class="bar">
<a class="skip" href="#site:main">Skip to the text</a>
<button class="menu" type="button" popovertarget="site:sidebar" aria-label="Menu and contents"></button>
<a class="brand" href="${root}">${site.draft.spec().title}</a>
${versionSwitcher(page, site, root)}
<nav class="pages" aria-label="Site">${pageLinks(page, site, root)}</nav>
</header>
<nav class="sidebar" id="site:sidebar" popover aria-label="Contents">
<div class="pages">${pageLinks(page, site, root)}</div>
${page.contents}
</nav>
<main id="site:main"${page.data && html` data-reader="${JSON.stringify(page.data)}"`}>
${page.body}
</main>
</body>
</html>
`.source;
}

function pageLinks(page: Page, site: Site, root: string): Html[] {
  const specification = page.edition ? "./" : root;
  const current = html` aria-current="page"`;
  return [
    html`<a href="${specification}"${page.edition && current}>Specification</a>`,
    ...site.sections.map(
      ({ path, label }) =>
        html`<a href="${root}${path}"${page.folder.startsWith(path) && current}>${label}</a>`,
    ),
  ];
}

/** Plain links in a disclosure, so that it works without JavaScript. The script adds the fragment. */
function versionSwitcher({ edition: shown }: Page, site: Site, root: string): Html | undefined {
  if (shown === undefined) {
    return undefined;
  }
  const options = [site.draft, ...site.versions].map((edition) => {
    const note = edition === site.latest && edition !== site.draft ? "latest" : edition.date;
    const kind = isCandidate(edition, site) ? "candidate" : note;
    const current = edition === shown && html` aria-current="true"`;
    const label = html`${edition.name}${kind && html` <small>${kind}</small>`}`;
    return html`<li><a href="${root}${edition.name}/" data-keeps-fragment${current}>${label}</a></li>`;
  });
  return html`<details class="versions">
<summary aria-label="Version ${shown.name}; choose another">${shown.name}</summary>
<ul>${options}</ul>
</details>`;
}
