import { markdown } from "./markdown.js";

export interface Tag {
  kind: "open";
  /** In lower case. */
  name: string;
  /** The name as it was written. */
  written: string;
  attributes: Map<string, string>;
  offset: number;
}

export type HtmlPiece = Tag | { kind: "close"; name: string } | { kind: "text"; text: string };

const voidElements = ["br", "hr", "img", "wbr"];
const commentOrTag =
  /<!--(?:-?>|.*?-->|.*)|<[!?][^<>]*>|<(\/?)([a-z][a-z\d-]*)((?:[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*)?)>/gis;
const attribute = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/**
 * Splits raw HTML into tags and text, with entities decoded and comments dropped. What is no tag by Markdown's
 * grammar counts as text. A full HTML parser takes longer to load than a page takes to render.
 */
export function readHtml(html: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  let done = 0;
  for (let match = commentOrTag.exec(html); match !== null; match = commentOrTag.exec(html)) {
    const { 0: whole, 1: slash, 2: written, 3: rest = "", index } = match;
    pieces.push({ kind: "text", text: decodeEntities(html.slice(done, index)) });
    done = index + whole.length;
    const name = written?.toLowerCase() ?? "";
    if (written && !slash) {
      pieces.push({ kind: "open", name, written, attributes: readAttributes(rest), offset: index });
    }
    if (slash || (rest.endsWith("/") && !voidElements.includes(name))) {
      pieces.push({ kind: "close", name });
    }
  }
  pieces.push({ kind: "text", text: decodeEntities(html.slice(done)) });
  return pieces;
}

export function tagsIn(html: string): Tag[] {
  return readHtml(html).filter((piece) => piece.kind === "open");
}

function readAttributes(written: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let match = attribute.exec(written); match !== null; match = attribute.exec(written)) {
    const { 1: name = "", 2: doubleQuoted, 3: singleQuoted, 4: bare } = match;
    attributes.set(name.toLowerCase(), decodeEntities(doubleQuoted ?? singleQuoted ?? bare ?? ""));
  }
  return attributes;
}

function decodeEntities(text: string): string {
  return text.includes("&")
    ? text.replace(/&#?\w+;/g, (entity) => markdown().utils.unescapeAll(entity))
    : text;
}
