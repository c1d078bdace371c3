import { execFileSync } from "node:child_process";
import { rmSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { packagePath } from "../../src/package/package-path.js";
import { bundleBrowser } from "./browser.js";
import { recordBytecode } from "./bytecode.js";
import { bundleCommands } from "./commands.js";
import { bundleStamp } from "./freshness.js";
import { bundleLibrary } from "./library.js";
import { writeLicences } from "./licences.js";
import { writeShapeValidators } from "./shape-validators.js";

/** Makes `dist/`, which is what the command and the package's exports run. */
export async function bundle({ types }: { types: boolean }): Promise<void> {
  for (const path of [bundleStamp, "dist/cli", "dist/lib"]) {
    rmSync(packagePath(path), { recursive: true, force: true });
  }
  writeShapeValidators();
  const started = new Date(Date.now() + 1);
  const [commands] = await Promise.all([bundleCommands(), bundleLibrary(), bundleBrowser()]);
  writeLicences(commands);
  await recordBytecode();
  if (types) {
    emitDeclarations();
  }
  writeFileSync(packagePath(bundleStamp), "");
  utimesSync(packagePath(bundleStamp), started, started);
}

function emitDeclarations(): void {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  rmSync(packagePath("dist/types"), { recursive: true, force: true });
  execFileSync(process.execPath, [compiler, "-p", packagePath("tsconfig.types.json")], { stdio: "inherit" });
}
