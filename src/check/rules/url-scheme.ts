import { type Node, stringAt } from "../../document/node.js";
import { quote } from "../../text/words.js";
import type { RuleContext } from "../context.js";
import type { Rule } from "../rule.js";
import { startsWithHost, withDefaults } from "../server-url.js";
import { formats } from "../shape/formats.js";

export const urlScheme: Rule = {
  id: "url-scheme",
  severity: "warning",
  description:
    "A URL that has a host starts with a scheme and `//`. By the grammar of URIs, `localhost:8545` has the scheme `localhost`.",
  anchor: "url-scheme",
  *check(context) {
    for (const [node, url] of urlsOf(context)) {
      const fault = describe(url);
      // What is no URI at all has a finding of another rule.
      if (fault !== undefined && formats.uri.accepts(url)) {
        const defaults = url === node.value ? "" : ", with its variables' defaults,";
        yield { node, message: `${quote(node.value)}${defaults} ${fault}` };
      }
    }
  },
};

function describe(url: string): string | undefined {
  const scheme = url.slice(0, url.indexOf(":"));
  if (/^(https?|wss?):(?!\/\/[^/?#:])/i.test(url)) {
    return `has no host. Write ${quote(`${scheme}://`)}, then the host.`;
  }
  if (startsWithHost(url)) {
    return `reads as a URL with the scheme ${quote(scheme)} and no host. Start it with a scheme, such as \`http://\`.`;
  }
  return undefined;
}

function* urlsOf(context: RuleContext): Iterable<[Node<string>, string]> {
  for (const server of context.partsOf("ServerObject")) {
    const node = stringAt(server, "url");
    const url = node && withDefaults(node.value, server);
    if (node && url !== undefined) {
      yield [node, url];
    }
  }
  for (const [kind, parts] of context.document.parts) {
    for (const { name } of kind.fields.filter(({ format }) => format?.name === "uri")) {
      for (const part of parts.values()) {
        const node = stringAt(part, name);
        if (node) {
          yield [node, node.value];
        }
      }
    }
  }
}
