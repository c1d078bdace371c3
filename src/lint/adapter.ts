import type { LintError, Rule, RuleOnErrorInfo, RuleParams } from "markdownlint";
import type { Severity } from "../report/finding.js";
import type { Lines } from "../text/lines.js";
import type { LintRule, RuleReport } from "./rule.js";

/** One of our rules as markdownlint runs it. */
export function asMarkdownlintRule(
  rule: LintRule,
  reportsOf: (params: RuleParams) => Iterable<RuleReport>,
): Rule {
  return {
    names: [rule.id],
    tags: [rule.group, "openrpc-spec"],
    description: rule.description,
    parser: "none",
    function(params, onError) {
      for (const report of reportsOf(params)) {
        if (report.position.line > params.frontMatterLines.length) {
          onError(errorInfo(report, params));
        }
      }
    },
  };
}

/** markdownlint counts lines from the end of the front matter, and refuses a place that is past the text. */
function errorInfo(
  { position, message, edit }: RuleReport,
  { lines, frontMatterLines }: RuleParams,
): RuleOnErrorInfo {
  const lineNumber = Math.min(position.line - frontMatterLines.length, lines.length);
  const column = Math.min(position.column, lines[lineNumber - 1]?.length ?? 0);
  return {
    lineNumber,
    detail: message,
    range: column > 0 ? [column, 1] : undefined,
    fixInfo: edit && {
      lineNumber: edit.line - frontMatterLines.length,
      editColumn: edit.column,
      deleteCount: edit.length,
      insertText: edit.text,
    },
  };
}

/** What markdownlint would make of a fault, for `lint`, which runs our rules by itself. */
export function asLintError(rule: LintRule, report: RuleReport, severity: Severity, lines: Lines): LintError {
  const { position, message, edit } = report;
  const column = Math.min(position.column, lines.lineText(position.line).length);
  return {
    lineNumber: position.line,
    ruleNames: [rule.id],
    ruleDescription: rule.description,
    ruleInformation: "",
    errorDetail: message.replaceAll("\n", " "),
    errorContext: null,
    errorRange: column > 0 ? [column, 1] : null,
    fixInfo: edit
      ? { lineNumber: edit.line, editColumn: edit.column, deleteCount: edit.length, insertText: edit.text }
      : null,
    severity,
  };
}
