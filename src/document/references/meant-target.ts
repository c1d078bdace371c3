import { percentDecode } from "../../text/href.js";
import { standsFor } from "../model.js";
import { childOf, descend, type Node } from "../node.js";
import { baseOf } from "./address.js";
import { referenceTo } from "./pasted-schema.js";
import type { Reference } from "./resolver.js";

/** The reference that a dead one was likely meant to be, where its target is elsewhere in the same file. */
export function meantReference({ part, text }: Reference, root: Node): string | undefined {
  if (part.file !== root.file || baseOf(part) !== root.file.url) {
    return undefined;
  }
  const wanted = standsFor(part.type);
  const fits = (node: Node | undefined): boolean =>
    node?.type !== undefined && standsFor(node.type).some((kind) => wanted.includes(kind));
  const target = componentsNamed(root, text).find(fits);
  return target && referenceTo(target, root);
}

function componentsNamed(root: Node, text: string): (Node | undefined)[] {
  const name = percentDecode(text.slice(text.lastIndexOf("/") + 1)).replace(/^#/, "");
  // A component of the same name is no cure for a pointer into a missing file.
  const namesFile = text.indexOf("#") > 0;
  const components = namesFile ? undefined : childOf(root, "components");
  return (components?.kind?.fields ?? []).map((map) => descend(components, [map.name, name]));
}
