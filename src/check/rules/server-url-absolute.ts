import { stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import { whoObjects } from "../portability.js";
import type { Rule } from "../rule.js";
import { startsWithHost, withDefaults } from "../server-url.js";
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
        yield {
          node: url,
          message: `${quote(url.value)}${defaults} is not an absolute URL.${hintFor(filled)}`,
        };
      }
    }
  },
};

function hintFor(url: string): string {
  if (/\{\w+\}/.test(url)) {
    return " A variable is written `${name}`.";
  }
  return startsWithHost(url)
    ? " Start it with a scheme, such as `http://`."
    : whoObjects("server-url-absolute");
}
