import { pointerOf } from "../document/node.js";
import { limits } from "../json/limits.js";
import type { Severity } from "../report/finding.js";
import type { Fault, Rule } from "./rule.js";

export interface RuleFault {
  rule: Rule;
  severity: Severity;
  fault: Fault;
  pointer: string;
}

const tooMany = "The document has too many findings, so the rest of this rule's are not listed.";

/** Gathers the faults that the rules give, each once, up to the limit on findings. */
export class Collector {
  readonly faults: RuleFault[] = [];
  private characters = 0;

  add(rule: Rule, severity: Severity, faults: Iterable<Fault>): void {
    // A shared component can show the same fault from each method that uses it.
    const seen = new Set<string>();
    for (const fault of faults) {
      const pointer = pointerOf(fault.node);
      const key = `${fault.node.file.url}#${pointer} ${fault.at} ${fault.message}`;
      if (seen.has(key)) {
        continue;
      }
      if (this.faults.length >= limits.findings || this.characters > limits.findingCharacters) {
        this.faults.push({
          rule,
          severity,
          pointer,
          fault: { ...fault, message: `${fault.message} ${tooMany}` },
        });
        return;
      }
      seen.add(key);
      this.characters += pointer.length + fault.message.length;
      this.faults.push({ rule, severity, pointer, fault });
    }
  }
}
