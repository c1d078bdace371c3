import { pointerOf } from "../document/node.js";
import type { Severity } from "../report/finding.js";
import { formatCount } from "../text/amounts.js";
import type { RuleContext } from "./context.js";
import type { Fault, Rule } from "./rule.js";

export const findingLimits = {
  /** The findings that are listed for one document, and the length of their pointers and messages. */
  listed: 100_000,
  characters: 20_000_000,
  /** The findings of one rule that are counted. Shared components can give more than there are values. */
  counted: 3_000_000,
} as const;

export interface RuleFault {
  rule: Rule;
  severity: Severity;
  fault: Fault;
  pointer: string;
}

/** Gathers the faults that the rules give, each once. Past the limit, it keeps one of each rule and counts. */
export class Collector {
  readonly faults: RuleFault[] = [];
  private characters = 0;

  constructor(private readonly context: RuleContext) {}

  run(rule: Rule, severity: Severity): void {
    const { context } = this;
    // A shared component can show the same fault from each method that uses it.
    const seen = new Set<string>();
    let seenCharacters = 0;
    let last: RuleFault | undefined;
    let hasRepeats = false;
    // Those after the last listed one that are known to be no repeats.
    let sifted = 0;
    context.unlisted = undefined;
    for (const fault of rule.check(context)) {
      if (context.unlisted !== undefined) {
        context.unlisted += 1;
        if (context.unlisted >= findingLimits.counted) {
          break;
        }
        continue;
      }
      const pointer = pointerOf(fault.node);
      const key = `${fault.node.file.url}#${pointer} ${fault.at} ${fault.message}`;
      if (seen.has(key)) {
        hasRepeats = true;
        continue;
      }
      seen.add(key);
      seenCharacters += key.length;
      if (last) {
        sifted += 1;
      } else {
        const ruleFault = { rule, severity, pointer, fault };
        last = this.isFull() ? ruleFault : undefined;
        this.characters += pointer.length + fault.message.length;
        this.faults.push(ruleFault);
      }
      if (last && (seen.size >= findingLimits.listed || seenCharacters > findingLimits.characters)) {
        context.unlisted = sifted;
      }
    }
    const count = context.unlisted ?? sifted;
    if (last && count > 0) {
      const note = describeUnlisted(count, hasRepeats && count > sifted);
      last.fault = { ...last.fault, message: `${last.fault.message} ${note}` };
    }
  }

  private isFull(): boolean {
    return this.faults.length >= findingLimits.listed || this.characters > findingLimits.characters;
  }
}

function describeUnlisted(count: number, canHoldRepeats: boolean): string {
  let amount = `${formatCount(count)} more`;
  if (count >= findingLimits.counted) {
    amount = `at least ${amount}`;
  } else if (canHoldRepeats) {
    amount = `up to ${amount}`;
  }
  return `The document has too many findings, so ${amount} of this rule's ${count === 1 ? "is" : "are"} not listed.`;
}
