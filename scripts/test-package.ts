import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../src/package/package-path.js";

// The npm that started this script. The one on the PATH is a dependency's, from `node_modules/.bin`.
const npm = process.env.npm_execpath;
if (npm === undefined) {
  console.error("Usage: npm run test:package");
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), "openrpc-spec-tarball-"));
const cwd = packagePath(".");
try {
  execFileSync(process.execPath, [npm, "pack", "--silent", "--pack-destination", folder], { cwd });
  const env = { ...process.env, TARBALL: join(folder, readdirSync(folder)[0] ?? "") };
  const vitest = [packagePath("node_modules/vitest/vitest.mjs"), "run", "--reporter=verbose"];
  const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], {
    cwd,
    env,
    stdio: "inherit",
  });
  process.exitCode = status ?? 2;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
