import type { LintError, Rule, RuleOnErrorInfo, RuleParams } from "markdownlint";
import type { Severity } from "../report/finding.js";
import type { Lines } from "../text/lines.js";
import type { Fault, LintRule } from "./rule.js";

/** One of our rules as markdownlint runs it. */
export function asMarkdownlintRule(rule: LintRule, faultsOf: (params: RuleParams) => Iterable<Fault>): Rule {
  return {
    names: [rule.id],
    tags: [rule.group, "openrpc-spec"],
    description: rule.description,
    parser: "none",
    function(params, onError) {
      for (const fault of faultsOf(params)) {
        if (fault.position.line > params.frontMatterLines.length) {
          onError(errorInfo(fault, params));
        }
      }
    },
  };
}

/** markdownlint counts lines from the end of the front matter, and refuses a place that is past the text. */
function errorInfo(
  { position, message, edit }: Fault,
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

/** What markdownlint would make of a fault, for a run that does without it. */
export function asLintError(rule: LintRule, fault: Fault, severity: Severity, lines: Lines): LintError {
  const { position, message, edit } = fault;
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
