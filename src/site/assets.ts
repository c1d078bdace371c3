import { readFileSync } from "node:fs";
import { packagePath } from "../package/package-path.js";

/** A file that goes into the site as it is, so that nothing has to read it. */
export interface Copy {
  copyOf: string;
}

/** A style sheet or a browser script, as the bundler made it from `styles/` or `browser/`. */
export function asset(name: string): Copy {
  return { copyOf: packagePath(`dist/assets/${name}`) };
}

export function readAsset(name: string): string {
  return readFileSync(asset(name).copyOf, "utf8");
}
