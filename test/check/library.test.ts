import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";
import { scratch } from "../support/scratch.js";
import { documentWith } from "./support.js";
import "../support/bundle.js";

test("the bundled library reads with Node's readFile, and loads its lazy parts in plain Node", () => {
  const references = [
    "a.yaml",
    "b.json",
    "gone.json",
    "http://json-schema.org/draft-07/schema#",
    "https://meta.open-rpc.org/",
  ];
  const schemas = { ...references.map(($ref) => ({ $ref })) };
  const cwd = scratch({
    "api/openrpc.json": JSON.stringify(documentWith({ components: { schemas } })),
    "api/a.yaml": "type: string\n",
    "api/b.json": "{,}",
    "main.mjs": `
      import { readFile } from "node:fs/promises";
      import { pathToFileURL } from "node:url";
      import { check } from "${pathToFileURL(packagePath(join("dist", "lib", "index.js")))}";
      const file = "api/openrpc.json";
      const findings = await check(await readFile(file), { file, url: pathToFileURL(file), readFile });
      console.log(findings.map((finding) => finding.rule + " " + finding.file).join());`,
  });
  expect(execFileSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" })).toBe(
    "reference-resolves api/openrpc.json,document-notation api/a.yaml,syntax api/b.json\n",
  );
});
