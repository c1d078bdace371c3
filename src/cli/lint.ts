import type { Command } from "commander";
import { countSeverity } from "../report/finding.js";
import { type FindingFormat, findingFormats } from "../report/format.js";
import { printable } from "../report/terminal.js";
import { examples, formatOption, printFindings, showProgress } from "./output.js";

interface LintFlags {
  fix?: boolean;
  preset?: string;
  format: FindingFormat;
}

export function defineLint(program: Command): void {
  program
    .command("lint")
    .description("check the keywords, style, links, tables and examples of Markdown files")
    .argument(
      "[files...]",
      "files, folders or globs (default: the specification and the other Markdown files here)",
    )
    .option("--fix", "mend half-capitalised keywords and Markdown style in place")
    .option("--preset <name>", "rfc8174: for a text that uses the words of keywords freely in lower case")
    .addOption(formatOption(findingFormats))
    .addHelpText(
      "after",
      examples("lint", "lint spec.md --fix", 'lint "docs/**/*.md"', "lint --format github"),
    )
    .action(lintFiles);
}

async function lintFiles(files: string[], { fix, preset, format }: LintFlags): Promise<void> {
  const { lint } = await import("../lint/lint.js");
  const findings = await lint(files, {
    fix,
    preset,
    onWarning: (message) => process.stderr.write(`warning: ${printable(message)}\n`),
    onFile: (file) => showProgress(`Linting ${file}`),
    onFixed: (file) => {
      showProgress("");
      process.stderr.write(`Fixed ${printable(file)}\n`);
    },
  }).finally(() => showProgress(""));
  const { rules } = await import("../lint/rules.js");
  // A finding of markdownlint opens with its rule's description.
  const describeRule = (id: string): string | undefined =>
    rules.find((rule) => rule.id === id)?.description ??
    findings.find(({ rule }) => rule === id)?.message.replace(/ \([a-z0-9/-]+\)\..*/s, ".");
  printFindings(findings, format, describeRule);
  process.exitCode = countSeverity(findings, "error") > 0 ? 1 : 0;
}
