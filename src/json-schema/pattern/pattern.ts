import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { type Automaton, buildAutomaton } from "./automaton.js";
import { countSteps } from "./cost.js";
import { runAutomaton } from "./run.js";

export interface Pattern {
  expression: RegExp;
  tree: AST.Pattern;
  /** Texts up to this length are known to be short work for the runtime's engine. */
  safeLength: number;
  /** Undefined when the pattern has a back-reference, or is too large. */
  automaton(): Automaton | undefined;
}

const mostNativeSteps = 2_000_000;
const mostRemembered = 5_000;
const remembered = new Map<string, Pattern | undefined>();

/** Undefined when the text is no ECMA-262 expression, with or without the Unicode flag. */
export function compilePattern(source: string): Pattern | undefined {
  if (!remembered.has(source)) {
    if (remembered.size >= mostRemembered) {
      remembered.clear();
    }
    remembered.set(source, compile(source, "u") ?? compile(source, ""));
  }
  return remembered.get(source);
}

function compile(source: string, flags: string): Pattern | undefined {
  try {
    const expression = new RegExp(source, flags);
    // Later editions add inline flags, which only some of the supported runtimes know.
    const parser = new RegExpParser({ ecmaVersion: 2024 });
    const tree = parser.parsePattern(source, 0, source.length, { unicode: expression.unicode });
    let built: { automaton: Automaton | undefined } | undefined;
    const automaton = (): Automaton | undefined => {
      built ??= { automaton: buildAutomaton(tree, flags) };
      return built.automaton;
    };
    return { expression, tree, automaton, safeLength: -1 };
  } catch {
    return undefined;
  }
}

/**
 * Whether the text matches, or undefined when the pattern does not compile or cannot be run in bounded time.
 * The runtime's engine backtracks and cannot be interrupted, so it gets only work that is sure to be short.
 */
export function matchesPattern(source: string, text: string): boolean | undefined {
  const pattern = compilePattern(source);
  if (!pattern) {
    return undefined;
  }
  try {
    if (text.length <= pattern.safeLength || countSteps(pattern.tree, text.length) <= mostNativeSteps) {
      pattern.safeLength = Math.max(pattern.safeLength, text.length);
      return pattern.expression.test(text);
    }
    const automaton = pattern.automaton();
    return automaton && runAutomaton(automaton, pattern.expression.unicode ? [...text] : text.split(""));
  } catch {
    // Groups nested by the thousand exhaust the stack.
    return undefined;
  }
}
