import { dirname } from "node:path";
import type { Rule, RuleParams } from "markdownlint";
import { readChecks } from "../spec/checks.js";
import { parseSpec } from "../spec/parse.js";
import { asMarkdownlintRule } from "./adapter.js";
import { type LintFile, ParsedFiles } from "./file.js";
import { isSpecification } from "./project.js";
import { rules } from "./rules.js";

/** markdownlint hands every rule the same array of lines, so the rules can share one parse. */
const files = new WeakMap<RuleParams["lines"], LintFile>();

function fileOf({ name, lines, frontMatterLines }: RuleParams): LintFile {
  let file = files.get(lines);
  if (!file) {
    const text = "\n".repeat(frontMatterLines.length) + lines.join("\n");
    file = new ParsedFiles(process.cwd()).openAs(parseSpec(text, name, readChecks(dirname(name))));
    files.set(lines, file);
  }
  return file;
}

/** Our rules, for `markdownlint-cli --rules`, markdownlint-cli2 and editors. */
const customRules: Rule[] = rules.map((rule) =>
  asMarkdownlintRule(rule, (params) => {
    const file = fileOf(params);
    return rule.scope && !isSpecification(file.path) ? [] : rule.check(file);
  }),
);

// markdownlint-cli loads rules with `require`, which gives the export that has this name.
export { customRules as default, customRules as "module.exports" };
