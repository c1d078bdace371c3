// A test file that uses `dist/` imports this one, which bundles if the source has changed since the last time.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isBundleStale } from "../../scripts/bundle/freshness.js";
import { packagePath } from "../../src/package/package-path.js";

const lock = packagePath("dist/.bundling");

// Test files run side by side: one bundles, and the others wait for it.
while (isBundleStale()) {
  const isOurTurn = mkdirSync(lock, { recursive: true }) !== undefined;
  if (!isOurTurn) {
    await setTimeout(200);
    continue;
  }
  try {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/bundle.ts"], { cwd: packagePath(".") });
  } finally {
    rmSync(lock, { recursive: true });
  }
  break;
}
