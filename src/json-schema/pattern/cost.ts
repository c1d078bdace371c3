import type { AST } from "@eslint-community/regexpp";

/** An upper bound on the paths that a backtracking engine can try, on a text of this length. */
export function countPaths(pattern: AST.Pattern, length: number): number {
  let paths = 0;
  for (const { elements } of pattern.alternatives) {
    const [first] = elements;
    const starts = first?.type === "Assertion" && first.kind === "start" ? 1 : length + 1;
    paths += starts * ofSequence(elements, length);
  }
  return paths;
}

function ofSequence(elements: readonly AST.Element[], length: number): number {
  return elements.reduce((paths, element) => paths * ofElement(element, length), 1);
}

function ofElement(element: AST.Element, length: number): number {
  if ("alternatives" in element) {
    const alternatives: readonly { elements: AST.Element[] }[] = element.alternatives;
    return alternatives.reduce((paths, { elements }) => paths + ofSequence(elements, length), 0);
  }
  if (element.type !== "Quantifier") {
    return 1;
  }
  // Only the rounds up to `min` can match nothing, and those cost time even on a short text.
  const rounds = Math.min(element.max, element.min + length);
  const emptyRounds = "alternatives" in element.element ? Math.max(element.min, 1) : 1;
  return (rounds - element.min + 1) * emptyRounds * ofElement(element.element, length) ** rounds;
}
