import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { packagePath } from "../../src/package/package-path.js";
import { run } from "../support/command.js";
import { commit, scratch } from "../support/scratch.js";

const faulty = "# A\n\nIt must. \n";
const found = async (cwd: string, paths: string[] = []) =>
  (await lint(paths, { cwd })).map(({ file, rule, severity }) => `${file} ${rule} ${severity}`);

test("the exit status tells clean, faulty and missing apart", async () => {
  const cwd = scratch({ "clean.md": "# A\n", "spec.md": faulty });
  expect((await run(["lint", "clean.md"], { cwd })).status).toBe(0);
  const report = await run(["lint"], { cwd });
  expect(report.status).toBe(1);
  expect(report.stdout).toMatch(/^spec\.md:3:4: error: "must".*"MUST".*\n {2}3 \| It must/);
  expect(await run(["lint", "clean.md", "lost.md"], { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect((await run(["lint"], { cwd: scratch() })).status).toBe(2);
});

test.each([true, false])("chooses files and their rules (git: %s)", async (hasGit) => {
  const names = ["README.md", "docs/a.md", "tmp/a.md", "node_modules/a/a.md", "site/spec.md", "old/a.md"];
  const cwd = scratch({
    ...Object.fromEntries(names.map((name) => [name, faulty])),
    ".gitignore": "tmp/\n",
    ".markdownlintignore": "old\n",
    "site/.openrpc-spec-build": "",
    "CHANGELOG.md": "# [1.1.0](https://example.org) (2024-05-01)\n\n\n### Features\n\n* it must <b>\n",
  });
  if (hasGit) {
    commit(cwd, {});
  }
  expect(await found(cwd)).toEqual([
    "README.md rfc2119-case error",
    "README.md MD009 error",
    "docs/a.md MD009 error",
  ]);
  expect(await found(cwd, ["docs/a.md"])).toContain("docs/a.md rfc2119-case error");
});

test.each([
  { ".markdownlint.json": '\ufeff{ "MD009": false, "rfc2119": "warning" }' },
  {
    ".markdownlint.jsonc": '// note\n{ "extends": "base.yml", "MD009": false, }',
    "base.yml": "rfc2119: warning",
  },
  { ".markdownlint.yaml": "no-trailing-spaces: false\nrfc2119-case: warning" },
  { ".markdownlintrc": '{ "whitespace": false, "rfc2119": "warning" }' },
])("honours %j", async (config) => {
  expect(await found(scratch({ ...config, "spec.md": faulty }))).toEqual(["spec.md rfc2119-case warning"]);
});

test.each([
  ['{ "a" 1 }', /line 1, column 7/],
  ['{ "extends": ".markdownlint.json" }', /extends itself/],
  ['{ "extends": "./lost.json" }', /lost\.json/],
])("refuses the config %s", async (config, message) => {
  await expect(found(scratch({ ".markdownlint.json": config, "spec.md": faulty }))).rejects.toThrow(message);
});

test("a rule of markdownlint that fails costs only its own findings", async () => {
  const cwd = scratch({ "spec.md": "# A\n\n[a\nlong text]()\n\nIt must. \n" });
  expect(await found(cwd)).toEqual([
    "spec.md MD042 error",
    "spec.md rfc2119-case error",
    "spec.md MD009 error",
  ]);
});

test("markdownlint-cli loads the rules, finds planted faults and honours the opt-out", () => {
  const text =
    "---\na: b\n---\n\n# A\n\nIt MUST not [a](lost.md).\nIt may. <!-- markdownlint-disable-line rfc2119 -->\n";
  const cli = packagePath("node_modules/markdownlint-cli/markdownlint.js");
  const args = [cli, "--rules", packagePath("dist/lib/markdownlint.js"), "spec.md"];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: scratch({ "spec.md": text }),
    encoding: "utf8",
  });
  expect(stderr.match(/^spec\.md\S+ \w+ \S+/gm)).toEqual([
    "spec.md:7:13 error link-file",
    "spec.md:7:4 error rfc2119-half-capitals",
  ]);
  expect(status).toBe(1);
});

test("SARIF describes a rule of markdownlint", async () => {
  const { stdout } = await run(["lint", "--format", "sarif"], { cwd: scratch({ "spec.md": "# Title.\n" }) });
  const [rule] = JSON.parse(stdout).runs[0].tool.driver.rules;
  expect(rule.shortDescription.text).toBe("Trailing punctuation in heading.");
});
