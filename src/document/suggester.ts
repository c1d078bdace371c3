import { closest } from "../text/closest.js";
import { didYouMean } from "../text/words.js";

const mostComparisons = 200_000;
const longestName = 200;

/** Comparing each of many wrong names with each of many right ones would take quadratic time, so it gives up. */
export class Suggester {
  private comparisons = 0;

  get isSpent(): boolean {
    return this.comparisons > mostComparisons;
  }

  /** A closing "Did you mean …?", or nothing. */
  suggest(word: string, candidates: ReadonlyMap<string, unknown> | ReadonlySet<string>): string {
    if (this.isSpent) {
      return "";
    }
    this.comparisons += candidates.size;
    return word.length > longestName ? "" : didYouMean(closest(word, candidates.keys()));
  }
}
