import { type Node, stringAt } from "../document/node.js";

/** The minor number of a 1.x version. Any other is the concern of the shape rules. */
export function minorOf(version: string | undefined): number | undefined {
  const minor = /^1\.(0|[1-9]\d*)\.\d/.exec(version ?? "")?.[1];
  return minor === undefined ? undefined : Number(minor);
}

/** The `major.minor` of `known`, if `declared` is a later minor version of the same major version. */
export function lineBehind(declared: string, known: string): string | undefined {
  const [major, minor] = known.split(".");
  const [, declaredMajor, declaredMinor] = /^(\d+)\.(0|[1-9]\d*)\.\d/.exec(declared) ?? [];
  return declaredMajor === major && Number(declaredMinor) > Number(minor) ? `${major}.${minor}` : undefined;
}

export function declaredVersion(root: Node): Node<string> | undefined {
  return stringAt(root, "openrpc");
}
