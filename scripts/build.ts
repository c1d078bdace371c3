import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { refreshSchemaFolder } from "../src/generate/schema-folder.js";
import { packagePath } from "../src/package/package-path.js";
import { fieldVersions } from "../src/release/field-versions.js";
import { countSeverity } from "../src/report/finding.js";
import { messageOf } from "../src/report/job-error.js";
import { formatText } from "../src/report/text.js";
import { readSettings } from "../src/repository/settings.js";
import type { Spec } from "../src/spec/model.js";
import { readSpec } from "../src/spec/read.js";
import { toJson } from "../src/text/json-text.js";
import { UndoLog } from "./undo-log.js";

/**
 * Each step has its own process, because it imports files that the step before it wrote. For the same reason
 * its files cannot wait for the end, and are put back after a failure. The site swaps itself in.
 */
const steps = [
  { args: ["--import", "tsx", "scripts/bundle.ts"], outputs: ["dist", "src/generated"] },
  {
    args: ["--import", "tsx", "scripts/generate.ts"],
    outputs: ["conformance", "docs", "README.md", "CONTRIBUTING.md"],
  },
  { args: ["bin/openrpc-spec.js", "build", ...process.argv.slice(2)], outputs: [] },
];

async function refreshSchema(spec: Spec): Promise<void> {
  for (const path of await refreshSchemaFolder(".", spec, readSettings("."))) {
    console.log(`Refreshed ${path}`);
  }
  const path = "schema/since.json";
  const versions = fieldVersions(".", spec);
  if (versions && toJson(versions) !== readFileSync(path, "utf8")) {
    writeFileSync(path, toJson(versions));
    console.log(`Refreshed ${path}`);
  }
}

/** Gives the exit status. */
async function build(log: UndoLog): Promise<number> {
  const spec = readSpec(".");
  if (countSeverity(spec.problems, "error") > 0) {
    process.stderr.write(formatText(spec.problems));
    return 1;
  }
  await log.record(["schema"], () => refreshSchema(spec));
  for (const { args, outputs } of steps) {
    const { status } = await log.record(outputs, () =>
      spawnSync(process.execPath, args, { stdio: "inherit" }),
    );
    if (status !== 0) {
      return status ?? 2;
    }
  }
  return 0;
}

process.chdir(packagePath("."));
// Ctrl-C then ends only the running step, and counts as its failure.
process.on("SIGINT", () => undefined);
const log = new UndoLog();
process.exitCode = await build(log).catch((error) => {
  console.error(messageOf(error));
  return 2;
});
if (process.exitCode !== 0) {
  log.undo();
  console.error("The build failed, and every file is as it was.");
}
