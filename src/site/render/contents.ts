import type { Section } from "../../spec/model.js";
import { fragmentLink, type Html, html } from "./html.js";

/** Nested lists of links to the sections, `levels` deep. The title of the text is not among them. */
export function renderContents(sections: readonly Section[], levels: number): Html | undefined {
  const headings = sections.filter(({ depth, anchor }) => depth > 0 && anchor !== "");
  const title = headings[0]?.depth === 1 ? headings[0] : undefined;
  const listed = new Set(headings.filter((section) => section !== title));
  const children = new Map<Section | undefined, Section[]>();
  for (const section of listed) {
    const parent = section.parent && listed.has(section.parent) ? section.parent : undefined;
    const siblings = children.get(parent) ?? [];
    siblings.push(section);
    children.set(parent, siblings);
  }
  const list = (parent: Section | undefined, level: number): Html | undefined => {
    const items = (level <= levels ? children.get(parent) : undefined)?.map(
      (section) =>
        html`<li><a href="${fragmentLink(section.anchor)}">${section.title}</a>${list(section, level + 1)}</li>`,
    );
    return items && html`<ul>${items}</ul>`;
  };
  return list(undefined, 1);
}
