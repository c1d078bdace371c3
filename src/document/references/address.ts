import { isJsonObject, type JsonObject } from "../../json/json.js";
import { percentDecode } from "../../text/href.js";
import type { Node } from "../node.js";

export interface Address {
  /** The URL of a file, or of a schema with an `$id`. It has no fragment. */
  resource: string;
  fragment: string;
}

export function resolveAddress(reference: string, base: string): Address | undefined {
  const hash = reference.includes("#") ? reference.indexOf("#") : reference.length;
  const path = reference.slice(0, hash);
  const fragment = percentDecode(reference.slice(hash + 1));
  if (path === "") {
    return { resource: base, fragment };
  }
  return URL.canParse(path, base) ? { resource: new URL(path, base).href, fragment } : undefined;
}

/** Draft-07 ignores an `$id` beside a `$ref`, as it does every other key. */
export function idOf({ value, kind, type }: Node): string | undefined {
  const canBeSchema = kind ? kind.kind === "schema" : type === undefined;
  if (!canBeSchema || !isJsonObject(value) || Object.hasOwn(value, "$ref")) {
    return undefined;
  }
  return typeof value.$id === "string" ? value.$id : undefined;
}

/** The URL that a reference at this node resolves against. */
export function baseOf(node: Node): string {
  for (let step: Node | undefined = node; step; step = step.parent) {
    // Only few have the key at all, and every reference comes here.
    const id = (step.value as JsonObject | null)?.$id === undefined ? undefined : idOf(step);
    if (id !== undefined) {
      const outer = step.parent ? baseOf(step.parent) : step.file.url;
      return resolveAddress(id, outer)?.resource ?? outer;
    }
  }
  return node.file.url;
}

export function isLocal(url: string): boolean {
  return url.startsWith("file:");
}

export function urlOfPath(path: string): string {
  const segments = path.split(/[\\/]/).map((segment) => segment.replace(/[%#?]/g, encodeURIComponent));
  return new URL(`./${segments.join("/").replace(/^\//, "")}`, "file:///").href;
}

/** Where a path would lead from each folder above the base, nearest first. */
export function fromParentFolders(reference: string, base: string): string[] {
  const path = reference.replace(/#.*/s, "");
  if (!isLocal(base) || /^(\.\.|\/\/|[a-z][a-z\d+.-]*:|$)/i.test(path)) {
    return [];
  }
  const depth = new URL(base).pathname.split("/").length - 1;
  const urls = Array.from(
    { length: depth },
    (_, up) => new URL(`./${"../".repeat(up)}${path.replace(/^\//, "")}`, base).href,
  );
  return urls.filter((url) => url !== resolveAddress(path, base)?.resource);
}

/** The relative reference that leads from one file to another. */
export function relativeUrl(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const segments = to.split("/");
  const firstDifference = folders.findIndex((folder, index) => folder !== segments[index]);
  const shared = firstDifference === -1 ? folders.length : firstDifference;
  return "../".repeat(folders.length - shared) + segments.slice(shared).join("/");
}
