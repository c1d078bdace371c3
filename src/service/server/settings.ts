import { JobError } from "../../report/job-error.js";
import type { DocumentOptions } from "./document.js";

export interface ServerLimits {
  /** Of an HTTP body or a WebSocket message. */
  bodyBytes: number;
  batchLength: number;
  /** Over all clients. */
  callsInFlight: number;
  /** What a WebSocket client can leave unread before it is dropped. */
  unreadBytes: number;
  /** How long `stop` waits for the calls in flight. */
  stopMilliseconds: number;
}

export interface ToolServerOptions extends DocumentOptions {
  /** By default `JSON_RPC_HOST`, or 127.0.0.1. */
  host?: string;
  /** For HTTP: by default `JSON_RPC_PORT`, or 3030. With 0, any free port. */
  port?: number | string;
  /** For WebSocket: by default `JSON_RPC_WS_PORT`, or 3031. With 0, any free port. */
  wsPort?: number | string;
  /** The origins whose web pages can call, or "*" for all. By default none. */
  corsOrigins?: readonly string[];
  /** Names that clients reach the server by, besides `host`, `localhost` and IP addresses; or "*" for all. */
  allowedHosts?: readonly string[];
  limits?: Partial<ServerLimits>;
  /** Takes one line a request. By default it writes to standard error. */
  log?: (line: string) => void;
}

export interface Settings {
  host: string;
  port: number;
  wsPort: number;
  corsOrigins: string[];
  allowedHosts: string[];
  limits: ServerLimits;
}

const defaultLimits: ServerLimits = {
  bodyBytes: 2 ** 20,
  batchLength: 100,
  callsInFlight: 1000,
  unreadBytes: 64 * 2 ** 20,
  stopMilliseconds: 30_000,
};

/** An option comes first, then the environment, then the default. */
export function settle(options: ToolServerOptions): Settings {
  const { JSON_RPC_HOST, JSON_RPC_PORT, JSON_RPC_WS_PORT } = process.env;
  // An empty host would mean every interface to Node, so it counts as unset.
  const host = (options.host || JSON_RPC_HOST || "127.0.0.1").replace(/^\[(.*)\]$/, "$1");
  return {
    host,
    port: portOf(options.port ?? (JSON_RPC_PORT || 3030), "The HTTP port (JSON_RPC_PORT)"),
    wsPort: portOf(options.wsPort ?? (JSON_RPC_WS_PORT || 3031), "The WebSocket port (JSON_RPC_WS_PORT)"),
    corsOrigins: (options.corsOrigins ?? []).map(originOf),
    allowedHosts: [host, ...(options.allowedHosts ?? [])].map((name) => name.toLowerCase()),
    limits: limitsOf(options.limits ?? {}),
  };
}

function portOf(given: number | string, name: string): number {
  if (!/^\d+$/.test(String(given).trim()) || Number(given) > 65535) {
    throw new JobError(`${name} has to be a number from 0 to 65535, not "${given}".`);
  }
  return Number(given);
}

function originOf(given: string): string {
  if (given === "*") {
    return given;
  }
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url?.host || url.host.includes("*") || url.pathname.length > 1) {
    throw new JobError(`"${given}" is not an origin. Write one such as https://app.example.org, or "*".`);
  }
  return `${url.protocol}//${url.host}`;
}

function limitsOf(given: Partial<ServerLimits>): ServerLimits {
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof ServerLimits)[]) {
    limits[name] = given[name] ?? limits[name];
    if (!Number.isInteger(limits[name]) || limits[name] < 1 || limits[name] >= 2 ** 31) {
      throw new JobError(`The limit ${name} has to be a whole number from 1 to ${2 ** 31 - 1}.`);
    }
  }
  return limits;
}
