import { type Node, stringAt } from "./node.js";

/** The minor number of a 1.x version. Any other is the concern of the shape rules. */
export function minorOf(version: string | undefined): number | undefined {
  const minor = /^1\.(0|[1-9]\d*)\.\d/.exec(version ?? "")?.[1];
  return minor === undefined ? undefined : Number(minor);
}

export function declaredVersion(root: Node): Node<string> | undefined {
  return stringAt(root, "openrpc");
}
