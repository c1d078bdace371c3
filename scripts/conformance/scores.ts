// Scores `check` and @open-rpc/schema-utils-js on the conformance cases, and writes the table in the manual.
import { setMaxListeners } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { selectTrials } from "../../src/conformance/read-cases.js";
import { scoreOf } from "../../src/conformance/report.js";
import { runCases } from "../../src/conformance/score.js";
import { packageVersion } from "../../src/package/edition.js";
import { packagePath } from "../../src/package/package-path.js";

const seconds = 30;
const { signal } = new AbortController();
setMaxListeners(0, signal);

async function row(name: string, script: string, args: string): Promise<string> {
  const command = `node "${packagePath(script)}" ${args}`;
  const options = { command, seconds, signal, jobs: availableParallelism(), onProgress() {} };
  const results = await runCases(selectTrials("documents"), options);
  const score = scoreOf(results);
  const met = score.requirements.filter(({ failures }) => failures.length === 0);
  const tallies = [
    score,
    score.valid,
    score.invalid,
    { passed: met.length, total: score.requirements.length },
  ];
  const cells = tallies.map(({ passed, total }) => `${passed} of ${total}`);
  return `| ${name} | ${cells.join(" | ")} | ${results.filter(({ verdict }) => verdict === "none").length} |`;
}

const library = "@open-rpc/schema-utils-js";
const { version } = JSON.parse(readFileSync(packagePath(`node_modules/${library}/package.json`), "utf8"));
const table = [
  `| Validator, on the cases of ${packageVersion} | Cases passed | Valid accepted | Invalid refused | Requirements met | No verdict in ${seconds} s |`,
  "| --- | --- | --- | --- | --- | --- |",
  await row("[`check`](check.md)", "bin/openrpc-spec.js", "check {}"),
  await row(`\`${library}\` ${version}`, "scripts/conformance/schema-utils-js.mjs", "{}"),
].join("\n");
const page = packagePath("docs/conformance.md");
const between = /(?<=<!-- scores -->).*(?=<!-- \/scores -->)/s;
writeFileSync(page, readFileSync(page, "utf8").replace(between, `\n\n${table}\n\n`));
console.log(table);
