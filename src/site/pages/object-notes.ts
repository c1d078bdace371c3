import { objectsIn } from "../../spec/field-type.js";
import type { Spec } from "../../spec/model.js";
import { fragmentLink, type Html, html } from "../render/html.js";
import { renderObjectMap, shortTitle } from "./object-map.js";

/** Under each object's heading, where the object is used; under the root's, the map. */
export function objectNotes({ objects }: Spec): Map<string, Html> {
  const uses = new Map<string, Html[]>(objects.map(({ name }) => [name, []]));
  for (const owner of objects) {
    for (const { name, anchor, type } of owner.fields) {
      for (const used of new Set(objectsIn(type))) {
        uses.get(used)?.push(html`<a href="${fragmentLink(anchor)}">${shortTitle(owner)}.${name}</a>`);
      }
    }
  }
  return new Map(
    objects.map(({ name, anchor }, index) => {
      const links = uses.get(name)?.map((link, order) => html`${order > 0 && ", "}${link}`) ?? [];
      const usedIn = links.length > 0 && html`<p class="used-in">Used in ${links}</p>`;
      return [anchor, html`${usedIn}${index === 0 && objects.length > 1 && renderObjectMap(objects)}`];
    }),
  );
}
