import type { Command } from "commander";
import type { ChangesFormat } from "../changes/report.js";
import { printable } from "../report/terminal.js";
import { formatText } from "../report/text.js";
import { examples, formatOption, print, usesColour } from "./output.js";

export function defineChanges(program: Command): void {
  program
    .command("changes")
    .description("list what changed between two texts of a specification, and the release that it needs")
    .argument("[old]", "a Markdown file or a git revision (default: the last release)")
    .argument("[new]", "a Markdown file or a git revision (default: the text in the working tree)")
    .addOption(formatOption(["text", "json", "markdown"]))
    .addHelpText(
      "after",
      examples("changes", "changes 1.4.0 main --format markdown", "changes old.md new.md"),
    )
    .action(runChanges);
}

async function runChanges(
  oldName: string | undefined,
  newName: string | undefined,
  { format }: { format: ChangesFormat },
): Promise<void> {
  const [{ compareSpecs }, { formatChanges }, { readLastRelease, readSource }, { readSettings }] =
    await Promise.all([
      import("../changes/changes.js"),
      import("../changes/report.js"),
      import("../changes/sources.js"),
      import("../repository/settings.js"),
    ]);
  for (const warning of newName === undefined ? readSettings(".").warnings : []) {
    process.stderr.write(`warning: ${printable(warning)}\n`);
  }
  const old = oldName === undefined ? readLastRelease() : readSource(oldName);
  const current = readSource(newName ?? ".");
  const faults = [...old.problems, ...current.problems].filter(({ severity }) => severity === "error");
  if (faults.length > 0) {
    // A published text cannot be mended, so the rest of it is compared all the same.
    const warnings = faults.map((fault) => ({ ...fault, severity: "warning" as const }));
    process.stderr.write(formatText(warnings, { colour: usesColour("stderr") }));
  }
  print(formatChanges(compareSpecs(old, current), format, usesColour()));
}
