import { rmSync } from "node:fs";
import { refreshGeneratedSource } from "../../scripts/bundle/freshness.js";
import { packagePath } from "../../src/package/package-path.js";

export async function setup() {
  // An interrupted run can leave the lock of `bundle.ts` behind.
  rmSync(packagePath("dist/.bundling"), { recursive: true, force: true });
  await refreshGeneratedSource();
}
