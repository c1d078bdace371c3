import { readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { relative, sep } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { packagePath } from "../../src/package/package-path.js";
import { frequentCommands } from "./bytecode.js";

/** Large packages that most runs never load. Each has a bundle of its own, so that those runs do not read it. */
const occasionalPackages = [
  "yaml",
  "ws",
  "string-width",
  "markdownlint",
  "markdownlint/sync",
  "smol-toml",
  "tinyglobby",
];

/** Imports that would cost time for nothing. Each file says why. */
const standIns = [
  { of: "node:child_process", in: "commander", file: "no-child-process.ts" },
  { of: "string-width", in: "markdownlint", file: "late-string-width.cjs" },
];

/**
 * A command that runs on each save gets a bundle of its own; the rest share one. Bundles carry their
 * dependencies, since finding and reading those files would be most of the start-up.
 */
export function bundleCommands(): Promise<Metafile[]> {
  const program = 'import { runProgram } from "./program.js";';
  const frequent = frequentCommands.map((name) => {
    const define = `define${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    return bundleOne(
      `${name}.cjs`,
      `${program} import { ${define} } from "./${name}.js"; runProgram([${define}]);`,
    );
  });
  return Promise.all([
    bundleOne("all.cjs", `${program} import { commands } from "./commands.js"; runProgram(commands);`),
    ...frequent,
    // From markdownlint's folder, string-width is found in the version that it uses.
    ...occasionalPackages.map((name) =>
      bundleOne(fileOfPackage(name), `module.exports = require("${name}");`, "node_modules/markdownlint"),
    ),
  ]);
}

function fileOfPackage(name: string): string {
  return `package-${name.replace(/^@.*\//, "").replace("/", "-")}.cjs`;
}

async function bundleOne(file: string, entry: string, folder = "src/cli"): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: packagePath("."),
    stdin: { contents: entry, resolveDir: packagePath(folder) },
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    alias: {
      // Its main file loads its parts in a way that no bundler can follow.
      "jsonc-parser": "jsonc-parser/lib/esm/main.js",
    },
    external: ["./package-*", "@langchain/core", "bufferutil", "utf-8-validate"],
    plugins: [redirects],
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    minify: !process.env.READABLE_BUNDLE,
    legalComments: "none",
    metafile: true,
    outfile: `dist/cli/${file}`,
    sourcemap: file === "all.cjs",
    sourcesContent: false,
    logLevel: "warning",
  });
  if (frequentCommands.some((name) => file === `${name}.cjs`)) {
    escapeToAscii(packagePath(`dist/cli/${file}`));
  }
  return metafile;
}

/**
 * One character beyond ASCII doubles the size at which V8 holds all the code, which costs 5 ms to load. esbuild
 * escapes strings, but not patterns or templates.
 */
function escapeToAscii(path: string): void {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escapeUnit));
}

const redirects: Plugin = {
  name: "redirects",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) => {
      const standIn = standIns.find(
        (candidate) => candidate.of === path && candidate.in === packageOf(importer),
      );
      if (standIn) {
        return { path: packagePath(`scripts/bundle/stand-ins/${standIn.file}`) };
      }
      const isSeparate = occasionalPackages.includes(path) && importer !== "<stdin>";
      if (isSeparate) {
        return { path: `./${fileOfPackage(path)}`, namespace: "required" };
      }
      return kind === "dynamic-import" && isBuiltin(path) ? { path, namespace: "required" } : undefined;
    });
    // Through this module, `import()` becomes a `require` too. Code that runs from bytecode has no `import()`.
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

/** The name of the package that holds a file. The folders above the checkout play no part. */
function packageOf(file: string): string | undefined {
  const route = relative(packagePath("."), file).replaceAll(sep, "/");
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(route)?.[1];
}
