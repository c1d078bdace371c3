import { generators } from "../../generate/files.js";
import { schemaIdentity } from "../../generate/schema-folder.js";
import { isStable } from "../../repository/releases.js";
import { lazy } from "../../spec/lazy.js";
import { sentencesOf } from "../../spec/sentences.js";
import { type Edition, generatedFiles } from "../editions.js";
import { onGithub, readPictures, resolveRelative } from "../linked-files.js";
import { renderBody } from "../render/body.js";
import { contentsOf } from "../render/contents.js";
import { type Html, html } from "../render/html.js";
import { hasMarker } from "../render/inline.js";
import { foldersOf, hasSameText, type Site, type SiteFiles } from "../site.js";
import { renderPage, rootFrom } from "./layout.js";

/** Adds the page and the files of one edition, in each folder that it is published in. */
export function addEdition(files: SiteFiles, edition: Edition, site: Site): void {
  const downloads: SiteFiles = new Map([["spec.md", () => edition.source]]);
  const identity = schemaIdentity({ ...site.settings, version: edition.version });
  for (const name of site.hasSchema ? generatedFiles : []) {
    const content = lazy(() => edition.stored.get(name) ?? generators[name](edition.spec(), identity));
    downloads.set(name, content);
  }
  const pictures = mayShowPictures(edition)
    ? readPictures(edition.spec(), edition.readFile)
    : new Map<string, Uint8Array>();
  const text = lazy(() => renderText(edition, site, [...downloads.keys()], new Set(pictures.keys())));
  for (const folder of foldersOf(edition, site)) {
    files.set(`${folder}index.html`, async () => specificationPage(edition, site, folder, await text()));
    for (const [name, make] of downloads) {
      files.set(folder + name, make);
    }
    for (const [path, content] of pictures) {
      files.set(folder + path, () => content);
    }
  }
}

/** A look at the bytes, in UTF-8 or UTF-16, spares the preview a parse of every release. */
function mayShowPictures({ source }: Edition): boolean {
  return /!\[|<img/i.test(Buffer.from(source).toString("latin1").replaceAll("\0", ""));
}

function specificationPage(edition: Edition, site: Site, folder: string, text: Html): string {
  const spec = edition.spec();
  const opening = spec.sections.flatMap(({ prose }) => prose).find(({ kind }) => kind === "paragraph");
  const page = {
    folder,
    edition,
    title: `${spec.title} ${edition === site.draft ? "(draft)" : edition.name}`,
    description: opening && sentencesOf(opening)[0]?.text,
    contents: contentsOf(spec).render(3),
    body: html`${notice(edition, site, rootFrom(folder))}${text}`,
  };
  return renderPage(page, site);
}

function notice(edition: Edition, site: Site, root: string): Html | undefined {
  const { latest, draft, versions } = site;
  if (edition === latest) {
    return undefined;
  }
  const link = html`<a href="${root}latest/" data-keeps-fragment>Read the latest version, ${latest.name}</a>.`;
  if (edition === draft) {
    const state = hasSameText(draft, latest)
      ? "It has no changes yet."
      : "It can change before it is released.";
    return html`<p class="notice" role="note"><strong>This is the draft.</strong> ${state} ${link}</p>`;
  }
  const isAhead = !isStable(edition.name) && versions.indexOf(edition) < versions.indexOf(latest);
  return html`<p class="notice" role="note"><strong>This is ${isAhead ? "a pre-release" : "an older version"}.</strong> ${link}</p>`;
}

async function renderText(
  edition: Edition,
  site: Site,
  downloads: string[],
  pictures: Set<string>,
): Promise<Html> {
  const spec = edition.spec();
  const line = versionLine(edition, site, downloads);
  const afterHeading = site.hasSchema
    ? (await import("./object-notes.js")).objectNotes(spec)
    : new Map<string, Html>();
  const placesVersion = spec.tokens.some(
    (token) => token.type === "html_block" && hasMarker(token, "version"),
  );
  const title = spec.sections[1];
  if (!placesVersion && title) {
    afterHeading.set(title.anchor, html`${line}${afterHeading.get(title.anchor)}`);
  }
  return renderBody(spec, {
    version: { line, number: edition.name },
    contents: contentsOf(spec),
    afterHeading,
    locate: (href) => {
      const { path, fragment } = resolveRelative(href);
      const published = path.replace(/^schema\//, "");
      if (path === "spec.md" && fragment !== "") {
        return fragment;
      }
      if (pictures.has(path) || downloads.includes(published)) {
        return encodeURI(pictures.has(path) ? path : published);
      }
      return onGithub(site.settings.repositoryUrl, edition.tag ?? "HEAD", href);
    },
  });
}

function versionLine(edition: Edition, site: Site, downloads: string[]): Html {
  const base = site.latest === site.draft ? "" : `, based on version ${site.latest.name}`;
  const name = edition === site.draft ? `Draft${base}` : `Version ${edition.name}`;
  const date =
    edition.date && html`<span>Released <time datetime="${edition.date}">${edition.date}</time></span>`;
  const links = downloads.map((file) => html` <a href="${file}">${file}</a>`);
  return html`<p class="edition"><strong>${name}</strong> ${date} <span class="downloads">${links}</span></p>`;
}
