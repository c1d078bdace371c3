import type { Term } from "./term.js";

/**
 * For each term, the terms that have it as a part. The lists are linked through typed arrays, since a large
 * document has too many terms to give each an array. Each term's `id` is its index.
 */
export class Holders {
  /** By a part's `id`, the number of its last use. Uses count from 1. */
  private readonly lastUse: Int32Array;
  /** By use, the one before it of the same part, and the `id` of the holder. */
  private readonly previousUse: Int32Array;
  private readonly holderOfUse: Int32Array;

  constructor(private readonly terms: readonly Term[]) {
    const length = terms.reduce((count, { parts }) => count + parts.length, 1);
    this.lastUse = new Int32Array(terms.length);
    this.previousUse = new Int32Array(length);
    this.holderOfUse = new Int32Array(length);
    let use = 0;
    for (const holder of terms) {
      for (const { id } of holder.parts) {
        use += 1;
        this.previousUse[use] = this.lastUse[id] ?? 0;
        this.holderOfUse[use] = holder.id;
        this.lastUse[id] = use;
      }
    }
  }

  visit(part: Term, visitor: (holder: Term) => void): void {
    for (let use = this.lastUse[part.id]; use; use = this.previousUse[use]) {
      visitor(this.terms[this.holderOfUse[use] ?? 0] as Term);
    }
  }
}
