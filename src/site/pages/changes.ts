import { lazy } from "../../spec/lazy.js";
import type { Edition } from "../editions.js";
import { contentsOf } from "../render/contents.js";
import { type Html, html, permalink } from "../render/html.js";
import { hasSameText, isCandidate, type Site, type SiteFiles } from "../site.js";
import type { ChangeList } from "./change-list.js";
import { renderPage } from "./layout.js";

/** The overview lists this many changes of a version; its own page has them all. */
const mostInOverview = 12;

/** An edition with the one before it. */
interface Step {
  edition: Edition;
  previous: Edition;
  compare(): Promise<ChangeList>;
}

/** Adds `changes/`, and a page with the marked text for each edition that differs from the one before. */
export function addChanges(files: SiteFiles, site: Site): void {
  const editions = [site.draft, ...site.versions];
  const steps = new Map<Edition, Step>();
  for (const edition of editions) {
    const previous = previousOf(edition, site);
    if (previous && !hasSameText(previous, edition)) {
      const compare = lazy(async () => new (await import("./change-list.js")).ChangeList(previous, edition));
      const step = { edition, previous, compare };
      steps.set(edition, step);
      files.set(`changes/${edition.name}/index.html`, () => stepPage(step, site));
    }
  }
  files.set("changes/index.html", () => overviewPage(editions, steps, site));
}

/** A candidate is compared with whatever came before it, and any other edition with the release before it. */
function previousOf(edition: Edition, site: Site): Edition | undefined {
  const earlier = site.versions.slice(site.versions.indexOf(edition) + 1);
  const release = earlier.find((other) => !isCandidate(other, site));
  return isCandidate(edition, site) ? earlier[0] : (release ?? earlier[0]);
}

async function overviewPage(editions: Edition[], steps: Map<Edition, Step>, site: Site): Promise<string> {
  const sections: Html[] = [];
  for (const edition of editions) {
    const step = steps.get(edition);
    const previous = previousOf(edition, site);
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
and a <span class="badge">patch</span> is wording alone.
An <span class="badge undecided">undecided</span> edit changes the words of a requirement in a way that
only a person can judge, which an editor does before the release.</p>
${sections}`;
  const title = `Changes · ${site.draft.spec().title}`;
  return renderPage({ folder: "changes/", title, body, contents: html`<ul>${links}</ul>` }, site);
}

async function summary(step: Step): Promise<Html> {
  const items = (await step.compare()).items("../");
  const all = items.length > mostInOverview ? `All ${items.length} changes, and the` : "The";
  return html`<ul class="changes">${items.slice(0, mostInOverview)}</ul>
<p><a href="${step.edition.name}/">${all} text with insertions and deletions since ${step.previous.name}</a></p>`;
}

async function stepPage(step: Step, site: Site): Promise<string> {
  const { edition, previous } = step;
  const { markChanges } = await import("./redline.js");
  const list = await step.compare();
  const { bump, undecided } = list.comparison;
  const items = list.items("../../");
  const marked = markChanges(previous.spec(), edition.spec()).map(({ section, blocks }) => {
    const target = list.locate(section.anchor);
    const title = html`${contentsOf(edition.spec()).number(section.anchor)}${section.title || "Opening"}`;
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
<span>Largest change: <span class="badge ${bump}">${bump}</span>${undecided.length > 0 && `, with ${undecided.length} undecided`}</span>
${links}<a href="../">All changes</a>
</p>
<h2 id="list">What changed${permalink("list")}</h2>
${items.length > 0 ? html`<ul class="changes">${items}</ul>` : html`<p>Nothing that a reader can see.</p>`}
<h2 id="text">The text${permalink("text")}</h2>
<p>${legend}</p>
${marked}`;
  const title = `${heading} · ${edition.spec().title}`;
  return renderPage({ folder: `changes/${edition.name}/`, title, body }, site);
}

function labelOf({ name }: Edition): string {
  return name === "draft" ? "Draft" : `Version ${name}`;
}
