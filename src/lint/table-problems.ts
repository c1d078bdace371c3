import type { LintFile } from "./file.js";
import type { Fault, LintRule } from "./rule.js";

/** The faults of one kind that the parser met in the field tables. */
export function tableProblems({ spec }: LintFile, id: string): Fault[] {
  return spec.problems
    .filter(({ rule }) => rule === id)
    .map(({ line, column, message }) => ({ position: { line, column }, message }));
}

/** A rule whose faults the parser finds, since `build` needs them too. */
export function parserRule(rule: Pick<LintRule, "id" | "description" | "replaces">): LintRule {
  return { ...rule, group: "field-tables", severity: "error", check: (file) => tableProblems(file, rule.id) };
}
