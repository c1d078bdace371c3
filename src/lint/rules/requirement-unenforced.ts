import type { Gap } from "../../spec/model.js";
import type { LintRule } from "../rule.js";

const mark = '"*(Not machine-checkable.)*"';

export const requirementUnenforced: LintRule = {
  id: "requirement-unenforced",
  group: "requirements",
  severity: "warning",
  description:
    "Each sentence that constrains an object is compiled, named by a rule in `checks.json`, or marked as not machine-checkable.",
  check: ({ spec }) => spec.gaps.map((gap) => ({ position: gap.position, message: describe(gap) })),
};

function describe({ level, formerRule, nearestWording }: Gap): string {
  if (formerRule !== undefined) {
    return `Nothing enforces this sentence: the rule "${formerRule}" names another wording. If the rule still enforces all of it, give it this one in checks.json.`;
  }
  const fault =
    level === undefined
      ? "This reads like a constraint, but it does not compile, so nothing enforces it."
      : `This ${level} does not compile, and no rule names it, so nothing enforces it.`;
  const nearest = nearestWording();
  const advice = nearest
    ? `The nearest wording that compiles: "${nearest}"`
    : "Reword it, or name its rule in checks.json.";
  return `${fault} ${advice} If no program can check it, put ${mark} after it.`;
}
