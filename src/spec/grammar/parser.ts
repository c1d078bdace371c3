import type { SentenceContext } from "./reading.js";
import type { Match, Rule, Series, Slots } from "./rule.js";
import { type RuleIndex, tokenSlots } from "./rule-index.js";
import { synonyms } from "./synonyms.js";
import { NotUnderstood } from "./target.js";
import { type Element, fitsWord } from "./template.js";
import type { Token } from "./tokens.js";

interface Found<Value = unknown> {
  value: Value;
  /** The index of the token after it. */
  end: number;
}

/** A sentence with more partial readings than this is given up, which bounds the time for any input. */
const mostReadings = 20_000;
const none: never[] = [];

/** Finds every reading of the tokens, top down. Each kind of phrase is tried once at each place. */
export class Parser {
  private readonly phrases = new Map<string, Found[]>();
  private readonly synonymEnds = new Map<string, readonly number[]>();
  private readings = 0;

  constructor(
    private readonly rules: RuleIndex,
    private readonly tokens: readonly Token[],
    private readonly context: SentenceContext,
  ) {}

  /** The readings that leave no token over. */
  whole<Slot extends keyof Slots>(slot: Slot): Slots[Slot][] {
    const found = this.phrase(slot, 0).filter(({ end }) => end === this.tokens.length);
    return found.map(({ value }) => value as Slots[Slot]);
  }

  /** Where a template without slots can end. */
  endsOf(template: string, start: number): readonly number[] {
    return this.sequenceEnds(this.rules.elementsOf(template), start);
  }

  private phrase(slot: string, start: number): Found[] {
    const token = this.tokens[start];
    if (token === undefined || tokenSlots.has(slot)) {
      return token && token.kind === tokenSlots.get(slot) ? [{ value: token, end: start + 1 }] : none;
    }
    const rules = this.rules.rulesFor(slot, token);
    if (rules.length === 0) {
      return none;
    }
    let found = this.phrases.get(slot + start);
    if (found === undefined) {
      found = [];
      for (const rule of rules) {
        this.apply(rule, 0, start, start, [], found);
      }
      this.phrases.set(slot + start, found);
    }
    return found;
  }

  /** Matches the rule's elements from `index` on, and adds each complete match to `found`. */
  private apply(
    rule: Rule,
    index: number,
    start: number,
    at: number,
    captures: unknown[],
    found: Found[],
  ): void {
    const element = this.rules.elementsOf(rule.template)[index];
    if (element === undefined) {
      this.count();
      const value = rule.read(...([...captures, this.match(start, at)] as never[]));
      if (value !== undefined) {
        found.push({ value, end: at });
      }
    } else if (element.kind === "slot") {
      for (const { value, end } of this.repeated(element.name, element.repeat, at)) {
        this.apply(rule, index + 1, start, end, [...captures, value], found);
      }
    } else {
      for (const end of this.elementEnds(element, at)) {
        this.apply(rule, index + 1, start, end, captures, found);
      }
    }
  }

  private match(start: number, end: number): Match {
    const tokens = this.tokens.slice(start, end);
    return {
      tokens,
      rest: this.tokens.slice(end, end + 4),
      previous: this.tokens[start - 1],
      context: this.context,
      has: (...words) => tokens.some(({ word }) => words.includes(word)),
    };
  }

  private repeated(slot: string, repeat: string, start: number): Found[] {
    if (repeat === "?") {
      return [{ value: undefined, end: start }, ...this.phrase(slot, start)];
    }
    if (repeat === "*") {
      return this.row(slot, start);
    }
    return repeat === "+" ? this.series(slot, start) : this.phrase(slot, start);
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
  private series(slot: string, start: number): Found<Series<unknown>>[] {
    const found = this.phrase(slot, start).map(
      ({ value, end }): Found<Series<unknown>> => ({ value: { items: [value] }, end }),
    );
    for (const { value: series, end } of found) {
      this.count();
      for (const conjunction of series.conjunction
        ? [series.conjunction]
        : ([undefined, "and", "or"] as const)) {
        for (const after of this.endsOf(conjunction ? `<${conjunction}>` : ",", end)) {
          for (const next of this.phrase(slot, after)) {
            found.push({ value: { items: [...series.items, next.value], conjunction }, end: next.end });
          }
        }
      }
    }
    return found;
  }

  private elementEnds(element: Element, at: number): readonly number[] {
    const token = this.tokens[at];
    if (token === undefined) {
      return element.isOptional ? [at] : none;
    }
    if (element.kind === "word") {
      return fitsWord(element, token) ? [at + 1] : none;
    }
    if (element.kind === "choice") {
      let ends: readonly number[] = element.isOptional ? [at] : none;
      for (let index = 0; index < element.options.length; index += 1) {
        ends = union(ends, this.sequenceEnds(element.options[index] ?? none, at));
      }
      return ends;
    }
    let ends = this.synonymEnds.get(element.name + at);
    if (ends === undefined) {
      ends = this.endsOf(synonyms[element.name as keyof typeof synonyms], at);
      this.synonymEnds.set(element.name + at, ends);
    }
    return ends;
  }

  private sequenceEnds(elements: readonly Element[], start: number, index = 0): readonly number[] {
    const element = elements[index];
    if (element === undefined) {
      return [start];
    }
    const next = this.elementEnds(element, start);
    let ends: readonly number[] = none;
    for (let option = 0; option < next.length; option += 1) {
      ends = union(ends, this.sequenceEnds(elements, next[option] ?? start, index + 1));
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
  return [...new Set([...left, ...right])];
}
