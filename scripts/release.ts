import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { addSeedTag, removeSeedTags } from "../src/release/first-release.js";
import { messageOf } from "../src/report/job-error.js";
import { lastRelease, requireFullClone } from "../src/repository/history.js";

/** Runs semantic-release's own command with this script's flags, and with tsx, which loads our plugin. */
function runSemanticRelease(): number {
  const command = createRequire(import.meta.url).resolve("semantic-release/bin/semantic-release.js");
  const args = ["--import", import.meta.resolve("tsx"), command, ...process.argv.slice(2)];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}

try {
  requireFullClone(".");
  removeSeedTags(".");
  if (lastRelease(".") === undefined) {
    addSeedTag(".");
  }
  process.exitCode = runSemanticRelease();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
} finally {
  removeSeedTags(".");
}
