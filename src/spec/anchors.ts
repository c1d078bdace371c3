import type { Position } from "../report/finding.js";
import { markdown } from "./markdown.js";
import type { Outline } from "./model.js";
import { lineOf } from "./outline.js";
import type { Prose } from "./prose.js";
import { type Tag, tagsIn } from "./raw-html.js";

export interface Anchor {
  id: string;
  position: Position;
}

/** Every id that a link can point at: those of headings, and those written in HTML. Repeats are kept. */
export function listAnchors({ sections }: Outline): Anchor[] {
  return sections.flatMap((section) => [
    ...(section.depth > 0 ? [{ id: section.anchor, position: section.position }] : []),
    ...section.prose.flatMap(anchorsIn),
    ...section.blocks
      .filter((block) => block.type === "html_block")
      .flatMap((block) => anchorsInBlock(block.content, lineOf(block))),
  ]);
}

const idsByOutline = new WeakMap<Outline, ReadonlySet<string>>();

/** The same ids, for looking one up. */
export function anchorIds(outline: Outline): ReadonlySet<string> {
  const ids = idsByOutline.get(outline) ?? new Set(listAnchors(outline).map(({ id }) => id));
  idsByOutline.set(outline, ids);
  return ids;
}

type ProseAnchor = Anchor & { index: number };

/** The tables, the requirements and the page each ask for the anchors of the same prose. */
const anchorsByProse = new WeakMap<Prose, readonly ProseAnchor[]>();

/** The anchors written in a run of prose, each with its index in the plain text. */
export function anchorsIn(prose: Prose): readonly ProseAnchor[] {
  if (!prose.token.content.includes("<")) {
    return [];
  }
  const anchors = anchorsByProse.get(prose) ?? findAnchors(prose);
  anchorsByProse.set(prose, anchors);
  return anchors;
}

function findAnchors(prose: Prose): ProseAnchor[] {
  return prose.pieces
    .filter(({ token }) => token.type === "html_inline" && token.content.includes("="))
    .flatMap(({ token, start }) =>
      idsInHtml(token.content).map(({ id }) => ({ id, index: start, position: prose.positionOf(token) })),
    );
}

/** The id that a link within the page names, or undefined for a link to somewhere else. */
export function fragmentOf(href: string): string | undefined {
  if (!href.startsWith("#")) {
    return undefined;
  }
  return (href.includes("%") ? markdown().normalizeLinkText(href) : href).slice(1);
}

function anchorsInBlock(html: string, firstLine: number): Anchor[] {
  return idsInHtml(html).map(({ id, offset }) => {
    const before = html.slice(0, offset);
    const line = firstLine + before.split("\n").length - 1;
    return { id, position: { line, column: offset - before.lastIndexOf("\n") } };
  });
}

function idsInHtml(html: string): { id: string; offset: number }[] {
  return tagsIn(html).flatMap((tag) => idsOf(tag).map((id) => ({ id, offset: tag.offset })));
}

/** A link can point at the `id` of any element, and at the `name` of an `a`. */
export function idsOf({ name, attributes }: Tag): string[] {
  const ids = new Set([attributes.get("id"), name === "a" ? attributes.get("name") : undefined]);
  return [...ids].filter((id): id is string => Boolean(id));
}
