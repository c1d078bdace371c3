import type { Command } from "commander";
import type { DiffFlags } from "./diff-documents.js";
import { ruleSetting } from "./flag-values.js";
import { addInputOptions } from "./input.js";
import { examples, formatOption } from "./output.js";

export function defineDiff(program: Command): void {
  const command = program
    .command("diff")
    .description("say whether a change to an OpenRPC document breaks callers")
    .argument("[old]", "a file, <git revision>:<path>, a connection string, or - for standard input")
    .argument("[new]", "the same")
    .addOption(formatOption(["text", "json", "markdown"]))
    .option("--strict", "hold the second document to the first, as an implementation to a standard")
    .option("--allow-unknown", "do not fail on a change that cannot be judged")
    .option(
      "--rule <id=verdict>",
      "set a rule to breaking, unknown, safe or off (repeatable)",
      ruleSetting("breaking", "unknown", "safe", "off"),
    )
    .option("--summary", "show only what is breaking or unknown")
    .option("-s, --spec <document>", "another way to name the first document")
    .option("-t, --target <document>", "another way to name the second document");
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "diff old.json new.json",
        "diff origin/main:openrpc.json openrpc.json --format markdown",
        "diff v1.json v2.json --rule result-enum-value-added=safe",
        "diff --strict standard.json http://localhost:3030",
      ),
    )
    .action(async (_old: unknown, _new: unknown, flags: DiffFlags) => {
      const { diffDocuments } = await import("./diff-documents.js");
      await diffDocuments(command.args, flags);
    });
}
