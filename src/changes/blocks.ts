import type { Token } from "markdown-it";
import type { Position } from "../report/finding.js";
import type { Spec } from "../spec/model.js";
import { lineOf } from "../spec/outline.js";
import type { Prose } from "../spec/prose.js";
import { type HtmlPiece, readHtml } from "../spec/raw-html.js";
import { withoutUncheckableMarks } from "../spec/uncheckable.js";

/** A list, a table or a block of code. */
export interface Block {
  text(): string;
  prose: Prose[];
  isCode: boolean;
}

/** Stands before each item of a list, and each row of a table. */
export const bullet = "•";

const blockOpeners = ["bullet_list_open", "ordered_list_open", "table_open", "fence", "html_block"];

export function opensBlock(token: Token): boolean {
  return blockOpeners.includes(token.type) && !isComment(token);
}

function isComment(token: Token | undefined): boolean {
  return token?.type === "html_block" && /^\s*<!--(?:(?!-->).)*-->\s*$/s.test(token.content);
}

/** The content of the paragraph that ends just before a block, comments aside. */
export function inlineBefore(tokens: Token[], index: number): Token | undefined {
  return isComment(tokens[index - 1]) ? inlineBefore(tokens, index - 1) : tokens[index - 2];
}

export function readBlock(tokens: Token[], start: number, proseOf: Map<Token | undefined, Prose>): Block {
  let end = start;
  for (let depth = 0; end === start || depth > 0; end += 1) {
    depth += tokens[end]?.nesting ?? -1;
  }
  const inside = tokens.slice(start, end);
  const read = (token: Token): string => {
    const run = proseOf.get(token);
    return run ? asRead(withoutUncheckableMarks(run.text, run.masked), run) : textOf(token);
  };
  return {
    text: () => inside.map(read).join(" "),
    prose: inside.map((token) => proseOf.get(token)).filter((run) => run !== undefined),
    isCode: tokens[start]?.type === "fence",
  };
}

function textOf({ type, content }: Token): string {
  if (type === "fence") {
    const lines = content.split("\n").filter((line) => line.trim() !== "");
    return lines.map((line) => `\`${line.trim().replaceAll("`", "'")}\``).join(" ");
  }
  if (type === "html_block") {
    return textOfHtml(readHtml(content));
  }
  return separatorFor(/^(list_item|tr|td|th)_open$/.exec(type)?.[1]);
}

/** The items of the first list after a sentence that stands in a block of raw HTML. */
export function htmlListAfter({ line, column }: Position, { tokens }: Spec): string {
  const block = tokens.findLast((token) => token.type === "html_block" && lineOf(token) <= line);
  const lines = block?.content.split("\n").slice(line - lineOf(block)) ?? [];
  const pieces = readHtml(lines.join("\n").slice(column - 1));
  const isList = (piece: HtmlPiece): boolean => piece.kind !== "text" && /^[ou]l$/.test(piece.name);
  const start = pieces.findIndex(isList);
  let depth = 0;
  const end = pieces.findIndex((piece) => {
    depth += Number(isList(piece)) * (piece.kind === "open" ? 1 : -1);
    return isList(piece) && depth <= 0;
  });
  const follows = start >= 0 && /^[^•|]*:\s*$/.test(textOfHtml(pieces.slice(0, start)));
  return follows ? textOfHtml(pieces.slice(start, end < 0 ? undefined : end)) : "";
}

function textOfHtml(pieces: HtmlPiece[]): string {
  return pieces
    .map((piece) => (piece.kind === "text" ? piece.text : separatorFor(piece.kind === "open" && piece.name)))
    .join("");
}

function separatorFor(element: string | false | undefined): string {
  if (element === "td" || element === "th") {
    return " | ";
  }
  return ["li", "list_item", "tr"].includes(element || "") ? ` ${bullet} ` : "";
}

/** Plain text hides two things: that a word is struck out, and that a number is raised, as a footnote's or a power. */
export function asRead(text: string, prose: Prose): string {
  let result = text;
  prose.pieces.forEach(({ token, start }, index) => {
    const isStruck =
      token.type === "s_open" || (token.type === "html_inline" && /^<(?:del|s)>/i.test(token.content));
    const isRaised = token.type === "html_inline" && /^<sup\b/i.test(token.content);
    if (!isStruck && !isRaised) {
      return;
    }
    const end = prose.pieces
      .slice(index)
      .find(
        (piece) => piece.token.type === "s_close" || /^<\/(?:del|s|sup)>/i.test(piece.token.content),
      )?.start;
    const [before, inside] = [prose.text.slice(Math.max(0, start - 3), start), prose.text.slice(start, end)];
    if (isStruck) {
      result = result.replace(before + inside, () => `${before}~~${inside}~~`);
    } else if (/^\[?\d+\]?$/.test(inside) && /(?:\p{L}{3}|[.,;:`)])$/u.test(before)) {
      result = result.replace(before + inside, () => before);
    } else {
      result = result.replace(before + inside, () => `${before}^${inside}`);
    }
  });
  return result;
}
