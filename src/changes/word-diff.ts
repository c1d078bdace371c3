import { diffArrays } from "diff";

/** A run of words that two wordings share, or that only one has. Runs are separated by a space. */
export interface WordRun {
  kind: "same" | "removed" | "added";
  text: string;
}

/** Past this many changed words the two wordings are shown whole, since the search is quadratic in it. */
const maxEditLength = 400;

/** The unchanged words that a message keeps on each side of an edit. */
const contextWords = 20;

/** A message that ends with the edit in the notation of `git diff --word-diff`: `MUST [-ignore-] {+reject+} it`. */
export function describeEdit(
  lead: string,
  before: string,
  after: string,
): { message: string; words: WordRun[] } {
  const words = diffWords(before, after);
  return { message: `${lead} ${markWords(words)}`, words };
}

function diffWords(before: string, after: string): WordRun[] {
  const [oldWords, newWords] = [splitWords(before), splitWords(after)];
  const parts = diffArrays(oldWords, newWords, { maxEditLength }) ?? [
    { value: oldWords, removed: true, added: false },
    { value: newWords, removed: false, added: true },
  ];
  return parts
    .filter(({ value }) => value.length > 0)
    .map(({ value, removed, added }) => {
      const changed = removed ? "removed" : "added";
      return { kind: removed || added ? changed : "same", text: value.join(" ") };
    });
}

export function markWords(
  runs: readonly WordRun[],
  mark: (run: WordRun) => string = ({ kind, text }) =>
    ({ same: text, removed: `[-${text}-]`, added: `{+${text}+}` })[kind],
): string {
  return runs.map(({ kind, text }) => mark({ kind, text: kind === "same" ? shorten(text) : text })).join(" ");
}

function shorten(text: string): string {
  const words = splitWords(text);
  if (words.length <= 3 * contextWords) {
    return text;
  }
  return [...words.slice(0, contextWords), "…", ...words.slice(-contextWords)].join(" ");
}

/** A code span is one word, so that no run ends inside it. */
function splitWords(text: string): string[] {
  return text.match(/(?:`[^`]*`|\S)+/g) ?? [];
}
