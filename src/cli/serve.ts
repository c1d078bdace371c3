import type { Command } from "commander";
import { collect, examples } from "./output.js";

interface ServeFlags {
  host?: string;
  port?: string;
  wsPort?: string;
  corsOrigin?: string[];
  allowHost?: string[];
}

export function defineServe(program: Command): void {
  program
    .command("serve")
    .description("serve a module's tools as a JSON-RPC service, over HTTP and WebSocket")
    .argument("<module>", "a file whose default export is an array of tools")
    .option("--host <host>", "the address to listen on (default: JSON_RPC_HOST, or 127.0.0.1)")
    .option("--port <n>", "the HTTP port (default: JSON_RPC_PORT, or 3030)")
    .option("--ws-port <n>", "the WebSocket port (default: JSON_RPC_WS_PORT, or 3031)")
    .option("--cors-origin <origin>", 'let the pages of an origin call, or "*" for all (repeatable)', collect)
    .option("--allow-host <name>", 'accept a name in the Host header, or "*" for all (repeatable)', collect)
    .addHelpText(
      "after",
      examples("serve tools.mjs", "serve tools.mjs --port 8080 --cors-origin https://app.example.org"),
    )
    .action(async (module: string, { corsOrigin, allowHost, ...addresses }: ServeFlags) => {
      const { serveModule } = await import("../service/server/serve-module.js");
      try {
        await serveModule(module, { ...addresses, corsOrigins: corsOrigin, allowedHosts: allowHost });
      } finally {
        // The module's own timers and connections would keep the process alive for ever.
        setTimeout(() => process.exit(), 500).unref();
      }
    });
}
