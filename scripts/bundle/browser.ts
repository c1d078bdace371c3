import { build } from "esbuild";
import { packagePath } from "../../src/package/package-path.js";
import { writeLicences } from "./licences.js";

const scripts = ["reader", "not-found", "checker", "check-worker"];

/** The site's style sheet and scripts. They are classic scripts, so that a page also works when opened as a file. */
export async function bundleBrowser(): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: packagePath("."),
    entryPoints: ["src/site/styles/site.css", ...scripts.map((name) => `src/site/browser/${name}.ts`)],
    entryNames: "[name]",
    outdir: "dist/assets",
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome123", "firefox125", "safari17.5"],
    logLevel: "warning",
    metafile: true,
  });
  writeLicences([metafile], "dist/assets/LICENSES.txt");
}
