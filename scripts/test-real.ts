import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { packagePath } from "../src/package/package-path.js";

const [folder, ...vitestArguments] = process.argv.slice(2);
if (folder === undefined || !existsSync(folder)) {
  console.error("Usage: npm run test:real -- <folder>. docs/testing.md says what it holds.");
  process.exit(2);
}
const { status } = spawnSync(
  process.execPath,
  [packagePath("node_modules/vitest/vitest.mjs"), "run", ...vitestArguments],
  {
    stdio: "inherit",
    env: { ...process.env, REAL_FILES: resolve(folder) },
  },
);
process.exitCode = status ?? 2;
