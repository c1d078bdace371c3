import type { Command } from "commander";
import { findingFormats } from "../report/format.js";
import { ruleSetting, wholeNumber } from "./flag-values.js";
import { addInputOptions } from "./input.js";
import { collect, examples, formatOption } from "./output.js";
import type { VerifyFlags } from "./verify-calls.js";

export function defineVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("judge recorded or live calls against an OpenRPC document")
    .argument("[document]", "as for check; with --service, by default the service's own")
    .argument(
      "[recordings...]",
      ".io, JSON Lines or HAR files, folders of them, or - (default: standard input)",
    )
    .option("--service <connection-string>", "test a running service, calling none of the document's methods")
    .option(
      "--call <pattern>",
      "send the examples of the methods that match; * is any text (repeatable)",
      collect,
    )
    .option("--record <file>", "save the traffic with the service, as .io or JSON Lines")
    .option("--max-bytes <n>", "how large a reply of the service can be (default: 64 MiB)", wholeNumber(1))
    .addOption(formatOption(findingFormats))
    .option(
      "--rule <id=level>",
      "set a rule to off, warn or error (repeatable)",
      ruleSetting("off", "warn", "error"),
    )
    .option("--max-warnings <n>", "fail when there are more warnings than this", wholeNumber(0));
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "verify openrpc.json tests/ session.har",
        "verify --service http://localhost:3030",
        "verify openrpc.json --service ws://localhost:8546 --call 'get*' --record calls.jsonl",
      ),
    )
    .action(async (document: string | undefined, recordings: string[], flags: VerifyFlags) => {
      const { verifyCalls } = await import("./verify-calls.js");
      await verifyCalls(document, recordings, flags);
    });
}
