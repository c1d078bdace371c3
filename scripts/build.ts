import { spawnSync } from "node:child_process";
import { refreshSchemaFolder } from "../src/generate/schema-folder.js";
import { packagePath } from "../src/package/package-path.js";
import { countSeverity } from "../src/report/finding.js";
import { messageOf } from "../src/report/job-error.js";
import { formatText } from "../src/report/text.js";
import { readSettings } from "../src/repository/settings.js";
import { readSpec } from "../src/spec/read.js";

/** Each step has its own process, because it imports files that the step before it wrote. */
function runStep(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) {
    process.exit(status ?? 2);
  }
}

async function refreshSchema(): Promise<void> {
  const spec = readSpec(".");
  if (countSeverity(spec.problems, "error") > 0) {
    process.stderr.write(`${formatText(spec.problems)}Nothing was written.\n`);
    process.exit(1);
  }
  for (const path of await refreshSchemaFolder(".", spec, readSettings("."))) {
    console.log(`Refreshed ${path}`);
  }
}

process.chdir(packagePath("."));
await refreshSchema().catch((error) => {
  console.error(messageOf(error));
  process.exit(2);
});
runStep("--import", "tsx", "scripts/bundle.ts");
runStep("--import", "tsx", "scripts/generate.ts");
runStep("bin/openrpc-spec.js", "build", ...process.argv.slice(2));
