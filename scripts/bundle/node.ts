import { type BuildOptions, build } from "esbuild";
import { packagePath } from "../../src/project/package-path.js";

const forNode: BuildOptions = {
  absWorkingDir: packagePath("."),
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** The command carries its dependencies, since finding and reading their files is most of its start-up. */
export async function bundleCommand(): Promise<void> {
  await build({
    ...forNode,
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist/cli",
    mainFields: ["module", "main"],
    alias: { prettier: "./scripts/bundle/no-prettier.ts" },
    external: ["@langchain/core", "zod", "bufferutil", "utf-8-validate"],
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

export async function bundleLibrary(): Promise<void> {
  await build({
    ...forNode,
    entryPoints: { index: "src/index.ts" },
    outdir: "dist/lib",
    packages: "external",
  });
}
