import type { Token } from "markdown-it";
import { findKeywords } from "../../spec/keywords.js";
import { escapeHtml, html } from "./html.js";
import { linkTarget, type PageLinks, renderImage } from "./links.js";
import { sanitize } from "./sanitize.js";

/** Renders the content of one heading, paragraph or cell. */
export function renderInline(inline: Token, links: PageLinks, version: string): string {
  let inLink = false;
  let output = "";
  for (const token of inline.children ?? []) {
    if (token.type === "link_open") {
      const target = linkTarget(String(token.attrGet("href")), links);
      const title = token.attrGet("title") ?? undefined;
      inLink = target !== undefined;
      output += inLink ? html`<a href="${target}"${title && html` title="${title}"`}>`.source : "";
    } else if (token.type === "link_close") {
      output += inLink ? "</a>" : "";
      inLink = false;
    } else if (token.type === "image") {
      output += renderImage(String(token.attrGet("src")), token.content, links, inLink).source;
    } else if (token.type === "html_inline") {
      output += hasMarker(token, "version") ? escapeHtml(version) : sanitize(token.content, links);
    } else {
      output += renderSimple(token);
    }
  }
  return output;
}

/** Whether raw HTML holds a comment such as `<!-- toc -->`. */
export function hasMarker({ content }: Token, name: string): boolean {
  return content.includes(name) && new RegExp(`<!--\\s*${name}\\s*-->`).test(content);
}

function renderSimple(token: Token): string {
  switch (token.type) {
    case "text":
      return markKeywords(token.content);
    case "code_inline":
      return `<code>${escapeHtml(token.content)}</code>`;
    case "softbreak":
      return "\n";
    case "hardbreak":
      return "<br>\n";
    default:
      return token.nesting === 1 ? `<${token.tag}>` : `</${token.tag}>`;
  }
}

/** Escapes a text, and marks its BCP 14 keywords. */
export function markKeywords(text: string): string {
  let output = "";
  let done = 0;
  for (const { index, phrase } of findKeywords(text)) {
    output += `${escapeHtml(text.slice(done, index))}<em class="rfc2119">${phrase}</em>`;
    done = index + phrase.length;
  }
  return output + escapeHtml(text.slice(done));
}
