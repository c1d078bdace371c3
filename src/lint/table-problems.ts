import type { LintFile } from "./file.js";
import type { LintRule, RuleReport } from "./rule.js";

/** The faults of one kind that the compiler met in the field tables. */
export function tableProblems({ spec }: LintFile, id: string): RuleReport[] {
  return spec.problems
    .filter(({ rule }) => rule === id)
    .map(({ line, column, message }) => ({ position: { line, column }, message }));
}

type Description = Pick<LintRule, "id" | "description" | "replaces"> & Partial<Pick<LintRule, "severity">>;

function parserRule(rule: Description): LintRule {
  return { group: "field-tables", severity: "error", ...rule, check: (file) => tableProblems(file, rule.id) };
}

const descriptions: Description[] = [
  { id: "table-brackets", description: "The brackets of a type are balanced." },
  {
    id: "table-unknown-type",
    description: "A type cell holds a type that the convention knows, and its links are alive.",
    replaces: ["MD051"],
  },
  { id: "table-repeated-field", description: "An object lists each field once." },
  {
    id: "table-required-in-name",
    description: "`**REQUIRED**` opens the description, and is not in the name cell.",
  },
  { id: "table-phrase", description: "The pattern, field or object in a fixed phrase is a real one." },
  {
    id: "table-stray-row",
    description: "No row is cut off from its table, which would drop its field from the schema.",
  },
  {
    id: "table-unread",
    severity: "warning",
    description: "Each column, cell and table that seems to define fields reaches the schema whole.",
  },
  {
    id: "constraint-misfit",
    severity: "warning",
    description: "Each constraint suits its field, and can be met together with the others.",
  },
];

/** The rules whose faults the compiler finds, since `build` needs them too. */
export const compilerRules: LintRule[] = descriptions.map(parserRule);
