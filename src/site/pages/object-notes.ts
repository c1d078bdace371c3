import { objectsIn } from "../../spec/field-type.js";
import type { SpecObject } from "../../spec/model.js";
import { arrivalsIn, type Edition } from "../editions.js";
import type { Annotations } from "../render/annotations.js";
import { fragmentLink, type Html, html, joinHtml } from "../render/html.js";
import type { Site } from "../site.js";
import { shortTitle } from "./object-map.js";

/** Says of each object which fields hold it, and of objects and fields when they arrived and if they are deprecated. */
export function annotateObjects(edition: Edition, site: Site, annotations: Annotations): void {
  const { objects } = edition.spec();
  const holders = fieldsHolding(objects);
  const arrivals = arrivalsIn(edition, site.versions);
  for (const { name, anchor, deprecated, fields } of objects) {
    const arrival = arrivals.get(name);
    const links = holders.get(name) ?? [];
    const marks = badges(deprecated, arrival?.since);
    if (marks || links.length > 0) {
      const usedIn = links.length > 0 && html`Used in ${joinHtml(links)}`;
      annotations.addUnderHeading(anchor, html`<p class="used-in">${marks && html`${marks} `}${usedIn}</p>`);
    }
    for (const field of fields) {
      const fieldMarks = badges(field.deprecated, arrival?.fields.get(field.name));
      if (fieldMarks && field.row.cells[0]) {
        annotations.append(field.row.cells[0], html` ${fieldMarks}`);
      }
    }
  }
}

function fieldsHolding(objects: readonly SpecObject[]): Map<string, Html[]> {
  const holders = new Map<string, Html[]>(objects.map(({ name }) => [name, []]));
  for (const owner of objects) {
    for (const { name, anchor, type } of owner.fields) {
      for (const held of new Set(objectsIn(type))) {
        holders.get(held)?.push(html`<a href="${fragmentLink(anchor)}">${shortTitle(owner)}.${name}</a>`);
      }
    }
  }
  return holders;
}

function badges(isDeprecated: boolean | undefined, since: string | undefined): Html | undefined {
  if (!isDeprecated && since === undefined) {
    return undefined;
  }
  const arrival =
    since && html`<span class="badge since">${since === "draft" ? "Unreleased" : `Since ${since}`}</span>`;
  return html`<span class="badges">${arrival} ${isDeprecated && html`<span class="badge deprecated">Deprecated</span>`}</span>`;
}
