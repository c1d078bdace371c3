import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package/package-path.js";

test("check bundles for a browser, and runs with nothing of Node's and no eval", async () => {
  const { outputFiles } = await build({
    entryPoints: [packagePath("src/check/check.ts")],
    bundle: true,
    platform: "browser",
    globalName: "checker",
    write: false,
  });
  const script = `${outputFiles[0].text}; checker.check("openrpc: 1.4.0\\nmethods: []")`;
  const findings = await runInNewContext(
    script,
    { URL, TextDecoder },
    { contextCodeGeneration: { strings: false } },
  );
  expect([...findings].map(({ rule }) => rule)).toEqual(["required-field", "document-notation"]);
});
