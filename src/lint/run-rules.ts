import { basename } from "node:path";
import type { Configuration, LintError } from "markdownlint";
import { byPosition, type Finding } from "../report/finding.js";
import { frontMatterOf } from "../spec/gfm/front-matter.js";
import { asLintError } from "./adapter.js";
import { readConfigComments } from "./config/comments.js";
import type { FileConfig } from "./config/config.js";
import { findSwitches, stateOf } from "./config/switches.js";
import type { LintFile } from "./file.js";
import type { LintRule } from "./rule.js";
import { rules } from "./rules.js";
import { findStyleErrors } from "./style/style.js";

export interface RunSettings extends Omit<FileConfig, "isIgnored"> {
  /** Whether the rules on keywords and terms apply. */
  isNormative: boolean;
}

/** A changelog is made of commit messages, whose style and wording nobody can mend. */
const changelogConfig: Configuration = { default: false, "link-file": true, "link-fragment": true };

/** What markdownlint takes for front matter, with the blank lines after it. It does not know YAML's `...`. */
const usualFrontMatter =
  /(?:^---[^\S\n]*$[\s\S]+?^---|^\+\+\+[^\S\n]*$[\s\S]+?^(?:\+\+\+|\.\.\.)|^\{[^\S\n]*$[\s\S]+?^\})\s*(?:\n|$)/my;
const dottedFrontMatter = /^---[\s\S]+?\n\.\.\.\s*(?:\n|$)/;

/** Runs markdownlint's rules and ours. Where two see the same fault, ours is kept. */
export async function runRules(file: LintFile, settings: RunSettings): Promise<LintError[]> {
  const { text } = file.spec.lines;
  const { isNormative, noInlineConfig } = settings;
  const comments = noInlineConfig ? undefined : await readConfigComments(file.spec);
  const config = {
    ...(basename(file.path) === "CHANGELOG.md" ? changelogConfig : settings.config),
    ...comments?.config,
  };
  const frontMatter =
    settings.frontMatter ?? (/\.\.\.\s*$/.test(frontMatterOf(text)) ? dottedFrontMatter : undefined);
  const skipped = countLinesOf(frontMatter ?? usualFrontMatter, text);
  const switches = noInlineConfig ? [] : findSwitches(file.spec.lines).filter(({ line }) => line > skipped);
  const applicable = rules.filter(({ group, scope }) => isNormative || !(group === "rfc2119" || scope));
  const ours = applicable.flatMap((rule) => {
    const { severity, isEverOn, isOnAt } = stateOf(rule, config, switches);
    return (isEverOn ? [...rule.check(file)] : [])
      .filter(({ position }) => position.line > skipped && isOnAt(position.line))
      .map((report) => asLintError(rule, report, severity, file.spec.lines));
  });
  const options = { config, frontMatter, noInlineConfig, configParsers: comments?.parsers };
  return withoutReplaced([...ours, ...(await findStyleErrors(file.spec, options, skipped, switches))]);
}

function countLinesOf(frontMatter: RegExp, text: string): number {
  const match = new RegExp(frontMatter).exec(text);
  return match?.index === 0 && match[0] !== "" ? match[0].replace(/\n$/, "").split("\n").length : 0;
}

function withoutReplaced(errors: LintError[]): LintError[] {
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
    return {
      ...file.spec.lines.place(name, position),
      severity: rule && staysWarning(rule, config) ? "warning" : error.severity,
      rule: error.ruleNames[0] ?? "",
      message: rule ? (error.errorDetail ?? rule.description) : styleMessage(error),
      ...(error.ruleInformation ? { link: error.ruleInformation } : {}),
    };
  });
  return findings.sort((left, right) => byPosition(left, right) || byRule(left, right));
}

/** A config that switches on a whole group does not turn the warnings that join it later into errors. */
function staysWarning({ id, group, severity }: LintRule, config: Configuration): boolean {
  const settings = new Map(Object.entries(config));
  const isRaised = settings.has(id) && settings.get(id) !== "warning";
  return severity === "warning" && !isRaised && !(id === "requirement-anchor" && settings.has(group));
}

function byRule(left: Finding, right: Finding): number {
  const [first, second] = [left.rule.toLowerCase(), right.rule.toLowerCase()];
  return Number(first > second) - Number(first < second);
}

function ourRule({ ruleNames }: LintError): LintRule | undefined {
  return rules.find(({ id }) => id === ruleNames[0]);
}

function styleMessage({ ruleNames, ruleDescription, errorDetail }: LintError): string {
  return `${ruleDescription} (${ruleNames[1]})${errorDetail ? `. ${errorDetail}` : ""}.`;
}
