import type { Token } from "markdown-it";
import { footnoteReferenceOf } from "../../spec/gfm/footnotes.js";
import type { AnnotationWriter } from "./annotations.js";
import { escapeHtml, markKeywords } from "./html.js";
import { linkTarget, type PageLinks, renderImage } from "./links.js";
import { sanitize } from "./sanitize.js";

/** Renders the content of one heading, paragraph or cell. */
export function renderInline(
  inline: Token,
  links: PageLinks,
  version: string,
  writer?: AnnotationWriter,
): string {
  let inLink = false;
  let output = "";
  const tokens = inline.children ?? [];
  for (let order = 0; order < tokens.length; order += 1) {
    const token = tokens[order] as Token;
    if (isText(token)) {
      // A term can be wrapped over two lines, and is still one link.
      const start = writer?.startOf(order) ?? 0;
      let text = textOf(token);
      for (let next = tokens[order + 1]; next && isText(next); next = tokens[order + 1]) {
        text += textOf(next);
        order += 1;
      }
      output += renderText(text, start, writer);
    } else if (token.type === "code_inline") {
      const code = `<code>${escapeHtml(token.content)}</code>`;
      output += writer ? writer.whole(writer.startOf(order + 1), code) : code;
    } else if (token.type === "link_open") {
      const opening = openLink(token, links);
      inLink = opening !== "";
      output += opening;
    } else if (token.type === "link_close") {
      output += inLink ? "</a>" : "";
      inLink = false;
    } else if (token.type === "image") {
      output += renderImage(String(token.attrGet("src")), token.content, links, inLink).source;
    } else if (token.type === "html_inline") {
      output += hasMarker(token, "version") ? version : sanitize(token.content, links);
    } else {
      output += renderSimple(token);
    }
  }
  return output;
}

/** Whether raw HTML holds a comment such as `<!-- toc -->`. */
export function hasMarker({ content }: Token, name: string): boolean {
  return content.includes("<!--") && new RegExp(`<!--\\s*${name}\\s*-->`).test(content);
}

/** The id of a footnote, or of one of the references to it. No heading's id has a colon. */
export function footnoteId(number: number, occurrence?: number): string {
  return occurrence === undefined ? `note:${number}` : `note:${number}:${occurrence}`;
}

function renderText(text: string, start: number, writer: AnnotationWriter | undefined): string {
  const renderPart = (from: number, to: number): string => markKeywords(text.slice(from - start, to - start));
  return writer ? writer.text(start, start + text.length, renderPart) : markKeywords(text);
}

function isText({ type }: Token): boolean {
  return type === "text" || type === "softbreak";
}

function textOf({ type, content }: Token): string {
  return type === "text" ? content : "\n";
}

function openLink(token: Token, links: PageLinks): string {
  const target = linkTarget(String(token.attrGet("href")), links);
  const title = token.attrGet("title");
  const tooltip = title ? ` title="${escapeHtml(String(title))}"` : "";
  return target === undefined ? "" : `<a href="${escapeHtml(target)}"${tooltip}>`;
}

function renderSimple(token: Token): string {
  switch (token.type) {
    case "hardbreak":
      return "<br>\n";
    case "task_checkbox":
      return `<input type="checkbox" disabled ${token.info ? 'checked aria-label="Done"' : 'aria-label="Not done"'}> `;
    case "footnote_ref": {
      const { number, occurrence } = footnoteReferenceOf(token);
      const id = footnoteId(number, occurrence);
      return `<sup><a href="#${footnoteId(number)}" id="${id}" aria-label="Footnote ${number}">[${number}]</a></sup>`;
    }
    default:
      return token.nesting === 1 ? `<${token.tag}>` : `</${token.tag}>`;
  }
}
