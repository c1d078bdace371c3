import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { scratch } from "../support/scratch.js";
import "../support/bundle.js";

/** A user's project, with a copy of this package and links to just the named ones. */
export function projectWith(packages: string[], files = {}) {
  const folder = scratch({ "package.json": '{"type": "module"}', ...files });
  for (const part of ["package.json", "dist/lib"]) {
    cpSync(packagePath(part), join(folder, "node_modules/openrpc-spec", part), { recursive: true });
  }
  for (const name of packages) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packagePath(`node_modules/${name}`), link, "junction");
  }
  return folder;
}
