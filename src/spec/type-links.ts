import type { FieldType } from "../format/format.js";
import { closest } from "../text/closest.js";
import { anchorIds, anchorsIn, fragmentOf } from "./anchors.js";
import type { Outline, Section } from "./model.js";
import type { Prose } from "./prose.js";
import { sentencesOf } from "./sentences.js";
import type { ResolveLink } from "./type-cell.js";
import { primitives } from "./type-words.js";

/** How a section that defines no object says what a link to it stands for. */
const sectionTypePhrase = /^An? [\w -]+ is an? `(string|boolean|integer|number)`/;

/** A link in a type cell stands for an object, for the type that its section states, or for any value. */
export function linkResolver(
  outline: Outline,
  sections: Map<string, Section>,
  names: Map<Section, string>,
): ResolveLink {
  const anchors = anchorIds(outline);
  const stated = new Map<Section, FieldType>();
  return (href, warn) => {
    const id = fragmentOf(href);
    const section = id === undefined ? undefined : sections.get(id);
    if (id !== undefined && !anchors.has(id)) {
      const meant = closest(id, anchors);
      const advice = meant ? `Did you mean #${meant}?` : "Link to an object's heading.";
      return `This type links to #${id}, which the text does not have. ${advice}`;
    }
    const name = section && names.get(section);
    if (!section || name) {
      return name ? { kind: "object", name } : { kind: "any" };
    }
    const type = stated.get(section) ?? statedType(section);
    stated.set(section, type);
    if (type.kind === "any" && /\sObject$/i.test(section.title)) {
      warn(`The ${section.title} has no field table, so this type allows any value.`);
    }
    return type;
  };
}

/** A heading answers to its own id, to an anchor inside it, and to one left above it when it was renamed. */
export function sectionsByAnchor({ sections }: Outline): Map<string, Section> {
  const byAnchor = new Map<string, Section>();
  let leftAbove: Prose[] = [];
  for (const section of sections) {
    const heading = section.prose.filter(({ kind }) => kind === "heading");
    const written = [...leftAbove, ...heading].flatMap(anchorsIn).map(({ id }) => id);
    for (const id of section.depth > 0 ? [section.anchor, ...written] : written) {
      byAnchor.set(id, section);
    }
    const lastText = section.prose.findLastIndex(
      ({ kind, text }) => kind !== "paragraph" || text.trim() !== "",
    );
    leftAbove = section.prose.slice(lastText + 1);
  }
  return byAnchor;
}

function statedType(section: Section): FieldType {
  const sentences = section.prose.flatMap((prose) => sentencesOf(prose));
  const stated = sentences.map(({ text }) => sectionTypePhrase.exec(text)?.[1]).find(Boolean);
  const name = primitives.find((primitive) => primitive === stated);
  return name ? { kind: "primitive", name } : { kind: "any" };
}
