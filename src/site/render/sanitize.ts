import { idsOf } from "../../spec/anchors.js";
import { codeElements, decodeEntities, readHtml, type Tag } from "../../spec/raw-html.js";
import type { AnnotationWriter } from "./annotations.js";
import { escapeHtml, html, markKeywords } from "./html.js";
import { claimId, linkTarget, type PageLinks, renderImage, renderSource } from "./links.js";

const harmlessElements = new Set(
  `a abbr b bdi blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i ins kbd li mark ol p picture pre q rb rp rt ruby s samp small span strong sub summary sup table tbody td tfoot th thead tr tt u ul
  var wbr`.split(/\s+/),
);
const harmlessAttributes = new Set(["align", "colspan", "dir", "lang", "open", "rowspan", "start", "title"]);

/** Their content is no prose, so it goes with them. */
const opaqueElements = new Set("script style iframe noscript object svg template textarea".split(" "));

/**
 * Writes raw HTML anew, from a list of what is harmless, so nothing that was written reaches the page as markup.
 * A fragment can open an element that a later one closes, which is why this reads tags and builds no tree.
 */
export function sanitize(fragment: string, links: PageLinks, writer?: AnnotationWriter): string {
  // Nearly all the HTML of a specification is its anchors.
  const [anchorTag, id] = /^(?:<a name="([\w-]+)">|<\/a>)$/.exec(fragment) ?? [];
  if (anchorTag) {
    return id === undefined ? anchorTag : `<a${claimId(id, links)?.source ?? ""}>`;
  }
  const renderText = (from: number, to: number): string =>
    markKeywords(decodeEntities(fragment.slice(from, to)));
  let output = "";
  let codeDepth = 0;
  let skipUntil: string | undefined;
  for (const piece of readHtml(fragment)) {
    if (skipUntil !== undefined) {
      skipUntil = piece.kind === "close" && piece.name === skipUntil ? undefined : skipUntil;
    } else if (piece.kind === "text" && codeDepth > 0) {
      output += writer?.whole(piece.end, escapeHtml(piece.text)) ?? escapeHtml(piece.text);
    } else if (piece.kind === "text") {
      output += writer?.text(piece.offset, piece.end, renderText) ?? markKeywords(piece.text);
    } else if (piece.kind === "close") {
      codeDepth -= Number(codeDepth > 0 && codeElements.includes(piece.name));
      output += harmlessElements.has(piece.name) ? `</${piece.name}>` : "";
    } else if (opaqueElements.has(piece.name)) {
      skipUntil = piece.name;
    } else {
      codeDepth += Number(codeElements.includes(piece.name));
      output += openingTag(piece, links);
    }
  }
  return output;
}

function openingTag(opened: Tag, links: PageLinks): string {
  const { name, written, attributes } = opened;
  if (name === "img") {
    return renderImage(attributes.get("src") ?? "", attributes.get("alt") ?? "", links, false, attributes)
      .source;
  }
  if (name === "source" && attributes.has("srcset")) {
    return renderSource(attributes, links).source;
  }
  const [id, secondId] = idsOf(opened).flatMap((wanted) => claimId(wanted, links) ?? []);
  if (!harmlessElements.has(name)) {
    // A bare unknown tag is most often a placeholder, as in List<Item>. A link to a dropped one still lands.
    return html`${id && html`<span${id}></span>`}${attributes.size === 0 && `<${written}>`}`.source;
  }
  const kept = [...attributes].filter(([key]) => harmlessAttributes.has(key));
  const href = name === "a" ? attributes.get("href") : undefined;
  const target = href === undefined ? undefined : linkTarget(href, links);
  if (target !== undefined) {
    kept.push(["href", target]);
  }
  const tag = html`<${name}${id}${kept.map(([key, value]) => html` ${key}="${value}"`)}>`;
  return html`${secondId && html`<span${secondId}></span>`}${tag}`.source;
}
