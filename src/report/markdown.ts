import { printable } from "./terminal.js";

/** A user's text as a code span on one line. Nothing in one is a link, a mention or markup. */
export function markdownCode(text: string): string {
  const line = printable(text);
  const longestRun = (line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = /^$|^[` ]|[` ]$/.test(line) ? " " : "";
  return `${fence}${padding}${line}${padding}${fence}`;
}

/**
 * A sentence that holds a user's text, for a paragraph or a list item. GitHub finds mentions, issue numbers
 * and addresses even among escaped characters, so each stretch of words that is not plain becomes code.
 */
export function markdownText(text: string): string {
  const stretches: { isPlain: boolean; words: string[] }[] = [];
  for (const word of printable(text).split(" ").filter(Boolean)) {
    if (stretches.at(-1)?.isPlain !== isPlain(word)) {
      stretches.push({ isPlain: isPlain(word), words: [] });
    }
    stretches.at(-1)?.words.push(word);
  }
  return stretches
    .map((each) => (each.isPlain ? each.words.join(" ") : markdownCode(each.words.join(" "))))
    .join(" ");
}

/** A word or a number, with no more than quotes, brackets and punctuation around it. */
function isPlain(word: string): boolean {
  return /^\(?"?-?[\p{L}\p{N}][\p{L}\p{N}'-]*[.,:;!?]?"?\)?[.,:;]?$/u.test(word);
}

/** Plain text with names in backticks, as Markdown in which nothing else is markup. */
export function markdownMessage(text: string): string {
  // The odd pieces are names in backticks, each with the punctuation that touches it.
  const pieces = text.split(/(?<!\S)(["(]*`[^`]+`[").,:;]*)(?!\S)/);
  const keepName = (piece: string): string => piece.replace(/`(.*)`/s, (_span, name) => markdownCode(name));
  return pieces
    .map((piece, index) => (index % 2 === 1 ? keepName(piece) : markdownText(piece)))
    .filter(Boolean)
    .join(" ");
}
