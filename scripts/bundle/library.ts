import { build } from "esbuild";
import { packagePath } from "../../src/package/package-path.js";

/** The package's exports. Dependencies stay outside, so that a project shares and updates them. */
export async function bundleLibrary(): Promise<void> {
  await build({
    absWorkingDir: packagePath("."),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "warning",
    entryPoints: {
      index: "src/index.ts",
      check: "src/check/index.ts",
      markdownlint: "src/lint/markdownlint.ts",
      "semantic-release": "src/release/plugin.ts",
      service: "src/service/index.ts",
    },
    outdir: "dist/lib",
    packages: "external",
    // Named by path, these are bundled. As dependencies they would bring all of Zod to every project.
    alias: {
      "zod-to-json-schema": "./node_modules/zod-to-json-schema/dist/esm/index.js",
      "zod/v3": "./node_modules/zod/v3/index.js",
      "zod/v4/core": "./node_modules/zod/v4/core/index.js",
      // Node.js 20 warns of each JSON import.
      "ajv/dist/refs/json-schema-draft-07.json": "./node_modules/ajv/dist/refs/json-schema-draft-07.json",
    },
  });
}
