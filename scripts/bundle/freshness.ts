import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";

/** Written last by the bundler, with the time at which it started. */
export const bundleStamp = "dist/.bundled";

export function isBundleStale(): boolean {
  return isStale(bundleStamp, ["src", "bin", "schema", "scripts/bundle", "package.json", "checks.json"]);
}

/** Brings `src/generated/` up to date, which is all that the source needs in order to run. */
export async function refreshGeneratedSource(): Promise<void> {
  if (isStale("src/generated/shape-validators.ts", ["schema", "scripts/bundle/shape-validators.ts"])) {
    const { writeShapeValidators } = await import("./shape-validators.js");
    writeShapeValidators();
  }
}

/** Whether the output is missing, or older than any input. A folder's own time shows a deleted file. */
export function isStale(output: string, inputs: string[]): boolean {
  const made = existsSync(packagePath(output)) ? statSync(packagePath(output)).mtimeMs : 0;
  return inputs.some((input) => changedSince(packagePath(input), made));
}

function changedSince(path: string, time: number): boolean {
  const status = statSync(path);
  const names = status.isDirectory() ? readdirSync(path) : [];
  return status.mtimeMs > time || names.some((name) => changedSince(join(path, name), time));
}
