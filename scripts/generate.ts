import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { packagePath } from "../src/package/package-path.js";
import { staleFiles } from "./generate/stale-files.js";

for (const [path, text] of await staleFiles()) {
  if (text === undefined) {
    rmSync(packagePath(path));
  } else {
    mkdirSync(dirname(packagePath(path)), { recursive: true });
    writeFileSync(packagePath(path), text);
  }
  console.log(`${text === undefined ? "Removed" : "Refreshed"} ${path}`);
}
