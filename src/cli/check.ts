import type { Command } from "commander";
import { findingFormats } from "../report/format.js";
import type { CheckFlags } from "./check-documents.js";
import { ruleSetting, wholeNumber } from "./flag-values.js";
import { addInputOptions } from "./input.js";
import { collect, examples, formatOption } from "./output.js";

export function defineCheck(program: Command): void {
  const command = program
    .command("check")
    .description("validate OpenRPC documents")
    .argument(
      "[documents...]",
      "JSON or YAML files, <revision>:<path>, connection strings, or - for standard input (default: openrpc.json)",
    )
    .addOption(formatOption(findingFormats))
    .option(
      "--rule <id=level>",
      "set a rule to off, warn or error (repeatable)",
      ruleSetting("off", "warn", "error"),
    )
    .option("--max-warnings <n>", "fail when there are more warnings than this", wholeNumber(0))
    .option("-t, --target <document>", "another way to name a document", collect);
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "check",
        "check api/*.json --schemas api/schemas --format github",
        "check http://localhost:3030",
        "check openrpc.yaml --rule document-notation=off --max-warnings 0",
      ),
    )
    .action(async (documents: string[], flags: CheckFlags) => {
      const { checkDocuments } = await import("./check-documents.js");
      await checkDocuments([...documents, ...(flags.target ?? [])], flags);
    });
}
