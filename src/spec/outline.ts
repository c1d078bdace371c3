import Slugger from "github-slugger";
import type { Token } from "markdown-it";
import { Lines } from "../text/lines.js";
import { footnoteReferenceOf } from "./gfm/footnotes.js";
import { tokenize } from "./markdown.js";
import type { Outline, Row, Section, Table } from "./model.js";
import { Prose } from "./prose.js";

export function parseOutline(text: string, file: string): Outline {
  const lines = new Lines(text);
  const tokens = tokenize(text);
  const slugger = new Slugger();
  let section = emptySection();
  const sections = [section];
  tokens.forEach((token, index) => {
    const opener = tokens[index - 1];
    if (opener?.type === "heading_open") {
      section = openSection(opener, token, section, lines);
      section.anchor = slugger.slug(headingText(token, textInSlug));
      opener.attrSet("id", section.anchor);
      sections.push(section);
    } else if (opener?.type === "paragraph_open") {
      section.prose.push(new Prose("paragraph", token, { lines, line: lineOf(opener) }));
    } else if (token.type === "table_open") {
      addTable(section, token, readRows(tokens, index, lines));
    } else if (token.type === "fence" || token.type === "html_block") {
      section.blocks.push(token);
    }
  });
  return { file, lines, tokens, sections };
}

/** The line, from 1, on which a block token starts. */
export function lineOf(token: Token): number {
  return (token.map?.[0] ?? 0) + 1;
}

/** The cells of a table row as they were written, each with the column at which its content starts. */
export function splitRow(rowText: string): { text: string; column: number }[] {
  let start = /^[\s>]*\|?/.exec(rowText)?.[0].length ?? 0;
  const rest = rowText.slice(start).replace(/(?<!\\)\|\s*$/, "");
  return rest.split(/(?<!\\)\|/).map((cell) => {
    const column = start + cell.length - cell.trimStart().length + 1;
    start += cell.length + 1;
    return { text: cell.trim(), column };
  });
}

function emptySection(): Section {
  return {
    title: "",
    anchor: "",
    depth: 0,
    position: { line: 1, column: 1 },
    prose: [],
    tables: [],
    blocks: [],
  };
}

function openSection(opener: Token, inline: Token, previous: Section, lines: Lines): Section {
  const depth = Number(opener.tag.slice(1));
  let parent = previous;
  while (parent.parent && parent.depth >= depth) {
    parent = parent.parent;
  }
  const line = lineOf(opener);
  const prose = [new Prose("heading", inline, { lines, line })];
  return {
    ...emptySection(),
    title: headingText(inline).trim(),
    depth,
    position: { line, column: 1 },
    parent,
    prose,
  };
}

function headingText(inline: Token, textOf = textInTitle): string {
  return (inline.children ?? []).map(textOf).join("");
}

function textInTitle({ type, content }: Token): string {
  return type === "text" || type === "code_inline" ? content : "";
}

/** GitHub makes an id from an emoji's code, and from a footnote's number. */
function textInSlug(token: Token): string {
  if (token.type === "footnote_ref") {
    return String(footnoteReferenceOf(token).number);
  }
  return token.info === "emoji" ? token.markup : textInTitle(token);
}

function readRows(tokens: Token[], tableStart: number, lines: Lines): Row[] {
  const rows: Row[] = [];
  let written: ReturnType<typeof splitRow> = [];
  for (let index = tableStart; tokens[index]?.type !== "table_close"; index += 1) {
    const token = tokens[index];
    const row = rows.at(-1);
    if (token?.type === "tr_open") {
      rows.push({ token, line: lineOf(token), cells: [] });
      written = splitRow(lines.lineText(lineOf(token)));
    } else if (token?.type === "inline" && row) {
      const column = written[row.cells.length]?.column ?? 1;
      row.cells.push(new Prose("cell", token, { lines, line: row.line, column }));
    }
  }
  return rows;
}

function addTable(section: Section, token: Token, [header, ...rows]: Row[]): void {
  if (header) {
    const table: Table = { token, header, rows };
    section.tables.push(table);
    section.prose.push(...header.cells);
    for (const row of rows) {
      section.prose.push(...row.cells);
    }
  }
}
