/*
 * Whether one of our rules is on at a line. markdownlint would tell us, but takes longer to load than our rules take
 * to run. A test holds this file to the same answers.
 */
import type { Configuration } from "markdownlint";
import type { Severity } from "../../report/finding.js";
import { lastAtMost } from "../../text/last-at-most.js";
import type { Lines } from "../../text/lines.js";
import type { LintRule } from "../rule.js";

/** A comment such as `<!-- markdownlint-disable rfc2119 -->`. */
export interface Switch {
  action: string;
  /** In lower case. With none, the comment is for every rule. */
  names: string[];
  line: number;
}

export interface RuleState {
  severity: Severity;
  isEverOn: boolean;
  isOnAt(line: number): boolean;
}

const switchComment =
  /<!--[^\S\n]*markdownlint-(capture|restore|(?:en|dis)able(?:-file)?|disable(?:-next)?-line)(?=\s|-->)([^\n]{0,2000}?)-->/gi;

export function findSwitches(lines: Lines): Switch[] {
  return Array.from(lines.text.matchAll(switchComment), ({ 1: action = "", 2: names = "", index }) => ({
    action: action.toLowerCase(),
    names: names.toLowerCase().split(/\s+/).filter(Boolean),
    line: lines.positionAt(index).line,
  }));
}

export function stateOf({ id, group }: LintRule, config: Configuration, switches: Switch[]): RuleState {
  const isOurs = (name: string): boolean => name === id || name === group || name === "openrpc-spec";
  const { isOn: isConfigured, severity } = readSetting(config, isOurs);
  const relevant = switches.filter(
    ({ action, names }) => !action.includes("able") || names.length === 0 || names.some(isOurs),
  );
  const forFile = relevant.findLast(({ action }) => action.endsWith("-file"));
  let isOn = forFile ? forFile.action === "enable-file" : isConfigured;
  let captured = isConfigured;
  const changes = [{ line: 0, isOn }];
  const offLines = new Set<number>();
  for (const { action, line } of relevant) {
    if (action === "capture") {
      captured = isOn;
    } else if (action.endsWith("-line")) {
      offLines.add(action === "disable-line" ? line : line + 1);
    } else if (!action.endsWith("-file")) {
      isOn = action === "restore" ? captured : action === "enable";
      changes.push({ line, isOn });
    }
  }
  return {
    severity,
    isEverOn: changes.some((change) => change.isOn),
    isOnAt: (line) =>
      !offLines.has(line) && !!changes[lastAtMost(changes, line, (change) => change.line)]?.isOn,
  };
}

/** The last entry that names the rule counts, or else `default`. */
function readSetting(
  config: Configuration,
  isOurs: (name: string) => boolean,
): { isOn: boolean; severity: Severity } {
  const entries = Object.entries(config);
  const [, setting = true] =
    entries.findLast(([name]) => isOurs(name.toLowerCase())) ??
    entries.find(([name]) => name.toLowerCase() === "default") ??
    [];
  const { enabled = true, severity }: { enabled?: unknown; severity?: unknown } =
    typeof setting === "object" && setting !== null ? setting : { enabled: setting, severity: setting };
  return { isOn: Boolean(enabled), severity: severity === "warning" ? "warning" : "error" };
}
