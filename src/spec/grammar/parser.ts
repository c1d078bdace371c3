import type { SentenceContext } from "./reading.js";
import type { Match, Rule, Series, Slots } from "./rule.js";
import { synonyms } from "./synonyms.js";
import { NotUnderstood } from "./target.js";
import { type Element, isFormOf, parseTemplate } from "./template.js";
import type { Token } from "./tokens.js";

export type Grammar = ReadonlyMap<string, readonly Rule[]>;

interface Found<Value = unknown> {
  value: Value;
  /** The index of the token after it. */
  end: number;
}

/** A sentence with more partial readings than this is given up, which bounds the time for any input. */
const mostReadings = 20_000;
const tokenSlots: Readonly<Record<string, Token["kind"]>> = {
  literal: "literal",
  word: "word",
  numeral: "number",
};
const templates = new Map<string, Element[]>();

function elementsOf(template: string): Element[] {
  let elements = templates.get(template);
  if (elements === undefined) {
    elements = parseTemplate(template);
    templates.set(template, elements);
  }
  return elements;
}

/** Finds every reading of the tokens, top down. Each kind of phrase is tried once at each place. */
export class Parser {
  private readonly phrases = new Map<string, Found[]>();
  private readonly synonymEnds = new Map<string, number[]>();
  private readings = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly tokens: readonly Token[],
    private readonly context: SentenceContext,
  ) {}

  /** The readings that leave no token over. */
  whole<Slot extends keyof Slots>(slot: Slot): Slots[Slot][] {
    const found = this.phrase(slot, 0).filter(({ end }) => end === this.tokens.length);
    return found.map(({ value }) => value as Slots[Slot]);
  }

  /** Where a template without slots can end. */
  endsOf(template: string, start: number): number[] {
    return this.sequenceEnds(elementsOf(template), start);
  }

  private phrase(slot: string, start: number): Found[] {
    const token = this.tokens[start];
    if (token === undefined || slot in tokenSlots) {
      return token && token.kind === tokenSlots[slot] ? [{ value: token, end: start + 1 }] : [];
    }
    let found = this.phrases.get(slot + start);
    if (found === undefined) {
      found = [];
      for (const rule of this.grammar.get(slot) ?? []) {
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
    const element = elementsOf(rule.template)[index];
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

  private elementEnds(element: Element, at: number): number[] {
    if (element.kind === "word") {
      const token = this.tokens[at];
      const word = element.word === "#" && token?.kind === "number" ? "#" : (token?.word ?? "");
      return word === element.word || (element.inflects && isFormOf(word, element.word)) ? [at + 1] : [];
    }
    if (element.kind === "choice") {
      const ends: number[] = [];
      for (const option of element.options) {
        addAll(ends, this.sequenceEnds(option, at));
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

  private sequenceEnds(elements: readonly Element[], start: number, index = 0): number[] {
    const element = elements[index];
    if (element === undefined) {
      return [start];
    }
    const ends: number[] = [];
    for (const end of this.elementEnds(element, start)) {
      addAll(ends, this.sequenceEnds(elements, end, index + 1));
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

function addAll(ends: number[], more: readonly number[]): void {
  for (const end of more) {
    if (!ends.includes(end)) {
      ends.push(end);
    }
  }
}
