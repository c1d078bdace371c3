import type { Command } from "commander";
import { printable } from "../report/terminal.js";
import { formatText } from "../report/text.js";
import { examples, print, showProgress, usesColour } from "./output.js";

interface BuildFlags {
  out?: string;
  schema: boolean;
}

export function defineBuild(program: Command): void {
  program
    .command("build")
    .description("build the site of a spec.md and of its released versions")
    .argument("[dir]", "the folder that holds spec.md", ".")
    .option("-o, --out <dir>", "where to put the site (default: build, in that folder)")
    .option("--no-schema", "build the pages alone, for any Markdown specification")
    .addHelpText("after", examples("build", "build my-spec --out public --no-schema"))
    .action(runBuild);
}

async function runBuild(dir: string, flags: BuildFlags): Promise<void> {
  const { buildSite } = await import("../site/build.js");
  const onProgress = (path: string): void => showProgress(`Building ${path}`);
  const result = await buildSite({ dir, ...flags, onProgress }).finally(() => showProgress(""));
  for (const notice of result.notices) {
    print(`warning: ${printable(notice)}\n`, "stderr");
  }
  if (result.findings.length > 0) {
    const colour = usesColour("stderr");
    print(formatText(result.findings, { colour }), "stderr");
  }
  if (result.written) {
    const { describeEnforcement } = await import("../spec/enforcement.js");
    const counts = result.enforcement ? `${describeEnforcement(result.enforcement)}\n` : "";
    print(`Built ${[...result.versions, "draft"].join(", ")} in ${printable(result.out)}\n${counts}`);
  } else {
    print("Nothing was written.\n", "stderr");
    process.exitCode = 1;
  }
}
