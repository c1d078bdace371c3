import type { Command } from "commander";
import { countSeverity } from "../report/finding.js";
import { type FindingFormat, findingFormats } from "../report/format.js";
import { printable } from "../report/terminal.js";
import { examples, formatOption, printFindings, showProgress } from "./output.js";

interface LintFlags {
  fix?: boolean;
  format: FindingFormat;
}

export function defineLint(program: Command): void {
  program
    .command("lint")
    .description("check the keywords, style, links, tables and examples of Markdown files")
    .argument("[files...]", "files or folders (default: spec.md and the other Markdown files here)")
    .option("--fix", "mend half-capitalised keywords and Markdown style in place")
    .addOption(formatOption(findingFormats))
    .addHelpText("after", examples("lint", "lint spec.md --fix", "lint --format github"))
    .action(lintFiles);
}

async function lintFiles(files: string[], { fix, format }: LintFlags): Promise<void> {
  const { lint } = await import("../lint/lint.js");
  const findings = await lint(files, {
    fix,
    onFile: (file) => showProgress(`Linting ${file}`),
    onFixed: (file) => {
      showProgress("");
      process.stderr.write(`Fixed ${printable(file)}\n`);
    },
  }).finally(() => showProgress(""));
  printFindings(findings, format);
  process.exitCode = countSeverity(findings, "error") > 0 ? 1 : 0;
}
