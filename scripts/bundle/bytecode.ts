import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { parseSpec } from "../../src/spec/parse.js";

/** A typical run of each frequent command. V8 compiles a function when it is first called. */
const rehearsals = [
  ["build"],
  ["build", "pages", "--no-schema"],
  ["lint", "spec.md"],
  ["check", "openrpc.json", "changed.json"],
  ["diff", "openrpc.json", "changed.json"],
] as const;

export const frequentCommands = [...new Set(rehearsals.map(([command]) => command))];

/** Has the launcher save each bundle's bytecode. Without it a command is slower, but does the same. */
export async function recordBytecode(): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), "openrpc-spec-rehearsal-"));
  writeSamples(cwd);
  const env = { ...process.env, OPENRPC_SPEC_RECORD_BYTECODE: "1" };
  const runs = rehearsals.map((args) => {
    const line = [packagePath("bin/openrpc-spec.js"), ...args];
    return new Promise((resolve) => execFile(process.execPath, line, { cwd, env }, resolve));
  });
  await Promise.all(runs);
  rmSync(cwd, { recursive: true });
}

function writeSamples(folder: string): void {
  for (const file of ["spec.md", "package.json", "docs/guide.md"]) {
    cpSync(packagePath(file), join(folder, file));
  }
  cpSync(packagePath("spec.md"), join(folder, "pages/spec.md"));
  const { examples } = parseSpec(readFileSync(packagePath("docs/guide.md"), "utf8"));
  const petStore = examples.at(-1)?.text ?? "";
  writeFileSync(join(folder, "openrpc.json"), petStore);
  writeFileSync(
    join(folder, "changed.json"),
    petStore
      .replaceAll('"integer"', '"string", "pattern": "^[a-z]+$"')
      .replace(": 7", ': "seven"')
      .replace("summary", "sumary"),
  );
}
