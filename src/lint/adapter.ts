import type { Rule, RuleOnErrorInfo, RuleParams } from "markdownlint";
import type { Fault, LintRule } from "./rule.js";

/**
 * One of our rules as markdownlint runs it. Both runners go through this, so that configs and comments switch
 * a rule on and off in the same way.
 */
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
