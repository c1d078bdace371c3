import { fragmentOf } from "../../spec/anchors.js";
import { isAbsoluteHref } from "../../text/href.js";
import { type Html, html } from "./html.js";

/** What a rendered text can link to, and the ids that it has used. */
export interface PageLinks {
  anchors: ReadonlySet<string>;
  /** An id goes to the first element that asks for it. */
  usedIds: Set<string>;
  /** Where a path relative to the Markdown file is published, if anywhere. */
  locate(path: string): string | undefined;
}

/** The address for a link, or undefined where it would be dead or could run a script. */
export function linkTarget(written: string, links: PageLinks): string | undefined {
  // Browsers skip these characters, so "java\tscript:" is a scheme to them.
  const href = written.replace(/\p{Cc}/gu, "").trim();
  const fragment = fragmentOf(href);
  if (fragment !== undefined) {
    return fragment === "" || links.anchors.has(fragment) ? href : undefined;
  }
  if (isAbsoluteHref(href)) {
    return /^(?:(?:https?|ftp|mailto|tel):|\/\/)/i.test(href) ? href : undefined;
  }
  return links.locate(href);
}

/** A picture from another site becomes a link, since a page makes no outside request. */
export function renderImage(
  source: string,
  description: string,
  links: PageLinks,
  inLink = false,
  attributes?: ReadonlyMap<string, string>,
): Html {
  const isInline = /^data:image\/(?:png|jpeg|gif|webp);base64,/i.test(source);
  const target = isInline ? source : linkTarget(source, links);
  if (target !== undefined && (isInline || !isAbsoluteHref(target))) {
    return html`<img src="${target}" alt="${description}"${keptAttributes(attributes, ["width", "height"])}>`;
  }
  const label = description || "Image";
  return target === undefined || inLink ? html`${label}` : html`<a href="${target}">${label}</a>`;
}

/** One choice of a `<picture>`, with those of its files that the site publishes. */
export function renderSource(attributes: ReadonlyMap<string, string>, links: PageLinks): Html {
  const local = splitSourceSet(attributes.get("srcset") ?? "").flatMap(({ address, size }) => {
    const target = linkTarget(address, links);
    return target === undefined || isAbsoluteHref(target) ? [] : [`${target} ${size}`.trim()];
  });
  const conditions = keptAttributes(attributes, ["media", "type", "sizes", "width", "height"]);
  return html`${local.length > 0 && html`<source srcset="${local.join(", ")}"${conditions}>`}`;
}

/** "a.png, b.png 2x" names two files. */
export function splitSourceSet(written: string): { address: string; size: string }[] {
  return written.split(",").map((candidate) => {
    const [address = "", size = ""] = candidate.trim().split(/\s+/);
    return { address, size };
  });
}

function keptAttributes(attributes: ReadonlyMap<string, string> | undefined, names: string[]): Html[] {
  return names
    .filter((name) => attributes?.has(name))
    .map((name) => html` ${name}="${attributes?.get(name)}"`);
}

/** The `id` attribute, unless the page has that id already. */
export function claimId(id: string | undefined, { usedIds }: PageLinks): Html | undefined {
  if (!id || usedIds.has(id)) {
    return undefined;
  }
  usedIds.add(id);
  return html` id="${id}"`;
}
