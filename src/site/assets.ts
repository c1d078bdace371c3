import { readFileSync } from "node:fs";
import { packagePath } from "../package/package-path.js";

/** A style sheet or a browser script, as the bundler made it from `styles/` or `browser/`. */
export function readAsset(name: string): string {
  return readFileSync(packagePath(`dist/assets/${name}`), "utf8");
}
