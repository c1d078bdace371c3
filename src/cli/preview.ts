import type { Command } from "commander";
import type { Finding } from "../report/finding.js";
import { formatText } from "../report/text.js";
import { wholeNumber } from "./flag-values.js";
import { examples, usesColour } from "./output.js";

interface PreviewFlags {
  port: number;
  schema: boolean;
}

export function definePreview(program: Command): void {
  program
    .command("preview")
    .description("serve the site on this machine, and reload it on each save")
    .argument("[dir]", "the folder that holds spec.md", ".")
    .option("-p, --port <n>", "the port; 0 takes any free one", wholeNumber(0, 65535), 4000)
    .option("--no-schema", "serve the pages alone, for any Markdown specification")
    .addHelpText("after", examples("preview", "preview my-spec --port 8080"))
    .action(runPreview);
}

async function runPreview(dir: string, flags: PreviewFlags): Promise<void> {
  const { startPreview } = await import("../site/preview/server.js");
  const { url } = await startPreview({ dir, ...flags, onRebuild: report });
  process.stdout.write(`The draft is at ${url}draft/ and reloads on each save. Press Ctrl+C to stop.\n`);
}

function report(result: Finding[] | Error): void {
  if (result instanceof Error) {
    process.stderr.write(`${result.message}\n`);
  } else if (result.length > 0) {
    process.stderr.write(formatText(result, { colour: usesColour("stderr") }));
  }
}
