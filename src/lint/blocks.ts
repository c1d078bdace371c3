import type { Token } from "markdown-it";
import type { Position } from "../report/finding.js";
import type { Outline } from "../spec/model.js";
import { lineOf } from "../spec/outline.js";
import { Lines } from "../text/lines.js";

/** A text taken from the source, with the way back. */
export interface Passage {
  text: string;
  positionAt(index: number): Position;
}

/** The content of a block, whose lines have lost the marks of any list or quote around it. */
export function blockPassage(text: string, firstLine: number, source: Lines): Passage {
  const content = new Lines(text);
  return {
    text,
    positionAt(index) {
      const inner = content.positionAt(index);
      const line = firstLine + inner.line - 1;
      const lost = source.lineText(line).length - content.lineText(inner.line).length;
      return { line, column: Math.max(1, inner.column + lost) };
    },
  };
}

export function htmlBlocks({ sections, lines }: Outline): Passage[] {
  const isHtml = (block: Token): boolean => block.type === "html_block";
  return sections
    .flatMap(({ blocks }) => blocks.filter(isHtml))
    .map((block) => blockPassage(block.content, lineOf(block), lines));
}
