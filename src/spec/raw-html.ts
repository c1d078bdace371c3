import { markdown } from "./markdown.js";

/** Where a piece lies in the HTML. */
interface Span {
  offset: number;
  end: number;
}

export interface Tag extends Span {
  kind: "open";
  /** In lower case. */
  name: string;
  /** The name as it was written. */
  written: string;
  attributes: Map<string, string>;
}

export type HtmlPiece = Tag | (Span & ({ kind: "close"; name: string } | { kind: "text"; text: string }));

/** Elements whose content is code, not prose. */
export const codeElements = ["code", "pre", "kbd", "samp", "tt", "var", "script", "style"];
const voidElements = ["br", "hr", "img", "source", "wbr"];
const commentOrTag =
  /<!--(?:-?>|.*?-->|.*)|<[!?][^<>]*>|<(\/?)([a-z][a-z\d-]*)((?:[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*)?)>/gis;
const attribute = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/**
 * Splits raw HTML into tags and text, with entities decoded and comments dropped. What is no tag by Markdown's
 * grammar counts as text. htmlparser2 takes over 10 ms to load, so it only serves the tests, as the reference.
 */
export function readHtml(html: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  let done = 0;
  const addTextUpTo = (end: number): void => {
    if (end > done) {
      pieces.push({ kind: "text", text: decodeEntities(html.slice(done, end)), offset: done, end });
    }
  };
  for (let match = commentOrTag.exec(html); match !== null; match = commentOrTag.exec(html)) {
    const { 0: whole, 1: slash, 2: written, 3: rest = "", index: offset } = match;
    addTextUpTo(offset);
    done = offset + whole.length;
    const name = written?.toLowerCase() ?? "";
    if (written && !slash) {
      pieces.push({ kind: "open", name, written, attributes: readAttributes(rest), offset, end: done });
    }
    if (slash || (rest.endsWith("/") && !voidElements.includes(name))) {
      pieces.push({ kind: "close", name, offset: slash ? offset : done, end: done });
    }
  }
  addTextUpTo(html.length);
  return pieces;
}

export function tagsIn(html: string): Tag[] {
  return readHtml(html).filter((piece) => piece.kind === "open");
}

function readAttributes(written: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let match = attribute.exec(written); match !== null; match = attribute.exec(written)) {
    const { 1: name = "", 2: doubleQuoted, 3: singleQuoted, 4: bare } = match;
    // Of two with one name, a browser takes the first.
    if (!attributes.has(name.toLowerCase())) {
      attributes.set(name.toLowerCase(), decodeEntities(doubleQuoted ?? singleQuoted ?? bare ?? ""));
    }
  }
  return attributes;
}

export function decodeEntities(text: string): string {
  return text.includes("&")
    ? text.replace(/&#?\w+;/g, (entity) => markdown().utils.unescapeAll(entity))
    : text;
}
