import type { Token } from "markdown-it";
import { footnoteOf } from "../spec/gfm/footnotes.js";
import { findKeywords } from "../spec/keywords.js";
import type { Prose } from "../spec/prose.js";
import { sentencesOf } from "../spec/sentences.js";

const limitsScope =
  /\b(?:except|unless|exempt\w*|only (?:when|if|for|to|in)|(?:applies|apply|holds?) only|not (?:apply|hold))\b/i;
const namesLaterRules =
  /\b(?:next|following|these) (?:rules?|requirements?)\b|\b(?:rules?|requirements?) below\b/i;

/** The sentences that have no keyword and make an exception, such as "This does not apply to drafts." */
export function exceptionsIn(prose: Prose, from = 0): string[] {
  if (!limitsScope.test(prose.masked.slice(from))) {
    return [];
  }
  const sentences = sentencesOf(prose).filter(({ index }) => index >= from);
  const nextRule = sentences.findIndex(({ masked }) => findKeywords(masked).length > 0);
  return sentences
    .slice(0, nextRule === -1 ? undefined : nextRule)
    .filter(({ masked }) => limitsScope.test(masked))
    .map(({ text }) => text);
}

/** Such as "The next rules hold only for public services." */
export function scopeSetBy(prose: Prose | undefined): string[] {
  return prose && namesLaterRules.test(prose.masked) ? exceptionsIn(prose) : [];
}

/** The paragraphs of the footnotes whose marks stand in a range of prose. */
export function footnotesIn(prose: Prose, start: number, end: number, tokens: Token[]): Token[] {
  const marks = prose.pieces.filter(
    (piece) => piece.token.type === "footnote_ref" && piece.start > start && piece.start <= end,
  );
  return marks.flatMap(({ token }) => footnoteOf(token, tokens));
}

const knownElement =
  /^<\/|^<(?:!|(?:a|abbr|b|br|cite|code|del|dfn|em|i|img|ins|kbd|li|mark|ol|p|q|rp|rt|ruby|s|samp|small|span|strong|sub|sup|tt|u|ul|var|wbr)\b(?!-))/i;

/** Markdown takes `<name>`, and the `<T>` of `List<T>`, for HTML, so plain text lacks them. */
export function placeholdersIn(prose: Prose, start: number, end: number): string[] {
  return prose.pieces
    .filter((piece) => piece.token.type === "html_inline" && piece.start >= start && piece.start <= end)
    .map(({ token }) => token.content)
    .filter((tag) => !knownElement.test(tag));
}
