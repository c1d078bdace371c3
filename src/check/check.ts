import { loadDocument } from "../document/load.js";
import type { SourceOptions } from "../document/source.js";
import type { Content } from "../json/read/parse-file.js";
import type { Finding, Severity } from "../report/finding.js";
import { checkRuleSettings } from "../report/rule-settings.js";
import { Collector } from "./collector.js";
import { RuleContext } from "./context.js";
import { toFindings } from "./findings.js";
import type { Rule } from "./rule.js";
import { rules } from "./rules.js";

export type RuleLevel = "off" | "warn" | "error";

export interface CheckOptions extends SourceOptions {
  /** Levels that replace the rules' own, by rule id. */
  rules?: Readonly<Record<string, RuleLevel>>;
}

const severities = new Map<string, Severity | undefined>([
  ["off", undefined],
  ["warn", "warning"],
  ["error", "error"],
]);

/**
 * Checks an OpenRPC document, given as text, as the bytes of a file or as a parsed value. The document is
 * valid when no finding is an error. Rejects with a `JobError` when the input is past a limit.
 */
export async function check(document: Content, options: CheckOptions = {}): Promise<Finding[]> {
  const levels = options.rules ?? {};
  checkLevels(levels);
  const context = new RuleContext(await loadDocument({ ...options, content: document }));
  const collector = new Collector(context);
  // Errors come first, so that they are the ones that are listed if there are too many findings.
  for (const severity of ["error", "warning"] as const) {
    for (const rule of rules.filter((candidate) => severityOf(candidate, levels) === severity)) {
      collector.run(rule, severity);
    }
  }
  return toFindings(collector.faults, context.document.root.file);
}

export function checkLevels(levels: Readonly<Record<string, string>>): void {
  const ids = rules.map(({ id }) => id);
  checkRuleSettings(levels, ids, "level", [...severities.keys()]);
}

function severityOf(rule: Rule, levels: Readonly<Record<string, RuleLevel>>): Severity | undefined {
  const level = levels[rule.id];
  return level === undefined ? rule.severity : severities.get(level);
}
