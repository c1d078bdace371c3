import type { AST } from "@eslint-community/regexpp";

/** A state reads a character, or tests an assertion, or does neither; then it goes on to all of `next`. */
export interface State {
  id: number;
  reads?: RegExp;
  asserts?: AST.Assertion;
  /** What a lookahead or lookbehind looks for. */
  inner?: Automaton;
  next: State[];
}

export interface Automaton {
  start: State;
  end: State;
}

const mostParts = 20_000;

class Unsupported extends Error {}

/** Thompson's construction. Undefined when the pattern has a back-reference, or is too large. */
export function buildAutomaton(pattern: AST.Pattern, flags: string): Automaton | undefined {
  const readers = new Map<AST.Element, RegExp>();
  let parts = 0;

  function add(state: Omit<State, "id">): State {
    parts += 1;
    if (parts > mostParts) {
      throw new Unsupported();
    }
    return { id: parts, ...state };
  }

  function whole(alternatives: readonly AST.Alternative[]): Automaton {
    const end = add({ next: [] });
    return { start: choice(alternatives, end), end };
  }

  function choice(alternatives: readonly AST.Alternative[], next: State): State {
    const sequence = ({ elements }: AST.Alternative): State =>
      elements.reduceRight((rest, element) => single(element, rest), next);
    return add({ next: alternatives.map(sequence) });
  }

  function single(element: AST.Element, next: State): State {
    switch (element.type) {
      case "Backreference":
        throw new Unsupported();
      case "Group":
      case "CapturingGroup":
        return choice(element.alternatives, next);
      case "Quantifier":
        return repeat(element, next);
      case "Assertion": {
        const inner = "alternatives" in element ? whole(element.alternatives) : undefined;
        return add({ asserts: element, inner, next: [next] });
      }
      default: {
        const reads = readers.get(element) ?? readerOf(element, flags);
        readers.set(element, reads);
        return add({ reads, next: [next] });
      }
    }
  }

  function repeat({ element, min, max }: AST.Quantifier, next: State): State {
    let start = next;
    if (max === Number.POSITIVE_INFINITY) {
      start = add({ next: [next] });
      start.next.push(single(element, start));
    } else {
      for (let round = min; round < max; round += 1) {
        start = add({ next: [next, single(element, start)] });
      }
    }
    for (let round = 0; round < min; round += 1) {
      start = single(element, start);
    }
    return start;
  }

  try {
    return whole(pattern.alternatives);
  } catch (error) {
    if (error instanceof Unsupported || error instanceof RangeError) {
      return undefined;
    }
    throw error;
  }
}

/** The runtime's own engine says what one character matches. */
export function readerOf(element: AST.Element, flags: string): RegExp {
  if (element.type !== "Character") {
    return new RegExp(element.raw, flags);
  }
  const code = element.value.toString(16).padStart(4, "0");
  return new RegExp(flags.includes("u") ? `\\u{${code}}` : `\\u${code}`, flags);
}

/** All the states that these lead to before another character is read. */
export function closure(states: readonly State[], holds: (state: State) => boolean): Set<State> {
  const reached = new Set(states);
  for (const state of reached) {
    if (!state.reads && (!state.asserts || holds(state))) {
      for (const next of state.next) {
        reached.add(next);
      }
    }
  }
  return reached;
}

/** The states that follow when a character is read. */
export function advance(states: Iterable<State>, character: string): State[] {
  const following: State[] = [];
  for (const state of states) {
    if (state.reads?.test(character)) {
      following.push(...state.next);
    }
  }
  return following;
}
