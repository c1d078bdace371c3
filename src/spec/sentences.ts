import type { Prose } from "./prose.js";

export interface Sentence {
  text: string;
  masked: string;
  /** Where it starts in the plain text of its prose. */
  index: number;
}

const sentenceEnd = /(?<!\b(?:e\.g|i\.e|vs|cf))[.!?]["”)]*\s+(?=[^\sa-z])/g;

export function sentencesOf(prose: Prose, from = 0): Sentence[] {
  const breaks = [...prose.masked.matchAll(sentenceEnd)].map((end) => end.index + end[0].length);
  const starts = [from, ...breaks.filter((index) => index > from)];
  return starts
    .map((start, order) => {
      const untrimmed = prose.text.slice(start, starts[order + 1]);
      const text = untrimmed.trim();
      const index = start + untrimmed.indexOf(text);
      return { text, masked: prose.masked.slice(index, index + text.length), index };
    })
    .filter(({ text }) => text !== "");
}

/** A sentence as a reader sees it: runs of blanks outside code count as one space. */
export function singleSpaced({ text, masked }: Sentence): string {
  return text.replace(/\s{2,}|\t/g, (blanks, index) => (/\s/.test(masked.charAt(index)) ? " " : blanks));
}
