import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { packagePath } from "../../src/package/package-path.js";
import { run } from "../support/command.js";
import { commit, type Files, scratch, writeFiles } from "../support/scratch.js";

const faulty = "# A.\n\nIt must. \n";

async function found(files: Files, paths: string[] = [], preset?: string) {
  const findings = await lint(paths, { cwd: scratch(files), preset });
  return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}

/** The findings of the bundled command, and those of markdownlint-cli. */
async function runBoth(files: Files, target: string) {
  const cwd = scratch(files);
  const cli = packagePath("node_modules/markdownlint-cli/markdownlint.js");
  const theirs = spawnSync(process.execPath, [cli, "--json", target], { cwd, encoding: "utf8" }).stderr;
  const ours = await run(["lint", target, "--format", "json"], { cwd });
  expect(ours.stderr).toBe("");
  return {
    ours: JSON.parse(ours.stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    theirs: JSON.parse(theirs).map((error) => `${error.fileName}:${error.lineNumber} ${error.ruleNames[0]}`),
  };
}

test.each<[string, Files]>([
  ["a YAML config", { ".markdownlint.yaml": "MD026: false\n", "d/a.md": "# A.\n\n:tada: \n" }],
  ["a comment in YAML", { "d/a.md": "# A.\n\nB \n\n<!-- markdownlint-configure-file\nMD026: false\n-->\n" }],
  ["a comment in TOML", { "d/a.md": "# A.\n\nB \n\n<!-- markdownlint-configure-file MD026 = false -->\n" }],
])("the command reads %s and a quoted glob as markdownlint-cli does", async (_name, files) => {
  const { ours, theirs } = await runBoth(files, "**/*.md");
  expect(ours).toEqual(["d/a.md:3 MD009"]);
  expect(theirs).toEqual(ours);
});

test("the command fixes a file", async () => {
  const cwd = scratch({ "a.md": "# A\n\nIt MUST not. \n" });
  expect(await run(["lint", "--fix"], { cwd })).toMatchObject({ status: 0, stderr: "Fixed a.md\n" });
});

test("a glob takes Markdown files, in order, and leaves out packages and exclusions", async () => {
  const names = ["b.md", "a [1].md", "d/c.md", "d/old/e.md", "d/f.png", "node_modules/g.md"];
  const files = Object.fromEntries(names.map((name) => [name, "# A.\n"]));
  expect(await found(files, ["**", "!d/old"])).toEqual([
    "a [1].md:1 MD026",
    "b.md:1 MD026",
    "d/c.md:1 MD026",
  ]);
  expect(await found(files, ["a [1].md", "{b,z}.md"])).toEqual(["a [1].md:1 MD026", "b.md:1 MD026"]);
  await expect(found(files, ["e/*.md"])).rejects.toThrow("No Markdown file matches e/*.md.");
});

test.each<Files>([
  {
    ".markdownlint-cli2.jsonc":
      '// A note.\n{ "config": { "MD009": false }, "ignores": ["old"], "noBanner": true }',
  },
  {
    ".markdownlint-cli2.yaml": "config:\n  extends: b.toml\nignores: ['**/b.md']",
    "b.toml": "MD009 = false",
  },
  { "package.json": '{ "markdownlint-cli2": { "config": { "MD009": false }, "ignores": ["old/**"] } }' },
])("reads the options of markdownlint-cli2 in %j", async (files) => {
  expect(await found({ ...files, "a.md": faulty, "old/b.md": faulty })).toEqual(["a.md:1 MD026"]);
});

test("those options add up from folder to folder", async () => {
  const files = {
    ".markdownlint-cli2.jsonc": '{ "config": { "MD009": false }, "noInlineConfig": true }',
    "d/.markdownlint-cli2.yaml": "config: { MD026: false }\nfrontMatter: '^%.*\\n\\n'",
    "d/a.md": `% Title\n\n${faulty}\n<!-- markdownlint-disable -->\n\n#### B\n`,
  };
  expect(await found(files)).toEqual(["d/a.md:9 MD001"]);
});

test.each<[Files, string]>([
  [{ ".markdownlint-cli2.jsonc": '{\n"customRules": ["mine"] }' }, ".markdownlint-cli2.jsonc:2"],
  [{ ".markdownlint-cli2.yaml": "noBanner: true\nMD009: true" }, ".markdownlint-cli2.yaml:2"],
  [{ ".markdownlint-cli2.yaml": "noBanner: true\nMD009: false" }, ".markdownlint-cli2.yaml:2"],
  [{ ".markdownlint-cli2.yaml": "config: {}", ".markdownlint.json": "{}" }, ".markdownlint-cli2.yaml:1"],
  [{ ".markdownlint-cli2.mjs": "throw new Error();" }, ".markdownlint-cli2.mjs:1"],
  [{ ".markdownlint-cli2.json": "{}" }, ".markdownlint-cli2.json:1"],
  [{ "a.md": "# A\n\n<!-- markdownlint-configure-file { MD009 -->\n" }, "a.md:3"],
])("warns of what has no effect in %j", async (files, place) => {
  expect(await found({ "a.md": "# A\n", "b.md": "# B\n", ...files })).toEqual([`${place} config-unread`]);
});

test.each(["---\na: must\n...", "---\n# must\na: b\n---", '+++\na = "must"\n+++', '{\n"a": "must"\n}'])(
  "skips the front matter %j",
  async (block) => {
    const line = block.split("\n").length + 4;
    expect(await found({ "spec.md": `${block}\n\n# A\n\nIt must. \n\n---\n` })).toEqual([
      `spec.md:${line} rfc2119-case`,
      `spec.md:${line} MD009`,
    ]);
  },
);

test("the preset frees lower case, by flag or by setting, unless a config says otherwise", async () => {
  const spec = { "spec.md": "# A\n\nIt may. It MUST not.\n" };
  const manifest = { "package.json": '{ "openrpcSpec": { "lintPreset": "rfc8174" } }' };
  expect(await found(spec, [], "rfc8174")).toEqual(["spec.md:3 rfc2119-half-capitals"]);
  expect(await found({ ...spec, ...manifest })).toEqual(["spec.md:3 rfc2119-half-capitals"]);
  expect(
    await found({ ...spec, ...manifest, ".markdownlint.json": '{ "rfc2119-case": true }' }),
  ).toHaveLength(2);
  await expect(found(spec, [], "strict")).rejects.toThrow('--preset names the preset "strict"');
});

test("the text that the settings name is the specification, and its released versions are left out", async () => {
  const cwd = scratch();
  const settings = { text: "src/oas.md", versionsFolder: "versions", txet: 1 };
  const files = { "package.json": JSON.stringify({ openrpcSpec: settings }), "versions/0.9.0.md": faulty };
  commit(cwd, { ...files, "src/oas.md": "# A\n\n## Old\n" }, { tag: "1.0.0" });
  writeFiles(cwd, { "src/oas.md": "# A\n\nIt must.\n" });
  const warnings: string[] = [];
  const findings = await lint([], { cwd, onWarning: (warning) => warnings.push(warning) });
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "src/oas.md anchor-vanished",
    "src/oas.md rfc2119-case",
  ]);
  expect(warnings).toEqual([expect.stringContaining(`${join(cwd, "package.json")}: openrpcSpec.txet`)]);
});
