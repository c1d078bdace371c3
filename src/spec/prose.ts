import type { Token } from "markdown-it";
import type { Position } from "../report/finding.js";
import { lastAtMost } from "../text/last-at-most.js";
import { Lines } from "../text/lines.js";
import { offsetOf } from "./markdown.js";

/** Stands in for each character of inline code in `Prose.masked`. */
export const mask = "\u25a1";

interface Piece {
  token: Token;
  /** Where the token's text starts in `Prose.text`. */
  start: number;
}

interface Source {
  lines: Lines;
  line: number;
  /** For a table cell, the column at which its content starts. */
  column?: number;
  /** The lines of the content. The runs of one HTML block share them. */
  content?: Lines;
  /** By source line, what the quote marks and list markers before the content add to a column. */
  margins?: Map<number, number>;
}

/** One run of inline Markdown, as plain text that can be traced back to the source. */
export class Prose {
  /** Without markup, on one line. Inline code keeps its backticks. */
  readonly text: string = "";
  /** The same, character for character, with inline code and bare URLs hidden. */
  readonly masked: string = "";
  readonly pieces: Piece[] = [];

  constructor(
    readonly kind: "heading" | "paragraph" | "cell" | "html",
    readonly token: Token,
    private readonly source: Source,
  ) {
    let inBareUrl = false;
    for (const child of token.children ?? []) {
      if (child.info === "auto") {
        inBareUrl = child.type === "link_open";
      }
      const text = plainText(child);
      this.pieces.push({ token: child, start: this.text.length });
      this.text += text;
      this.masked += inBareUrl || child.type === "code_inline" ? mask.repeat(text.length) : text;
    }
  }

  /** The line on which its block or its row starts. */
  get line(): number {
    return this.source.line;
  }

  /** The source position of an index in `text`. */
  positionAt(index: number): Position {
    const piece = this.pieces[lastAtMost(this.pieces, index, ({ start }) => start)];
    return this.positionInContent(piece ? offsetOf(piece.token) + index - piece.start : 0);
  }

  /** The source position of one of the inline tokens. */
  positionOf(child: Token): Position {
    return this.positionInContent(offsetOf(child));
  }

  private positionInContent(offset: number): Position {
    const { lines, line, column } = this.source;
    if (column !== undefined) {
      // The parser has dropped the backslash of each pipe in a cell.
      return { line, column: column + this.token.content.slice(0, offset).replaceAll("|", "\\|").length };
    }
    this.source.content ??= new Lines(this.token.content);
    const inner = this.source.content.positionAt(offset);
    const sourceLine = line + inner.line - 1;
    this.source.margins ??= new Map();
    const margin =
      this.source.margins.get(sourceLine) ??
      marginOf(this.source.content.lineText(inner.line), lines.lineText(sourceLine));
    this.source.margins.set(sourceLine, margin);
    return { line: sourceLine, column: margin + inner.column };
  }
}

function marginOf(content: string, sourceLine: string): number {
  const indent = content.length - content.trimStart().length;
  return Math.max(0, sourceLine.lastIndexOf(content.trim())) - indent;
}

function plainText(token: Token): string {
  switch (token.type) {
    case "text":
      // A no-break space looks like any other, so it has to mean the same.
      return token.content.replaceAll("\u00a0", " ");
    case "code_inline":
      return `\`${token.content}\``;
    case "softbreak":
    case "hardbreak":
      return " ";
    case "html_inline":
      return /^<\/?(br|li|p)\b/i.test(token.content) ? " " : "";
    default:
      return "";
  }
}
