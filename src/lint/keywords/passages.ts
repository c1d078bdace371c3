import type { Outline, Table } from "../../spec/model.js";
import { mask, type Prose } from "../../spec/prose.js";
import { type HtmlPiece, readHtml } from "../../spec/raw-html.js";
import { htmlBlocks, type Passage } from "../blocks.js";

const codeElements = ["code", "pre", "kbd", "samp", "tt", "var", "script", "style"];
const hiddenHtml = new RegExp(
  `<!--.*?(?:-->|$)|<(${codeElements.join("|")})[\\s>].*?(?:</\\1\\s*>|$)`,
  "gis",
);
const tagOrEntity = /<[/!?]?[a-z](?:[^<>"']|"[^"<]*"|'[^'<]*')*>|&#?\w+;|`[^`\n]+`/gi;
const withinPhrase = /^(?:<\/?(?:a|b|i|u|em|strong|span|mark|br)\b|&nbsp;)/i;

/** All the prose of a file. Code and markup are hidden character for character, so that indexes hold. */
export function prosePassages(outline: Outline): Passage[] {
  const fieldNames = new Set(outline.sections.flatMap(({ tables }) => tables.flatMap(nameCells)));
  const markdown = outline.sections
    .flatMap(({ prose }) => prose.filter((run) => !fieldNames.has(run)))
    .map((run) => ({ text: hideCodeElements(run), positionAt: (index: number) => run.positionAt(index) }));
  const html = htmlBlocks(outline).map((block) => ({ ...block, text: hideMarkup(block.text) }));
  return [...markdown, ...html];
}

function nameCells({ header, rows }: Table): Prose[] {
  const listsFields = /^field\s+(name|pattern)$/i.test(header.cells[0]?.text.trim() ?? "");
  return listsFields ? rows.flatMap(({ cells }) => cells.slice(0, 1)) : [];
}

function hideCodeElements({ masked, pieces }: Prose): string {
  let shown = "";
  let codeStart: number | undefined;
  for (const { token, start } of pieces) {
    const tag = token.type === "html_inline" ? codeTagIn(token.content) : undefined;
    if (tag?.kind === "open") {
      codeStart ??= start;
    } else if (tag?.kind === "close" && codeStart !== undefined) {
      shown += masked.slice(shown.length, codeStart) + mask.repeat(start - codeStart);
      codeStart = undefined;
    }
  }
  return shown + masked.slice(shown.length);
}

function codeTagIn(html: string): HtmlPiece | undefined {
  return readHtml(html).find((piece) => piece.kind !== "text" && codeElements.includes(piece.name));
}

/** `MUST</b> not` is one phrase, but the words of two cells or paragraphs are not. */
function hideMarkup(html: string): string {
  return html
    .replace(hiddenHtml, (hidden) => mask.repeat(hidden.length))
    .replace(tagOrEntity, (markup) => (withinPhrase.test(markup) ? " " : mask).repeat(markup.length));
}
