import { allProseOf } from "../../spec/html-prose.js";
import { mask, type Prose } from "../../spec/prose.js";
import { codeElements, type HtmlPiece, readHtml } from "../../spec/raw-html.js";
import { fieldNameCells } from "../../spec/term-uses.js";
import type { Passage } from "../blocks.js";
import { perFile } from "../rule.js";

/** All the prose of a file. Code is hidden character for character, so that indexes hold. */
export const prosePassages = perFile(({ spec }): Passage[] =>
  spec.sections.flatMap((section) => {
    const names = fieldNameCells(section);
    return allProseOf(section, spec)
      .filter((run) => !names.has(run))
      .map((run) => ({ text: hideCodeElements(run), positionAt: (index: number) => run.positionAt(index) }));
  }),
);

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
  // Nearly every tag is an anchor, which need not be read.
  const pieces = /^<\/?a\b/.test(html) ? [] : readHtml(html);
  return pieces.find((piece) => piece.kind !== "text" && codeElements.includes(piece.name));
}
