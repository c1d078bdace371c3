import { NotUnderstood } from "../meaning/target.js";
import type { Match, Names, Rule, Series, Slots } from "./rule.js";
import { type RuleIndex, tokenSlots } from "./rule-index.js";
import { synonyms } from "./synonyms.js";
import type { Element } from "./template.js";
import type { Token } from "./tokens.js";

interface Found<Value = unknown> {
  value: Value;
  /** The index of the token after it. */
  end: number;
}

/** One rule that is being matched from one place. */
interface Attempt {
  rule: Rule;
  elements: Element[];
  start: number;
  captures: unknown[];
  found: Found[];
}

/** A sentence with more partial readings than this is given up, which bounds the time for any input. */
const mostReadings = 20_000;
const none: never[] = [];

/**
 * Finds every reading of the tokens, top down. Each kind of phrase is tried once at each place. The inner loops
 * count, since a command ends before the engine would have made `for … of` as fast.
 */
export class Parser {
  /** By the index of the token, then by the slot. */
  private readonly phrases: Map<string, Found[]>[];
  /** For each token, the ways in which a template can write it. */
  private readonly spellings: string[][];
  private readings = 0;

  constructor(
    private readonly rules: RuleIndex,
    private readonly tokens: readonly Token[],
    private readonly names: Names,
  ) {
    this.phrases = tokens.map(() => new Map());
    this.spellings = tokens.map((token) => rules.spellingsOf(token));
  }

  /** The readings that leave no token over. */
  whole<Slot extends keyof Slots>(slot: Slot): Slots[Slot][] {
    const found = this.phrase(slot, 0).filter(({ end }) => end === this.tokens.length);
    return found.map(({ value }) => value as Slots[Slot]);
  }

  private phrase(slot: string, start: number): Found[] {
    const token = this.tokens[start];
    let found = this.phrases[start]?.get(slot);
    if (token === undefined || found !== undefined) {
      return found ?? none;
    }
    found = tokenSlots.get(slot) === token.kind ? [{ value: token, end: start + 1 }] : [];
    const rules = this.rules.rulesFor(slot, token);
    for (let index = 0; index < rules.length; index += 1) {
      const rule = rules[index] as Rule;
      this.advance(
        { rule, elements: this.rules.elementsOf(rule.template), start, captures: [], found },
        0,
        start,
      );
    }
    this.phrases[start]?.set(slot, found);
    return found;
  }

  /** Matches the rule's elements from `index` on, in every way. */
  private advance(attempt: Attempt, index: number, at: number): void {
    const element = attempt.elements[index];
    if (element === undefined) {
      this.complete(attempt, at);
    } else if (element.kind === "slot") {
      const found = this.repeated(element.name, element.repeat, at);
      for (let option = 0; option < found.length; option += 1) {
        const { value, end } = found[option] as Found;
        attempt.captures.push(value);
        this.advance(attempt, index + 1, end);
        attempt.captures.pop();
      }
    } else {
      const ends = this.elementEnds(element, at);
      for (let option = 0; option < ends.length; option += 1) {
        this.advance(attempt, index + 1, ends[option] as number);
      }
    }
  }

  private complete({ rule, start, captures, found }: Attempt, end: number): void {
    this.count();
    const takesMatch = rule.read.length > captures.length;
    const value = rule.read(...((takesMatch ? [...captures, this.match(start, end)] : captures) as never[]));
    if (value !== undefined) {
      found.push({ value, end });
    }
  }

  private match(start: number, end: number): Match {
    const tokens = this.tokens.slice(start, end);
    return {
      tokens,
      rest: this.tokens.slice(end, end + 4),
      previous: this.tokens[start - 1],
      names: this.names,
      has: (...words) => tokens.some(({ word }) => words.includes(word)),
    };
  }

  private repeated(slot: string, repeat: string, start: number): Found[] {
    const first = this.phrase(slot, start);
    if (repeat === "?") {
      return [{ value: undefined, end: start } as Found].concat(first);
    }
    if (repeat === "*") {
      return first.length === 0 ? [{ value: none, end: start }] : this.row(slot, start);
    }
    return repeat === "+" && first.length > 0 ? this.series(slot, first) : first;
  }

  private row(slot: string, start: number): Found<unknown[]>[] {
    const found: Found<unknown[]>[] = [{ value: [], end: start }];
    for (const { value: items, end } of found) {
      this.count();
      for (const next of this.phrase(slot, end)) {
        found.push({ value: [...items, next.value], end: next.end });
      }
    }
    return found;
  }

  /** One series never mixes "and" with "or", since nothing would say which binds first. */
  private series(slot: string, first: Found[]): Found<Series<unknown>>[] {
    const found = first.map(({ value, end }): Found<Series<unknown>> => ({ value: { items: [value] }, end }));
    for (let index = 0; index < found.length; index += 1) {
      const { value: series, end } = found[index] as Found<Series<unknown>>;
      const conjunctions = series.conjunction ? [series.conjunction] : ([undefined, "and", "or"] as const);
      this.count();
      for (const conjunction of end < this.tokens.length ? conjunctions : none) {
        const ends = this.sequenceEnds(this.rules.elementsOf(conjunction ? `<${conjunction}>` : ","), end);
        for (const next of ends.flatMap((after) => this.phrase(slot, after))) {
          found.push({ value: { items: [...series.items, next.value], conjunction }, end: next.end });
        }
      }
    }
    return found;
  }

  private elementEnds(element: Element, at: number): readonly number[] {
    const token = this.tokens[at];
    switch (element.kind) {
      case "word":
        return this.spellings[at]?.includes(element.word) ? [at + 1] : none;
      case "choice": {
        let ends: readonly number[] = element.isOptional ? [at] : none;
        for (let index = 0; token && index < element.options.length; index += 1) {
          ends = union(ends, this.sequenceEnds(element.options[index] as Element[], at));
        }
        return ends;
      }
      case "synonym":
        return token && this.rules.canOpen(element.reference, token)
          ? this.sequenceEnds(this.rules.elementsOf(synonyms[element.name as keyof typeof synonyms]), at)
          : none;
      default:
        throw new Error(`The slot {${element.name}} stands inside a choice.`);
    }
  }

  private sequenceEnds(elements: readonly Element[], start: number, index = 0): readonly number[] {
    const next = this.elementEnds(elements[index] as Element, start);
    if (index + 1 === elements.length) {
      return next;
    }
    let ends: readonly number[] = none;
    for (let option = 0; option < next.length; option += 1) {
      ends = union(ends, this.sequenceEnds(elements, next[option] as number, index + 1));
    }
    return ends;
  }

  private count(): void {
    this.readings += 1;
    if (this.readings > mostReadings) {
      throw new NotUnderstood();
    }
  }
}

function union(left: readonly number[], right: readonly number[]): readonly number[] {
  if (left.length === 0 || right.length === 0) {
    return left.length === 0 ? right : left;
  }
  return left.concat(right.filter((end) => !left.includes(end)));
}
