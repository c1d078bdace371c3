import createMarkdownIt, { type Token } from "markdown-it";
import type { Lines } from "../text/lines.js";
import { placeAt } from "./markdown.js";
import type { Outline, Section } from "./model.js";
import { lineOf } from "./outline.js";
import { Prose } from "./prose.js";
import { codeElements, decodeEntities, type HtmlPiece, readHtml } from "./raw-html.js";

/** Their tags do not end a run of text: `MUST</b> NOT` is one phrase, but the words of two cells are not. */
const inlineElements =
  /^(?:a|abbr|b|bdi|br|cite|del|dfn|em|i|img|ins|mark|q|rp|rt|ruby|s|small|span|strong|sub|sup|u|wbr)$/;
const hiddenElements = ["pre", "script", "style"];
/** White space that a browser collapses, an entity, or what is meant as a code span. */
const special = /(\s{2,}|[\t\n]|&#?\w+;|`[^`\n]+`)/;

const proseBySection = new WeakMap<Section, Prose[]>();

/** The text in a section's blocks of raw HTML: one `Prose` for each cell, paragraph or item. */
export function htmlProseOf(section: Section, { lines }: Outline): Prose[] {
  const prose =
    proseBySection.get(section) ??
    section.blocks.filter(({ type }) => type === "html_block").flatMap((block) => readBlock(block, lines));
  proseBySection.set(section, prose);
  return prose;
}

/** All the prose of a section, in Markdown and in raw HTML, in the order of the text. */
export function allProseOf(section: Section, outline: Outline): Prose[] {
  const html = htmlProseOf(section, outline);
  return html.length === 0
    ? section.prose
    : [...section.prose, ...html].sort((left, right) => left.line - right.line);
}

/** Makes the inline tokens that the same text would have in Markdown, so that one piece of code reads both. */
function readBlock(block: Token, lines: Lines): Prose[] {
  const html = block.content;
  const runs: Token[][] = [[]];
  let code: { name: string; token: Token } | undefined;
  for (const piece of readHtml(html)) {
    if (code && piece.kind === "text") {
      code.token.content += piece.text.replace(/\s+/g, " ");
    } else if (code) {
      code = piece.kind === "close" && piece.name === code.name ? undefined : code;
    } else if (piece.kind === "text") {
      addText(html, piece, runs.at(-1) ?? []);
    } else {
      const isCode = codeElements.includes(piece.name);
      if (hiddenElements.includes(piece.name) || !(isCode || inlineElements.test(piece.name))) {
        runs.push([]);
      }
      runs.at(-1)?.push(tokenAt("html_inline", html.slice(piece.offset, piece.end), piece.offset));
      code =
        isCode && piece.kind === "open" ? { ...piece, token: tokenAt("code_inline", "", piece.end) } : code;
      if (code && !hiddenElements.includes(code.name)) {
        runs.at(-1)?.push(code.token);
      }
    }
  }
  const source = { lines, line: lineOf(block) };
  return runs
    .map((children) => new Prose("html", Object.assign(tokenAt("inline", html, 0), { children }), source))
    .filter(({ text }) => text.trim() !== "");
}

function addText(html: string, { offset, end }: HtmlPiece, run: Token[]): void {
  let start = offset;
  for (const part of html.slice(offset, end).split(special).filter(Boolean)) {
    if (/^`.+`$/.test(part)) {
      run.push(tokenAt("code_inline", decodeEntities(part.slice(1, -1)), start));
    } else {
      run.push(tokenAt("text", part.trim() === "" ? " " : decodeEntities(part), start));
    }
    start += part.length;
  }
}

function tokenAt(type: string, content: string, offset: number): Token {
  return placeAt(Object.assign(new createMarkdownIt.Token(type, "", 0), { content }), offset);
}
