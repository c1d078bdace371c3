import { advance, closure, type State } from "../../json-schema/pattern/automaton.js";
import { compilePattern, matchesPattern } from "../../json-schema/pattern/pattern.js";

/** Every name is this one, so a link's method and a variable's default find what they name. */
export const plainText = "sample";

const alphabet = [..."a0A-_.", ...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))];

/** Between them, they fail nearly every pattern and every format. */
export const unlikelyTexts = ["not a match!", "0", "a", "A", "(\\{", "\n", ""];

export function textMatching(pattern: string): string | undefined {
  return [plainText, shortestMatch(pattern)].find((candidate) => matchesPattern(pattern, candidate));
}

/** Searches the pattern's automaton breadth first. It takes assertions to hold, so the caller checks the text. */
function shortestMatch(pattern: string): string {
  const automaton = compilePattern(pattern)?.automaton();
  const texts = new Map<State, string>(automaton ? [[automaton.start, ""]] : []);
  for (const [state, text] of texts) {
    const reached = closure([state], () => true);
    if (automaton && reached.has(automaton.end) && text !== "") {
      return text;
    }
    for (const character of alphabet) {
      for (const next of advance(reached, character).filter((candidate) => !texts.has(candidate))) {
        texts.set(next, text + character);
      }
    }
  }
  return plainText;
}
