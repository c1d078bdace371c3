import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { JobError } from "../../report/job-error.js";
import { plural } from "../../text/amounts.js";
import { causeOf, createLog } from "./log.js";
import type { ToolServerOptions } from "./settings.js";
import type { Tool } from "./tool.js";
import { ToolServer } from "./tool-server.js";

type ToolModule = Pick<ToolServerOptions, "info" | "servers" | "limits"> & { default: Tool[] };

const stopSignals = ["SIGTERM", "SIGINT"];

/** Serves a module's tools until the process is told to stop. */
export async function serveModule(path: string, options: ToolServerOptions): Promise<void> {
  const { default: tools, info, servers, limits } = await importTools(path);
  const server = new ToolServer(tools, { info, servers, limits, ...options });
  const { httpUrl, wsUrl } = await server.start();
  const log = createLog();
  // One tool's forgotten `await` is no reason to drop every other call.
  process.on("unhandledRejection", (reason) => log("A promise failed that nothing awaits:", causeOf(reason)));
  // Nor is a reader of the log that has gone.
  process.stderr.on("error", () => {});
  const stopped = firstStopSignal();
  log(`Serving ${plural(tools.length, "tool")} at ${httpUrl} and ${wsUrl}`);
  log(`${await stopped}: finishing the calls in flight.`);
  await server.stop();
}

/** A second signal finds no handler, and so ends the process at once. */
function firstStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    function stop(received: string): void {
      for (const signal of stopSignals) {
        process.off(signal, stop);
      }
      resolve(received);
    }
    for (const signal of stopSignals) {
      process.on(signal, stop);
    }
  });
}

async function importTools(path: string): Promise<ToolModule> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new JobError(`Cannot load ${path}: there is no such file.`);
  }
  if (/\.(json|ya?ml)$/i.test(path)) {
    throw new JobError(`Cannot load ${path}: \`serve\` takes a JavaScript module of tools, not a document.`);
  }
  const module = await import(pathToFileURL(path).href).catch((error) => {
    throw new JobError(`Cannot load ${path}: ${importCause(error, path)}`);
  });
  // What TypeScript compiles to CommonJS has its exports one level down.
  const exported = module.default?.__esModule ? module.default : module;
  if (!Array.isArray(exported.default)) {
    throw new JobError(`The default export of ${path} has to be an array of tools.`);
  }
  return exported;
}

function importCause(error: NodeJS.ErrnoException | undefined, path: string): string {
  if (error?.code === "ERR_UNKNOWN_FILE_EXTENSION" && /\.[cm]?ts$/.test(path)) {
    return 'this Node does not run TypeScript. Compile it first, or set NODE_OPTIONS="--import tsx".';
  }
  const hint =
    error instanceof SyntaxError ? ` (Node reads it as UTF-8; "node --check ${path}" shows the place)` : "";
  return `${causeOf(error)}${hint}`;
}
