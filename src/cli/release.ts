import { type Command, Option } from "commander";
import { examples } from "./output.js";

/** Each of these flags replaces the plugins of one step. */
const steps = [
  "verify-conditions",
  "verify-release",
  "generate-notes",
  "prepare",
  "publish",
  "success",
  "fail",
];

export function defineRelease(program: Command): void {
  const command = program
    .command("release")
    .description("release the specification in this folder, with semantic-release")
    .option("-d, --dry-run", "print the next version and its notes, and change nothing")
    .option("--ci", "release only in CI, and elsewhere make a dry run (the default)")
    .option("--no-ci", "release from this machine")
    .option("-b, --branches <names...>", "the branches to release from", addToList)
    .option("-r, --repository-url <url>", "the remote (default: repository in package.json, or origin)")
    .option("-t, --tag-format <format>", "the form of the tag (default: openrpcSpec.tagFormat)")
    .option("-p, --plugins <names...>", "semantic-release's plugins", addToList)
    .option("-e, --extends <names...>", "shared configurations of semantic-release", addToList)
    .option("--debug", "print what semantic-release does")
    .addOption(new Option("--analyze-commits <name>").hideHelp())
    .addHelpText("after", examples("release --dry-run --no-ci", "release --no-ci"))
    .action(release);
  for (const step of steps) {
    command.addOption(new Option(`--${step} <names...>`).argParser(addToList).hideHelp());
  }
}

/** As semantic-release reads a list: by spaces or commas, with "false" for an empty one. */
function addToList(value: string, earlier: string[] = []): string[] {
  return value === "false" ? earlier : [...earlier, ...value.split(",").map((name) => name.trim())];
}

async function release(flags: Record<string, unknown>): Promise<void> {
  if (flags.debug) {
    process.env.DEBUG = "semantic-release:*";
  }
  const { runRelease } = await import("../release/run.js");
  process.exitCode = (await runRelease(process.cwd(), flags)) ? 0 : 1;
}
