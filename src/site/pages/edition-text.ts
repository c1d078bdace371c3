import { posix } from "node:path";
import type { Edition } from "../editions.js";
import { onGithub, resolveRelative } from "../linked-files.js";
import { Annotations } from "../render/annotations.js";
import { renderBody } from "../render/body.js";
import { prepareHighlighting } from "../render/code.js";
import { contentsOf } from "../render/contents.js";
import { escapeHtml, Html, html } from "../render/html.js";
import { hasMarker } from "../render/inline.js";
import { isWorkingTree, type Site } from "../site.js";
import { annotateTerms } from "./term-notes.js";

/** What is published beside a text. */
export interface Neighbours {
  downloads: string[];
  pictures: ReadonlyMap<string, unknown>;
}

/** Stand for the version until an edition fills it in. Markdown turns a NUL in a text into U+FFFD. */
const slots = { line: "\0line\0", number: "\0number\0" };

/** Renders an edition's text once. The result gives it under any name, since the working tree can have two. */
export async function renderEditionText(
  edition: Edition,
  site: Site,
  neighbours: Neighbours,
): Promise<(named: Edition) => Html> {
  const spec = edition.spec();
  await prepareHighlighting(spec);
  const { source } = renderBody(spec, {
    version: { line: new Html(slots.line), number: slots.number },
    contents: contentsOf(spec),
    annotations: await annotate(edition, site),
    locate: (href) => locate(href, edition, site, neighbours),
  });
  return (named) => {
    const line = versionLine(named, site, neighbours.downloads).source;
    return new Html(
      source.replaceAll(slots.line, () => line).replaceAll(slots.number, () => escapeHtml(named.name)),
    );
  };
}

/** Notes under one heading appear in the order in which they are added here. */
async function annotate(edition: Edition, site: Site): Promise<Annotations> {
  const spec = edition.spec();
  const annotations = new Annotations(spec);
  const placesVersion = spec.tokens.some(
    (token) => token.type === "html_block" && hasMarker(token, "version"),
  );
  if (!placesVersion && spec.sections[1]) {
    annotations.addUnderHeading(spec.sections[1].anchor, new Html(slots.line));
  }
  if (!site.hasSchema) {
    annotateTerms(spec, annotations);
    return annotations;
  }
  (await import("./object-notes.js")).annotateObjects(edition, site, annotations);
  annotateTerms(spec, annotations);
  const [root, second] = spec.objects;
  if (root && second) {
    annotations.addUnderHeading(root.anchor, (await import("./object-map.js")).renderObjectMap(spec.objects));
  }
  if (site.options.marksSentences && isWorkingTree(edition, site.draft)) {
    (await import("./sentence-marks.js")).annotateSentences(spec, annotations);
  }
  return annotations;
}

function locate(
  href: string,
  edition: Edition,
  site: Site,
  { downloads, pictures }: Neighbours,
): string | undefined {
  const folder = posix.dirname(edition.path);
  const { path, fragment } = resolveRelative(href, folder);
  const published = path.replace(/^schema\//, "");
  if (path === edition.path) {
    return fragment || "spec.md";
  }
  if (pictures.has(path) || downloads.includes(published)) {
    return encodeURI(pictures.has(path) ? path : published);
  }
  return onGithub(site.settings.repositoryUrl, edition.tag ?? "HEAD", href, folder);
}

function versionLine(edition: Edition, site: Site, downloads: string[]): Html {
  const base = site.latest === site.draft ? "" : `, based on version ${site.latest.name}`;
  const name = edition === site.draft ? `Draft${base}` : `Version ${edition.name}`;
  const date =
    edition.date && html`<span>Released <time datetime="${edition.date}">${edition.date}</time></span>`;
  const links = downloads.map((file) => html` <a href="${file}">${file}</a>`);
  return html`<p class="edition"><strong>${name}</strong> ${date} <span class="downloads">${links}</span></p>`;
}
