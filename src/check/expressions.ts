import { childOf, membersOf, type Node, type Part } from "../document/node.js";
import type { RuleContext } from "./context.js";

export interface Expression {
  text: string;
  /** Where it starts in the template. */
  offset: number;
  root: string;
  /** A number for an `[index]` step. */
  steps: (string | number)[];
}

export interface Template {
  expressions: Expression[];
  /** The first stretch that opens with `${` and does not follow the grammar. */
  malformed: string | undefined;
}

export function parseTemplate(text: string): Template {
  const template: Template = { expressions: [], malformed: undefined };
  // No key holds `$`, so each candidate ends at the next one at the latest.
  for (const { 0: candidate, index } of text.matchAll(/\$\{[^$}]*\}?/g)) {
    const expression = candidate.endsWith("}") ? parseExpression(candidate, index) : undefined;
    if (expression) {
      template.expressions.push(expression);
    } else {
      template.malformed ??= candidate;
    }
  }
  return template;
}

function parseExpression(text: string, offset: number): Expression | undefined {
  const [root, ...steps] = `.${text.slice(2, -1)}`.split(/(?=[.[])/).map(parseStep);
  const isWellFormed = root !== undefined && steps.every((step) => step !== undefined);
  return isWellFormed ? { text, offset, root: String(root), steps } : undefined;
}

function parseStep(step: string): string | number | undefined {
  if (/^\[(0|[1-9]\d*)\]$/.test(step)) {
    return Number(step.slice(1, -1));
  }
  const isKey = step.length > 1 && step.startsWith(".") && !/[^!-\uffff]|[\]{]/.test(step);
  return isKey ? step.slice(1) : undefined;
}

/** The values of a link's `params` that can hold expressions. */
export function templatesOf(link: Part): Node<string>[] {
  return membersOf(childOf(link, "params")).filter(
    (node): node is Node<string> => typeof node.value === "string",
  );
}

export function* linkTemplates(context: RuleContext): Iterable<Node<string>> {
  for (const link of context.partsOf("LinkObject")) {
    yield* templatesOf(link);
  }
}
