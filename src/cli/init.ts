import type { Command } from "commander";
import type { InitOptions } from "../init/init.js";
import { printable } from "../report/terminal.js";
import { examples, print } from "./output.js";

export function defineInit(program: Command): void {
  program
    .command("init")
    .description("make a folder a specification's repository, overwriting nothing")
    .argument("[dir]", "an empty or existing folder", ".")
    .option("--text <path>", "where the text is, from that folder (default: spec.md)")
    .addHelpText("after", examples("init", "init my-spec", "init --text docs/format.md"))
    .action(runInit);
}

async function runInit(dir: string, flags: InitOptions): Promise<void> {
  const { initRepository } = await import("../init/init.js");
  const { steps, notices } = initRepository(dir, flags);
  print(`${steps.map(printable).join("\n")}\n`);
  for (const notice of notices) {
    process.stderr.write(`warning: ${printable(notice)}\n`);
  }
  const place = dir === "." ? "" : `, in ${printable(dir)}`;
  print(`\nNext${place}: npm install, then npm run preview. To release, commit everything and push it.\n`);
}
