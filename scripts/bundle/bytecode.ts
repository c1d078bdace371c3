import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../src/package/package-path.js";
import { parseSpec } from "../../src/spec/parse.js";
import { checkSample } from "./check-sample.js";

/** A typical run of each frequent command. V8 compiles a function when it is first called. */
const rehearsals = [
  ["build"],
  ["lint", "spec.md", "untidy.md"],
  ["check", "openrpc.json", "changed.json", "generated.json"],
  ["diff", "openrpc.json", "changed.json"],
  ["verify", "openrpc.json", "calls.jsonl"],
] as const;

export const frequentCommands = rehearsals.map(([command]) => command);

/** Has the launcher save each bundle's bytecode. Without it a command is slower, but does the same. */
export async function recordBytecode(): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), "openrpc-spec-rehearsal-"));
  try {
    writeSamples(cwd);
    await Promise.all(rehearsals.map((args) => rehearse(packagePath("bin/openrpc-spec.js"), args, cwd)));
  } finally {
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Exit status 1 is no failure: the samples have faults on purpose, and `spec.md` can have some too. */
export function rehearse(launcher: string, args: readonly string[], cwd: string): Promise<void> {
  const env = { ...process.env, OPENRPC_SPEC_RECORD_BYTECODE: "1", OPENRPC_SPEC_DEBUG: "" };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [launcher, ...args], { cwd, env }, (error, _stdout, stderr) => {
      if (error && error.code !== 1) {
        reject(new Error(`The bundled command failed on "${args.join(" ")}":\n${stderr || error.message}`));
      } else {
        resolve();
      }
    });
  });
}

function writeSamples(folder: string): void {
  for (const file of ["spec.md", "package.json"]) {
    cpSync(packagePath(file), join(folder, file));
  }
  // `lint` loads markdownlint only for a text in which it may find something.
  writeFileSync(
    join(folder, "untidy.md"),
    "# A\n\n* *It* **must** <b>[b](#c)</b> `d` \n1. www.e.org\n\n> f\n\n| g | h |\n| - | - |\n| [i] | \\| |\n```\nj\n```\n<p>k</p>\n",
  );
  const { examples } = parseSpec(readFileSync(packagePath("docs/guide.md"), "utf8"));
  const petStore = examples.at(-1)?.text ?? "";
  writeFileSync(join(folder, "openrpc.json"), petStore);
  writeFileSync(join(folder, "generated.json"), JSON.stringify(checkSample, null, 2));
  const call = `"jsonrpc":"2.0","id":1,"method":"${JSON.parse(petStore).methods[0].name}","params":[1]`;
  writeFileSync(join(folder, "calls.jsonl"), `{${call}}\n{"jsonrpc":"2.0","id":1,"result":[{}]}\n`);
  writeFileSync(
    join(folder, "changed.json"),
    petStore
      .replaceAll('"integer"', '"string", "pattern": "^[a-z]+$"')
      .replace(": 7", ': "seven"')
      .replace("summary", "sumary"),
  );
}
