import { definedObject } from "../../spec/definitions.js";
import type { Outline, Section } from "../../spec/model.js";
import { termsOf } from "../../spec/term-uses.js";
import type { Term } from "../../spec/terms.js";
import { plural } from "../../text/amounts.js";
import type { Annotations } from "../render/annotations.js";
import { staleContents } from "../render/body.js";
import { contentsOf } from "../render/contents.js";
import { fragmentLink, html, joinHtml } from "../render/html.js";

/** Links each use of a term to its definition, and has each definition list the sections that use it. */
export function annotateTerms(outline: Outline, annotations: Annotations): void {
  const { terms, uses } = termsOf(outline);
  const users = new Map<Term, Set<Section>>();
  const stale = staleContents(outline);
  const shownUses = uses.filter(({ prose }) => !stale.has(prose.token));
  for (const { term, section, prose, index, length, isLinked } of shownUses) {
    // "Fixed Fields" would tell a reader nothing, so such a section counts as its object.
    users.set(term, (users.get(term) ?? new Set()).add(definedObject(section) ?? section));
    if (!isLinked) {
      const open = html`<a href="${fragmentLink(term.anchor)}" class="term">`.source;
      annotations.wrap(prose, { start: index, end: index + length, open, close: "</a>" });
    }
  }
  const addedIds = new Set<string>();
  for (const term of terms) {
    if (term.marked && term.needsId && !addedIds.has(term.anchor)) {
      const { prose, index, length } = term.marked;
      const before = html`<span id="${term.anchor}"></span>`;
      annotations.wrap(prose, { start: index, end: index + length, open: "", close: "", before });
      addedIds.add(term.anchor);
    }
    listUses(term, [...(users.get(term) ?? [])], outline, annotations);
  }
}

function listUses(term: Term, sections: Section[], outline: Outline, annotations: Annotations): void {
  const contents = contentsOf(outline);
  const links = sections.filter(({ anchor }) => anchor !== "").map((section) => contents.link(section));
  if (links.length === 0) {
    return;
  }
  if (term.marked) {
    annotations.append(
      term.definition ?? term.marked.prose,
      html` <span class="used-in">Used in ${joinHtml(links)}</span>`,
    );
  } else {
    const summary = `${term.kind === "object" ? "Mentioned" : "Used"} in ${plural(links.length, "section")}`;
    const list = html`<details class="used-in"><summary>${summary}</summary>${joinHtml(links)}</details>`;
    annotations.addUnderHeading(term.anchor, list);
  }
}
