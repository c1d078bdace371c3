import { closest } from "../text/closest.js";
import { anchorsIn, fragmentOf, listAnchors } from "./anchors.js";
import type { FieldType } from "./format.js";
import type { Outline, Section } from "./model.js";
import { sectionTypePhrase } from "./phrases.js";
import { sentencesOf } from "./sentences.js";
import { primitives, type ResolveLink } from "./type-cell.js";

/** A link in a type cell stands for an object, for the type that its section states, or for any value. */
export function linkResolver(outline: Outline, names: Map<Section, string>): ResolveLink {
  const anchors = new Set(listAnchors(outline).map(({ id }) => id));
  const sections = new Map<string, Section>();
  for (const section of outline.sections) {
    const heading = section.prose.filter(({ kind }) => kind === "heading");
    for (const id of [section.anchor, ...heading.flatMap(anchorsIn).map(({ id }) => id)]) {
      sections.set(id, section);
    }
  }
  return (href) => {
    const id = fragmentOf(href);
    const section = id === undefined ? undefined : sections.get(id);
    if (id !== undefined && !anchors.has(id)) {
      const meant = closest(id, anchors);
      const advice = meant ? `Did you mean #${meant}?` : "Link to an object's heading.";
      return `This type links to #${id}, which the text does not have. ${advice}`;
    }
    const name = section && names.get(section);
    return name ? { kind: "object", name } : statedType(section);
  };
}

function statedType(section: Section | undefined): FieldType {
  const sentences = section?.prose.flatMap((prose) => sentencesOf(prose)) ?? [];
  const stated = sentences.map(({ text }) => sectionTypePhrase.exec(text)?.[1]).find(Boolean);
  const name = primitives.find((primitive) => primitive === stated);
  return name ? { kind: "primitive", name } : { kind: "any" };
}
