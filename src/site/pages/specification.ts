import { posix } from "node:path";
import { lazy } from "../../spec/lazy.js";
import { sentencesOf } from "../../spec/sentences.js";
import { termsOf } from "../../spec/term-uses.js";
import { type Edition, generatedFiles } from "../editions.js";
import { readPictures } from "../linked-files.js";
import type { EvidenceSource } from "../reader-data.js";
import { contentsOf } from "../render/contents.js";
import { type Html, html } from "../render/html.js";
import { foldersOf, hasSameText, isCandidate, isWorkingTree, type Site, type SiteFiles } from "../site.js";
import { renderEditionText } from "./edition-text.js";
import { type Page, renderPage, rootFrom } from "./layout.js";

/** What one state of the text gives, under whichever name and in whichever folder it is published. */
interface Publication {
  files: SiteFiles;
  text(): Promise<(named: Edition) => Html>;
}

/** Adds the page and the files of each edition, in each folder that it is published in. */
export function addEditions(files: SiteFiles, site: Site): void {
  const workingTree = publish(site.draft, site);
  for (const edition of [site.draft, ...site.versions]) {
    const publication = isWorkingTree(edition, site.draft) ? workingTree : publish(edition, site);
    const page = lazy(async () => describePage(edition, site, (await publication.text())(edition)));
    for (const folder of foldersOf(edition, site)) {
      files.set(`${folder}index.html`, async () => {
        const { body, ...rest } = await page();
        return renderPage(
          { ...rest, folder, body: html`${notice(edition, site, rootFrom(folder))}${body}` },
          site,
        );
      });
      for (const [name, make] of publication.files) {
        files.set(folder + name, make);
      }
    }
    const cases = site.casesOf(edition);
    if (cases) {
      files.set(`${edition.name}/cases.json`, () =>
        JSON.stringify({ documents: cases.documents, tools: cases.tools }),
      );
    }
  }
}

function publish(edition: Edition, site: Site): Publication {
  const files: SiteFiles = new Map([["spec.md", () => edition.source]]);
  for (const name of generatedFiles) {
    const stored = site.options.schema ? edition.stored.get(name) : undefined;
    if (stored || site.hasSchema) {
      files.set(
        name,
        lazy(() => stored ?? generate(name, edition, site)),
      );
    }
  }
  const downloads = [...files.keys()];
  const pictures = mayShowPictures(edition)
    ? readPictures(edition.spec(), edition.readFile, posix.dirname(edition.path))
    : new Map<string, Uint8Array>();
  for (const [path, content] of pictures) {
    files.set(path, () => content);
  }
  return { files, text: lazy(() => renderEditionText(edition, site, { downloads, pictures })) };
}

/** A look at the bytes, in UTF-8 or UTF-16, spares the preview a parse of every release. */
function mayShowPictures({ source }: Edition): boolean {
  return /!\0?\[|<\0?i\0?m\0?g/i.test(Buffer.from(source).toString("latin1"));
}

async function generate(
  name: (typeof generatedFiles)[number],
  edition: Edition,
  site: Site,
): Promise<string> {
  const { generators } = await import("../../generate/files.js");
  const { schemaIdentity } = await import("../../generate/schema-folder.js");
  return generators[name](edition.spec(), schemaIdentity({ ...site.settings, version: edition.version }));
}

async function describePage(edition: Edition, site: Site, text: Html): Promise<Omit<Page, "folder">> {
  const spec = edition.spec();
  const opening = spec.sections.flatMap(({ prose }) => prose).find(({ kind }) => kind === "paragraph");
  const isMarked = site.hasSchema && site.options.marksSentences && isWorkingTree(edition, site.draft);
  const legend = isMarked && (await import("./sentence-marks.js")).sentenceLegend(spec);
  return {
    edition,
    title: `${spec.title} ${edition === site.draft ? "(draft)" : edition.name}`,
    description: opening && sentencesOf(opening)[0]?.text,
    contents: contentsOf(spec).render(3),
    body: html`${legend}${text}`,
    data: {
      terms: termsOf(spec).terms.map(({ anchor }) => anchor),
      evidence: site.hasSchema ? evidenceSource(edition, site) : undefined,
    },
  };
}

export function evidenceSource(edition: Edition, site: Site): EvidenceSource {
  return {
    anchors: [...new Set(edition.spec().requirements.map(({ anchor }) => anchor))],
    requirements: `${edition.name}/requirements.json`,
    cases: site.casesOf(edition) && `${edition.name}/cases.json`,
    hasChecker: site.sections.some(({ path }) => path === "check/"),
  };
}

function notice(edition: Edition, site: Site, root: string): Html | undefined {
  const { latest, draft } = site;
  if (edition === latest) {
    return undefined;
  }
  const link =
    latest !== draft &&
    html` <a href="${root}latest/" data-keeps-fragment>Read the latest version, ${latest.name}</a>.`;
  if (isCandidate(edition, site)) {
    const isOvertaken = latest !== draft && site.versions.indexOf(latest) < site.versions.indexOf(edition);
    const state = isOvertaken ? "A release has replaced it." : "It can still change, so do not rely on it.";
    return html`<p class="notice candidate" role="note"><strong>This is a release candidate, a pre-release for review.</strong> ${state}${link}</p>`;
  }
  if (edition === draft) {
    const state = hasSameText(draft, latest)
      ? "It has no changes yet."
      : "It can change before it is released.";
    return html`<p class="notice" role="note"><strong>This is the draft.</strong> ${state}${link}</p>`;
  }
  return html`<p class="notice" role="note"><strong>This is an older version.</strong>${link}</p>`;
}
