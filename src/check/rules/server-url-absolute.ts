import { descend, type Part, stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { parseTemplate } from "../expressions.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";
import { formats } from "../shape/formats.js";

export const serverUrlAbsolute: Rule = {
  id: "server-url-absolute",
  severity: "warning",
  description: "A server's `url` is an absolute URL once its variables are filled in.",
  anchor: "server-url-absolute",
  *check(context) {
    for (const server of context.partsOf("ServerObject")) {
      const url = stringAt(server, "url");
      const filled = url && withDefaults(url.value, server);
      if (url && filled !== undefined && !formats.uri.accepts(filled)) {
        const defaults = filled === url.value ? "" : ", with its variables' defaults,";
        const hint = /\{\w+\}/.test(filled)
          ? " A variable is written `${name}`."
          : whoObjects("server-url-absolute");
        yield { node: url, message: `${quote(url.value)}${defaults} is not an absolute URL.${hint}` };
      }
    }
  },
};

/** Undefined when an expression is at fault, which other rules report. */
function withDefaults(url: string, server: Part): string | undefined {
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
