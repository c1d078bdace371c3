import { type Automaton, advance, closure, type State } from "../../pattern/automaton.js";
import { compilePattern, foreignSyntaxIn } from "../../pattern/pattern.js";
import { type Alphabet, alphabetOf } from "./alphabet.js";
import type { Search } from "./case.js";

export interface TextDemands {
  patterns: { source: string; matches: boolean }[];
  excluded: string[];
  min: number;
  max: number;
}

interface Machine extends Automaton {
  matches: boolean;
  unicode: boolean;
}

/** Where one machine is after some text. */
type Progress = State[] | "matched";

interface Prefix {
  text: string;
  length: number;
  progress: Progress[];
  /** The excluded strings that start with the text. */
  excluded: string[];
}

const mostPrefixes = 20_000;

/**
 * Runs the automata of all the patterns side by side, on ever longer texts. Texts that leave them in the
 * same states have the same future, so only the first is kept, and the walk ends.
 */
export class TextWalk {
  private readonly machines: Machine[];
  private readonly alphabet: Alphabet;
  private isExhausted = false;
  private hasYielded = false;

  constructor(private readonly demands: TextDemands) {
    // A pattern of another dialect would be misread. Leaving it out lets in too many strings, which is harmless.
    const patterns = demands.patterns.filter(({ source }) => foreignSyntaxIn(source).length === 0);
    this.machines = patterns.flatMap(({ source, matches }) => machineOf(source, matches) ?? []);
    const sources = patterns.map(({ source }) => source);
    this.alphabet = alphabetOf(sources, demands.excluded);
  }

  /** Whether the walk has shown that no string meets the demands, except perhaps the empty one. */
  isProof(): boolean {
    return this.isExhausted && !this.hasYielded && this.alphabet.isComplete;
  }

  /** Strings that can meet the demands, shortest first, from one character up. */
  *texts(search: Search): Iterable<string> {
    const { min, max, excluded } = this.demands;
    const queue: Prefix[] = [{ text: "", length: 0, progress: this.machines.map(() => []), excluded }];
    const seen = new Set<string>();
    for (const prefix of queue) {
      if (seen.size > mostPrefixes) {
        return;
      }
      search.spend(1);
      for (const next of prefix.length < max ? this.successors(prefix) : []) {
        const key = keyOf(next, min);
        if (!seen.has(key)) {
          seen.add(key);
          queue.push(next);
          if (next.length >= min && this.fits(next)) {
            this.hasYielded = true;
            yield next.text;
          }
        }
      }
    }
    this.isExhausted = true;
  }

  private *successors({ text, length, progress, excluded }: Prefix): Iterable<Prefix> {
    for (const character of this.alphabet.characters) {
      const next = this.machines.map((machine, index) =>
        read(machine, progress[index] ?? [], character, length),
      );
      if (!this.machines.some((machine, index) => isLost(machine, next[index] ?? []))) {
        const longer = text + character;
        const still = excluded.filter((value) => value.startsWith(longer));
        yield { text: longer, length: length + 1, progress: next, excluded: still };
      }
    }
  }

  private fits({ text, progress, excluded }: Prefix): boolean {
    const isMatch = (machine: Machine, states: Progress): boolean =>
      states === "matched" || statesAt(machine, states, "end").has(machine.end);
    return (
      !excluded.includes(text) &&
      this.machines.every((machine, index) => isMatch(machine, progress[index] ?? []) === machine.matches)
    );
  }
}

/**
 * Lookarounds and word boundaries are not followed. To let in too many strings and never too few, they count
 * as met in a pattern that has to match, and as failed in one that must not.
 */
function statesAt(machine: Machine, states: State[], at: "start" | "middle" | "end"): Set<State> {
  return closure([...states, machine.start], ({ asserts }) =>
    asserts?.kind === "start" || asserts?.kind === "end" ? asserts.kind === at : machine.matches,
  );
}

function machineOf(source: string, matches: boolean): Machine | undefined {
  const pattern = compilePattern(source);
  const automaton = pattern?.automaton();
  return pattern && automaton && { ...automaton, matches, unicode: pattern.expression.unicode };
}

function read(machine: Machine, before: Progress, character: string, position: number): Progress {
  let progress = before;
  for (const [offset, unit] of (machine.unicode ? [character] : character.split("")).entries()) {
    if (progress !== "matched") {
      const reached = statesAt(machine, progress, position + offset === 0 ? "start" : "middle");
      progress = reached.has(machine.end) ? "matched" : [...new Set(advance(reached, unit))];
    }
  }
  return progress;
}

/** Whether no longer text can give the result that is wanted. */
function isLost(machine: Machine, progress: Progress): boolean {
  if (progress === "matched") {
    return !machine.matches;
  }
  const canStart = (state: State): boolean => state.reads !== undefined || state === machine.end;
  return machine.matches && progress.length === 0 && ![...statesAt(machine, [], "end")].some(canStart);
}

function keyOf({ text, length, progress, excluded }: Prefix, min: number): string {
  const states = progress.map((each) => (each === "matched" ? each : each.map(({ id }) => id).sort()));
  return `${Math.min(length, min)} ${states.join(" ")} ${excluded.length > 0 ? text : ""}`;
}
