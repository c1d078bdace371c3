import { basename } from "node:path";
import type { Configuration, LintError } from "markdownlint";
import { lint } from "markdownlint/sync";
import { byPosition, type Finding } from "../report/finding.js";
import { asMarkdownlintRule } from "./adapter.js";
import { parseJsonc } from "./config.js";
import type { LintFile } from "./file.js";
import type { LintRule } from "./rule.js";
import { rules } from "./rules.js";

export interface RunSettings {
  config: Configuration;
  /** Whether the rules on keywords apply. */
  isNormative: boolean;
}

/** A changelog is made of commit messages, whose style and wording nobody can mend. */
const changelogConfig: Configuration = { default: false, "link-file": true, "link-fragment": true };

/** Runs markdownlint's rules and ours in one pass. Where two see the same fault, ours is kept. */
export function runRules(file: LintFile, { config, isNormative }: RunSettings): LintError[] {
  const applicable = rules.filter(({ group }) => isNormative || group !== "rfc2119");
  const { text: errors = [] } = lint({
    strings: { text: file.spec.lines.text },
    config: basename(file.path) === "CHANGELOG.md" ? changelogConfig : config,
    configParsers: [parseJsonc],
    customRules: applicable.map((rule) => asMarkdownlintRule(rule, () => rule.check(file))),
  });
  const replaced = new Set(
    errors.flatMap((error) => (ourRule(error)?.replaces ?? []).map((id) => `${error.lineNumber} ${id}`)),
  );
  return errors.filter((error) => !replaced.has(`${error.lineNumber} ${error.ruleNames[0]}`));
}

export function toFindings(
  errors: LintError[],
  name: string,
  file: LintFile,
  config: Configuration,
): Finding[] {
  const findings = errors.map((error): Finding => {
    const rule = ourRule(error);
    const position = { line: error.lineNumber, column: error.errorRange?.[0] ?? 1 };
    const isWarningByDefault = rule?.severity === "warning" && !(rule.id in config || rule.group in config);
    return {
      ...file.spec.lines.place(name, position),
      severity: isWarningByDefault ? "warning" : error.severity,
      rule: error.ruleNames[0] ?? "",
      message: rule ? (error.errorDetail ?? rule.description) : styleMessage(error),
      ...(error.ruleInformation ? { link: error.ruleInformation } : {}),
    };
  });
  return findings.sort(byPosition);
}

function ourRule({ ruleNames }: LintError): LintRule | undefined {
  return rules.find(({ id }) => id === ruleNames[0]);
}

function styleMessage({ ruleNames, ruleDescription, errorDetail }: LintError): string {
  return `${ruleDescription} (${ruleNames[1]})${errorDetail ? `. ${errorDetail}` : ""}.`;
}
