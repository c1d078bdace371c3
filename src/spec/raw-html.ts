import { Tokenizer } from "htmlparser2";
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

/**
 * Splits raw HTML into tags and text, with entities decoded and comments dropped. A fragment can open an element
 * that a later one closes, so no tree is built. What is no tag by Markdown's grammar counts as text.
 */
export function readHtml(html: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  let done = 0;
  let tag: Tag;
  let attribute = { name: "", value: "" };
  const addTextUpTo = (end: number): void => {
    if (end > done) {
      pieces.push({ kind: "text", text: decodeEntities(html.slice(done, end)), offset: done, end });
    }
  };
  const addTag = (piece: HtmlPiece & { name: string }): void => {
    if (/^[a-z][a-z\d-]*$/.test(piece.name) && piece.end > piece.offset) {
      addTextUpTo(piece.offset);
      pieces.push(piece);
      done = piece.end;
    }
  };
  const skip = (start: number, last: number): void => {
    addTextUpTo(html.lastIndexOf("<", start - 1));
    done = last + 1;
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        const written = html.slice(start, end);
        tag = {
          kind: "open",
          name: written.toLowerCase(),
          written,
          attributes: new Map(),
          offset: start - 1,
          end,
        };
      },
      onattribname(start, end) {
        attribute = { name: html.slice(start, end).toLowerCase(), value: "" };
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end);
      },
      onattribend() {
        if (!tag.attributes.has(attribute.name)) {
          tag.attributes.set(attribute.name, decodeEntities(attribute.value));
        }
      },
      onopentagend: (last) => addTag({ ...tag, end: last + 1 }),
      onselfclosingtag(last) {
        addTag({ ...tag, end: last + 1 });
        if (done === last + 1 && !voidElements.includes(tag.name)) {
          pieces.push({ kind: "close", name: tag.name, offset: done, end: done });
        }
      },
      onclosetag(start, end) {
        const name = html.slice(start, end).toLowerCase();
        addTag({
          kind: "close",
          name,
          offset: html.lastIndexOf("<", start),
          end: html.indexOf(">", end) + 1,
        });
      },
      oncomment: skip,
      oncdata: skip,
      ondeclaration: skip,
      onprocessinginstruction: skip,
      onend: () => addTextUpTo(html.length),
      // Text is whatever lies between the tags.
      ontext: ignore,
      ontextentity: ignore,
      onattribentity: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return pieces;
}

export function tagsIn(html: string): Tag[] {
  return readHtml(html).filter((piece) => piece.kind === "open");
}

export function decodeEntities(text: string): string {
  return text.includes("&")
    ? text.replace(/&#?\w+;/g, (entity) => markdown().utils.unescapeAll(entity))
    : text;
}
