// Runs the command from the source: `npm run dev -- check openrpc.json`.
import { bundleBrowser } from "./bundle/browser.js";
import { isStale, refreshGeneratedSource } from "./bundle/freshness.js";

await refreshGeneratedSource();
const showsPages = ["build", "preview", "release"].includes(process.argv[2] ?? "");
if (showsPages && isStale("dist/assets/site.css", ["src", "schema"])) {
  await bundleBrowser();
}
// npm starts a script in the package's folder, but the paths given are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
const { runProgram } = await import("../src/cli/program.js");
const { commands } = await import("../src/cli/commands.js");
runProgram(commands);
