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
    const unlisted: Unlisted = { count: 0, hasRepeats: false, isUnsifted: false };
    context.isOnlyCounting = false;
    for (const fault of rule.check(context)) {
      if (context.isOnlyCounting) {
        unlisted.isUnsifted = true;
        unlisted.count += fault.count ?? 1;
        if (unlisted.count >= findingLimits.counted) {
          break;
        }
        continue;
      }
      const pointer = pointerOf(fault.node);
      const key = `${fault.node.file.url}#${pointer} ${fault.at} ${fault.message}`;
      if (seen.has(key)) {
        unlisted.hasRepeats = true;
        continue;
      }
      seen.add(key);
      seenCharacters += key.length;
      if (last) {
        unlisted.count += 1;
      } else {
        const ruleFault = { rule, severity, pointer, fault };
        last = this.isFull() ? ruleFault : undefined;
        this.characters += pointer.length + fault.message.length;
        this.faults.push(ruleFault);
      }
      const hasSeenEnough = seen.size >= findingLimits.listed || seenCharacters > findingLimits.characters;
      context.isOnlyCounting = last !== undefined && hasSeenEnough;
    }
    if (last && unlisted.count > 0) {
      last.fault = { ...last.fault, message: `${last.fault.message} ${describeUnlisted(unlisted)}` };
    }
  }

  private isFull(): boolean {
    return this.faults.length >= findingLimits.listed || this.characters > findingLimits.characters;
  }
}

interface Unlisted {
  count: number;
  /** Whether the rule gave a fault twice, and whether some were counted without a look for that. */
  hasRepeats: boolean;
  isUnsifted: boolean;
}

function describeUnlisted({ count, hasRepeats, isUnsifted }: Unlisted): string {
  let amount = `${formatCount(count)} more`;
  if (count >= findingLimits.counted) {
    amount = `at least ${amount}`;
  } else if (hasRepeats && isUnsifted) {
    amount = `up to ${amount}`;
  }
  return `The document has too many findings, so ${amount} of this rule's ${count === 1 ? "is" : "are"} not listed.`;
}
