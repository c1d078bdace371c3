import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import type { Settings } from "./settings.js";

/** Why a request is kept out, if it is. Tools run code, so a web page gets in only when it is invited. */
export function refusalOf(
  { host = "", origin }: IncomingHttpHeaders,
  settings: Settings,
): string | undefined {
  if (!isKnownHost(host, settings.allowedHosts)) {
    return "The Host header names a host that is not allowed. Add it with --allow-host or allowedHosts.";
  }
  // Some WebSocket libraries send the server's own origin. It serves no page, so no page has that origin.
  const isOwn = origin === `http://${host}` && isKnownHost(host, []);
  if (origin !== undefined && !isOwn && !allows(settings.corsOrigins, origin)) {
    return "Requests from this origin are not allowed. Add it with --cors-origin or corsOrigins.";
  }
  return undefined;
}

/** A page can point its own name at this machine (DNS rebinding), but cannot do so with these. */
function isKnownHost(header: string, allowedHosts: readonly string[]): boolean {
  const name = header
    .toLowerCase()
    .replace(/:\d*$/, "")
    .replace(/^\[(.*)\]$/, "$1");
  return name === "localhost" || isIP(name) !== 0 || allows(allowedHosts, name);
}

function allows(allowed: readonly string[], candidate: string): boolean {
  return allowed.includes("*") || allowed.includes(candidate);
}
