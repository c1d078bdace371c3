import { type BuildOptions, build } from "esbuild";
import { packagePath } from "../../src/project/package-path.js";

const forNode: BuildOptions = {
  absWorkingDir: packagePath("."),
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Node refuses a JSON import without its attribute, which esbuild would drop for this target.
  supported: { "import-attributes": true },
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
    external: ["@langchain/core", "bufferutil", "utf-8-validate"],
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

export async function bundleLibrary(): Promise<void> {
  await build({
    ...forNode,
    entryPoints: {
      index: "src/index.ts",
      markdownlint: "src/lint/markdownlint.ts",
      service: "src/service/index.ts",
    },
    outdir: "dist/lib",
    packages: "external",
    // Named by path, these are bundled. As dependencies they would bring all of Zod to every project.
    alias: {
      "zod-to-json-schema": "./node_modules/zod-to-json-schema/dist/esm/index.js",
      "zod/v3": "./node_modules/zod/v3/index.js",
      "zod/v4/core": "./node_modules/zod/v4/core/index.js",
      // Node imports JSON only with an attribute, which this target drops.
      "ajv/dist/refs/json-schema-draft-07.json": "./node_modules/ajv/dist/refs/json-schema-draft-07.json",
    },
  });
}
