import { type Automaton, advance, closure, type State } from "./automaton.js";

const baseSteps = 500_000;
const stepsPerCharacter = 50;

/** Matches by following every path at once, so nothing is tried twice. Undefined when even that is long. */
export function runAutomaton(automaton: Automaton, characters: readonly string[]): boolean | undefined {
  let stepsLeft = baseSteps + stepsPerCharacter * characters.length;

  /** Whether there is a match that starts at `from` and ends at `to`. Where one is left out, anywhere. */
  function search({ start, end }: Automaton, { from, to }: { from?: number; to?: number }): boolean {
    let states = [start];
    for (let index = from ?? 0; index <= (to ?? characters.length) && stepsLeft > 0; index += 1) {
      const reached = closure(states, (state) => holds(state, index));
      stepsLeft -= reached.size;
      if (reached.has(end) && (to === undefined || to === index)) {
        return true;
      }
      states = advance(reached, characters[index] ?? "");
      if (from === undefined) {
        states.push(start);
      } else if (states.length === 0) {
        break;
      }
    }
    return false;
  }

  function holds({ asserts, inner }: State, index: number): boolean {
    if (inner && asserts && "negate" in asserts) {
      return search(inner, asserts.kind === "lookahead" ? { from: index } : { to: index }) !== asserts.negate;
    }
    if (asserts?.kind === "word") {
      return (isWord(characters[index - 1]) !== isWord(characters[index])) !== asserts.negate;
    }
    return index === (asserts?.kind === "start" ? 0 : characters.length);
  }

  const matched = search(automaton, {});
  return stepsLeft > 0 ? matched : undefined;
}

function isWord(character: string | undefined): boolean {
  return /\w/.test(character ?? "");
}
