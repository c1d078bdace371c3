import { descend, type Part, stringAt } from "../document/node.js";
import { parseTemplate } from "./expressions.js";

/** A server's URL with its variables' defaults. Undefined when an expression is at fault, which other rules report. */
export function withDefaults(url: string, server: Part): string | undefined {
  const { expressions, malformed } = parseTemplate(url);
  const defaults = new Map(
    expressions.map(({ text, root }) => [
      text,
      stringAt(descend(server, ["variables", root]), "default")?.value,
    ]),
  );
  if (malformed !== undefined || [...defaults.values()].includes(undefined)) {
    return undefined;
  }
  // The start of a default shows whether it fits, and a long one that is used often would fill the memory.
  return url.replace(/\$\{[^$}]*\}/g, (text) => defaults.get(text)?.slice(0, 100).replace(/%.?$/, "") ?? "");
}

/** Whether an address starts with its host, as `localhost:8545` and `user:secret@example.org` do. */
export function startsWithHost(url: string): boolean {
  const hostAndPort = /^([\w.-]+|\[[\da-f:]+\]):\d{1,5}([/?#]|$)/i;
  const hostAsScheme = /^(localhost|[\w-]+(\.[\w-]+)+):(?!\/)/i;
  const userAsScheme = /^(?!mailto:|sips?:|xmpp:)[\w.-]+:[^/@\s]*@[\w.-]+/i;
  return [hostAndPort, hostAsScheme, userAsScheme].some((form) => form.test(url));
}
