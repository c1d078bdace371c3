import type { SpecChanges } from "../../changes/changes.js";
import { anchorIds } from "../../spec/anchors.js";
import { lazy } from "../../spec/lazy.js";
import type { Edition } from "../editions.js";
import { permalink } from "../render/body.js";
import { fragmentLink, type Html, html, withCode } from "../render/html.js";
import { hasSameText, type Site, type SiteFiles } from "../site.js";
import { renderPage } from "./layout.js";

/** The overview lists this many changes of a version; its own page has them all. */
const mostInOverview = 12;

/** An edition with the one before it. */
interface Step {
  edition: Edition;
  previous: Edition;
  compare(): Promise<SpecChanges>;
  /** The address of an anchor in the newer text, or else in the older, from the site's root. */
  locate(anchor: string): string | undefined;
}

/** Adds `changes/`, and a page with the marked text for each edition that differs from the one before. */
export function addChanges(files: SiteFiles, site: Site): void {
  const editions = [site.draft, ...site.versions];
  const steps = new Map<Edition, Step>();
  editions.forEach((edition, index) => {
    const previous = editions[index + 1];
    if (previous && !hasSameText(previous, edition)) {
      const step = makeStep(edition, previous);
      steps.set(edition, step);
      files.set(`changes/${edition.name}/index.html`, () => stepPage(step, site));
    }
  });
  files.set("changes/index.html", () => overviewPage(editions, steps, site));
}

function makeStep(edition: Edition, previous: Edition): Step {
  const anchors = lazy(() => {
    const pairs = [previous, edition].flatMap(({ name, spec }) =>
      [...anchorIds(spec())].map((id) => [id, `${name}/${fragmentLink(id)}`] as const),
    );
    return new Map(pairs);
  });
  const compare = async (): Promise<SpecChanges> => {
    const { compareSpecs } = await import("../../changes/changes.js");
    return compareSpecs(previous.spec(), edition.spec());
  };
  return { edition, previous, compare: lazy(compare), locate: (anchor) => anchors().get(anchor) };
}

async function overviewPage(editions: Edition[], steps: Map<Edition, Step>, site: Site): Promise<string> {
  const sections: Html[] = [];
  for (const [index, edition] of editions.entries()) {
    const step = steps.get(edition);
    const previous = editions[index + 1];
    const unchanged = previous
      ? `The text is the same as in ${previous.name}.`
      : "This is the first version.";
    const date = edition.date && html` <small>${edition.date}</small>`;
    sections.push(html`<h2 id="${edition.name}"><a href="../${edition.name}/">${labelOf(edition)}</a>${date}${permalink(edition.name)}</h2>
${step ? await summary(step) : html`<p>${unchanged}</p>`}`);
  }
  const links = editions.map((edition) => html`<li><a href="#${edition.name}">${labelOf(edition)}</a></li>`);
  const body = html`<h1>Changes</h1>
<p>What each version changed, worked out from the texts themselves.
A <span class="badge major">major</span> change can make a valid document invalid,
a <span class="badge minor">minor</span> one adds or relaxes something,
and a <span class="badge">patch</span> is wording alone.</p>
${sections}`;
  const title = `Changes · ${site.draft.spec().title}`;
  return renderPage({ folder: "changes/", title, body, contents: html`<ul>${links}</ul>` }, site);
}

async function summary(step: Step): Promise<Html> {
  const { changes } = await step.compare();
  const all = changes.length > mostInOverview ? `All ${changes.length} changes, and the` : "The";
  return html`${changeList(changes.slice(0, mostInOverview), step, "../")}
<p><a href="${step.edition.name}/">${all} text with insertions and deletions since ${step.previous.name}</a></p>`;
}

async function stepPage(step: Step, site: Site): Promise<string> {
  const { edition, previous } = step;
  const { markChanges } = await import("./redline.js");
  const { bump, changes } = await step.compare();
  const marked = markChanges(previous.spec(), edition.spec()).map(({ section, blocks }) => {
    const target = step.locate(section.anchor);
    const title = section.title || "Opening";
    return html`<h3>${target ? html`<a href="../../${target}">${title}</a>` : title}</h3>${blocks}`;
  });
  const heading = `From ${previous.name} to ${edition === site.draft ? "the draft" : edition.name}`;
  const links = [previous, edition].map((side) => html`<a href="../../${side.name}/">${labelOf(side)}</a> `);
  const legend =
    marked.length > 0
      ? html`Only the passages that differ are shown, with <del>deletions</del> and <ins>insertions</ins> marked.`
      : "The words are the same. Only markup or the targets of links differ.";
  const body = html`<h1>${heading}</h1>
<p class="edition">
<span>Largest change: <span class="badge ${bump}">${bump}</span></span>
${links}<a href="../">All changes</a>
</p>
<h2 id="list">What changed${permalink("list")}</h2>
${changes.length > 0 ? changeList(changes, step, "../../") : html`<p>Nothing that a reader can see.</p>`}
<h2 id="text">The text${permalink("text")}</h2>
<p>${legend}</p>
${marked}`;
  const title = `${heading} · ${edition.spec().title}`;
  return renderPage({ folder: `changes/${edition.name}/`, title, body }, site);
}

function changeList(changes: SpecChanges["changes"], { locate }: Step, root: string): Html {
  const items = changes.map(({ bump, anchor, message }) => {
    const target = locate(anchor);
    const link = target && html` <a href="${root}${target}">#${anchor}</a>`;
    return html`<li><span class="badge ${bump}">${bump}</span> <span>${withCode(message)}${link}</span></li>`;
  });
  return html`<ul class="changes">${items}</ul>`;
}

function labelOf({ name }: Edition): string {
  return name === "draft" ? "Draft" : `Version ${name}`;
}
