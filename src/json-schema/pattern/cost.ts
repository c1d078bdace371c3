import type { AST } from "@eslint-community/regexpp";

/**
 * A looser bound than `countSteps`, from the text alone, which spares most patterns the parser. A character
 * that only looks like a quantifier or a bar, as in `[*|]`, can only raise it.
 */
export function roughSteps(source: string, length: number): number {
  if (/\\[1-9k]/.test(source)) {
    return Number.POSITIVE_INFINITY;
  }
  let choices = 2 ** (source.split("|").length - 1);
  let groupRounds = 1;
  let size = source.length;
  for (const [text, close, least, range, most] of source.matchAll(/(\))?(?:[*+?]|\{(\d+)(,(\d*))?\})/g)) {
    const min = Number(least ?? 0);
    const isUnbounded = /[*+]$/.test(text) || most === "";
    const max = isUnbounded ? Number.POSITIVE_INFINITY : Number((range ? most : least) ?? 1);
    choices *= Math.max(Math.min(max - min, length), 0) + 1;
    groupRounds *= close ? Math.max(max, 1) : 1;
    size += min;
  }
  const starts = source.startsWith("^") && !source.includes("|") ? 1 : length + 1;
  return starts * Math.max(choices, 2) ** groupRounds * size * groupRounds;
}

/** An upper bound on the steps that a backtracking engine can take, on a text of this length. */
export function countSteps(pattern: AST.Pattern, length: number): number {
  let steps = 0;
  for (const { elements } of pattern.alternatives) {
    const [first] = elements;
    let paths = first?.type === "Assertion" && first.kind === "start" ? 1 : length + 1;
    // Each element is tried once for each path through those before it.
    for (const element of elements) {
      steps += paths * stepsOfElement(element, length);
      paths *= ofElement(element, length);
    }
  }
  return steps;
}

function stepsOfElement(element: AST.Element, length: number): number {
  const isRepeat = element.type === "Quantifier";
  const inner = isRepeat ? element.element : element;
  if ("alternatives" in inner || inner.type === "Backreference") {
    return ofElement(element, length) * (length + 1);
  }
  return isRepeat ? Math.min(element.max, length) + 1 : 1;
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
