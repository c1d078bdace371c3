import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The absolute path of a file of this package, whether the caller runs from `src/` or from `dist/`. */
export function packagePath(relativePath: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "bin", "openrpc-spec.js")) && folder !== dirname(folder)) {
    folder = dirname(folder);
  }
  return join(folder, relativePath);
}
