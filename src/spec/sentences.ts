import type { Prose } from "./prose.js";
import { findUncheckableMarks, type UncheckableMark } from "./uncheckable.js";

export interface Sentence {
  text: string;
  masked: string;
  /** Where it starts and ends in the plain text of its prose. */
  index: number;
  end: number;
  /** The editor's mark that no program can check it, which is no part of `text`. */
  uncheckable?: UncheckableMark;
}

const sentenceEnd = /[.!?](?<!\b(?:e\.g|i\.e|vs|cf).)["”)]*\s+(?=[^\sa-z])/g;
/** Takes the place of a mark, so that indexes hold. JavaScript counts it as white space. */
const filler = "\ufeff";

export function sentencesOf(prose: Prose, from = 0): Sentence[] {
  const marks = findUncheckableMarks(prose.text, prose.masked);
  const [text, masked] = [blankOut(prose.text, marks), blankOut(prose.masked, marks)];
  const stops: number[] = [];
  while (sentenceEnd.test(masked)) {
    stops.push(sentenceEnd.lastIndex);
  }
  const breaks = [...stops, ...htmlListBreaks(prose)].filter((index) => index > from);
  const starts = [from, ...breaks.sort((left, right) => left - right)];
  const sentences: Sentence[] = [];
  starts.forEach((start, order) => {
    const untrimmed = text.slice(start, starts[order + 1]);
    const trimmed = untrimmed.trim();
    const index = start + untrimmed.indexOf(trimmed);
    const end = index + trimmed.length;
    if (trimmed !== "") {
      sentences.push({ text: closeUp(trimmed), masked: closeUp(masked.slice(index, end)), index, end });
    }
  });
  for (const mark of marks) {
    const marked = sentences.findLast(({ index }) => index < mark.start);
    if (marked) {
      marked.uncheckable = mark;
    }
  }
  return sentences;
}

/** A sentence as a reader sees it: runs of blanks outside code count as one space. */
export function singleSpaced({ text, masked }: Pick<Sentence, "text" | "masked">): string {
  return text.replace(/\s{2,}|\t/g, (blanks, index) => (/\s/.test(masked.charAt(index)) ? " " : blanks));
}

/** A table cell can hold a list only as HTML. Each item starts a sentence, and so does the end of the list. */
function htmlListBreaks({ pieces, token }: Prose): number[] {
  if (!/<li\b/i.test(token.content)) {
    return [];
  }
  return pieces
    .filter(({ token }) => token.type === "html_inline" && /^<(?:li|\/ul|\/ol)\b/i.test(token.content))
    .map(({ start }) => start);
}

function blankOut(text: string, marks: UncheckableMark[]): string {
  let blanked = "";
  for (const { start, end } of marks) {
    blanked += text.slice(blanked.length, start) + filler.repeat(end - start);
  }
  return blanked + text.slice(blanked.length);
}

function closeUp(text: string): string {
  return text.replaceAll(filler, "");
}
