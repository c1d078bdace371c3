import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { copyOfCommand, runCopy } from "../support/command.js";
import { scratch, writeFiles } from "../support/scratch.js";

/** For each package that has a bundle of its own, a run that needs it and a part of what that prints. */
const lateUses = {
  yaml: {
    files: { ".markdownlint.yaml": "MD026: false\n", "spec.md": "# Title.\n" },
    args: ["lint", "spec.md"],
    prints: "No problems",
  },
  "smol-toml": {
    files: { "spec.md": "# Title.\n\n<!-- markdownlint-configure-file\nMD026 = false\n-->\n" },
    args: ["lint", "spec.md"],
    prints: "No problems",
  },
  tinyglobby: { files: { "docs/a.md": "# Title\n" }, args: ["lint", "docs/**/*.md"], prints: "No problems" },
  "markdownlint-sync": { files: { "spec.md": "# Title.\n" }, args: ["lint"], prints: "MD026" },
  markdownlint: { files: { "spec.md": "#  Title\n" }, args: ["lint", "--fix"], prints: "Fixed" },
  "string-width": {
    files: {
      ".markdownlint.json": '{"table-column-style": {"style": "aligned"}}',
      "spec.md": "# Wide\n\n| a    | b |\n| ---- | - |\n| 表表 | c |\n| d | e |\n",
    },
    args: ["lint", "spec.md"],
    prints: "spec.md:6:",
  },
  // Nothing listens there, which the package has to be loaded to find out.
  ws: {
    files: {},
    args: ["discover", "ws://127.0.0.1:0/"],
    prints: "Cannot get the document from ws://127.0.0.1:0/: the connection was refused",
  },
};

test("each package that is loaded late has a case here", () => {
  const bundles = readdirSync(packagePath("dist/cli")).flatMap(
    (name) => /^package-(.*)\.cjs$/.exec(name)?.[1] ?? [],
  );
  expect(bundles.sort()).toEqual(Object.keys(lateUses).sort());
});

test.each(Object.entries(lateUses))(
  "the command loads %s when it needs it",
  (name, { files, args, prints }) => {
    const copy = copyOfCommand({});
    const output = () => {
      writeFiles(copy, files);
      const { stdout, stderr } = runCopy(copy, args);
      return stdout + stderr;
    };
    expect(output()).toContain(prints);
    rmSync(join(copy, `dist/cli/package-${name}.cjs`));
    expect(output()).not.toContain(prints);
  },
);

test("the bundler works in a checkout that is named like a dependency", () => {
  const checkout = join(scratch(), "commander");
  for (const part of [
    "bin",
    "src",
    "scripts",
    "schema",
    "conformance",
    "docs",
    "spec.md",
    "checks.json",
    "package.json",
    "tsconfig.json",
  ]) {
    cpSync(packagePath(part), join(checkout, part), { recursive: true });
  }
  symlinkSync(packagePath("node_modules"), join(checkout, "node_modules"), "junction");
  const inCheckout = (...args) => execFileSync(process.execPath, args, { cwd: checkout, encoding: "utf8" });
  inCheckout("--import", "tsx", "scripts/bundle.ts");
  expect(inCheckout("bin/openrpc-spec.js", "build", "--no-schema")).toContain("Built");
});
