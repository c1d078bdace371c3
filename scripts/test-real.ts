import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const [folder, ...vitestArguments] = process.argv.slice(2);
if (folder === undefined || !existsSync(join(folder, "corpus"))) {
  console.error("Usage: npm run test:real -- <folder that holds corpus/, specs/ and anchors.txt>");
  process.exit(2);
}
const { status } = spawnSync("npx", ["vitest", "run", ...vitestArguments], {
  stdio: "inherit",
  env: { ...process.env, REAL_FILES: resolve(folder) },
});
process.exitCode = status ?? 2;
