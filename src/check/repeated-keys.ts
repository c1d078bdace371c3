import { childOf, isPart, type Node, topOf } from "../document/node.js";
import type { Key, SourceFile } from "../json/read/source-file.js";
import { quote } from "../text/words.js";
import type { RuleContext } from "./context.js";
import type { Fault } from "./rule.js";

/** The repeated keys in the parts that belong to the document. */
export function* repeatedKeyFaults(context: RuleContext, where: "in maps" | "elsewhere"): Iterable<Fault> {
  for (const file of context.files()) {
    for (const { path, first, repeat } of file.repeatedKeys) {
      const { node, isReached } = walkTo(context, file, path);
      if (node && isReached && isMap(node.parent) === (where === "in maps")) {
        yield {
          node,
          at: repeat,
          message: `The key ${quote(node.key ?? "")} is repeated, and most parsers drop its first value.`,
          related: { node, at: first, message: "first used" },
        };
      }
    }
  }
}

/** Takes on the reading of each part that it passes. Gives no node inside a value that was itself dropped. */
function walkTo(
  { document }: RuleContext,
  file: SourceFile,
  path: readonly Key[],
): { node: Node | undefined; isReached: boolean } {
  let node: Node | undefined = topOf(file);
  let isReached = file === document.root.file;
  for (const key of path) {
    const part: Node | undefined = node && document.partOf(node.value);
    isReached ||= part !== undefined;
    node = childOf(part && node ? { ...node, type: part.type, kind: part.kind } : node, key);
  }
  return { node, isReached };
}

/** A map of the field tables. What `properties` holds in a schema is JSON Schema's concern. */
function isMap(node: Node | undefined): boolean {
  return node?.type?.kind === "map" && isPart(node.parent) && node.parent.kind.kind === "fields";
}
