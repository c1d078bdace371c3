import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageVersion } from "../package/edition.js";
import { packagePath } from "../package/package-path.js";
import { npmCommand, runProgram } from "../repository/run-program.js";

export const packageName = "openrpc-spec";

/** Where a project keeps this package, if it did not come from a registry or a repository. */
export const vendoredTarball = `vendor/${packageName}-${packageVersion}.tgz`;

/** How npm got the running package, as a dependency that works on any machine. Undefined for a local source. */
export function portableSource(): string | undefined {
  const record = packagePath("../.package-lock.json");
  const installed = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")).packages : undefined;
  const resolved: string = installed?.[`node_modules/${packageName}`]?.resolved ?? "";
  if (resolved.endsWith(`/${packageName}/-/${packageName}-${packageVersion}.tgz`)) {
    return `^${packageVersion}`;
  }
  return /^(?:git\+)?(?:https?|ssh):/.test(resolved) ? resolved : undefined;
}

/** The running package as a tarball. The one from which it was installed can be gone. */
export function packSelf(): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), "openrpc-spec-pack-"));
  try {
    // npm 10 runs `prepare` even with --ignore-scripts, so a copy without scripts is packed.
    const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
    const copy = join(folder, "package");
    mkdirSync(copy);
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, null, 2));
    for (const path of [...manifest.files, "LICENSE", "README.md"].filter((name) =>
      existsSync(packagePath(name)),
    )) {
      cpSync(packagePath(path), join(copy, path), { recursive: true });
    }
    const command = [...npmCommand(), "pack", "--silent", "--offline", "--pack-destination", folder];
    runProgram(copy, command, `npm could not pack ${packageName}.`);
    return readFileSync(join(folder, `${packageName}-${packageVersion}.tgz`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
