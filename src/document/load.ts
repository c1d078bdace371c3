import { isJsonObject, type Json, type ResolveRef } from "../json/json.js";
import { parseFile } from "../json/read/parse-file.js";
import type { SourceFile } from "../json/read/source-file.js";
import type { Position } from "../report/finding.js";
import { type Node, type Part, pointerOf } from "./node.js";
import { describeOtherKind } from "./other-kind.js";
import { urlOfPath } from "./references/address.js";
import { Files } from "./references/files.js";
import { type ResolvedReferences, type ResolveOptions, Resolver } from "./references/resolver.js";
import { documentRoot, Resources } from "./references/resources.js";
import { isUnresolved } from "./references/target.js";
import type { DocumentSource } from "./source.js";

export interface LoadedDocument extends ResolvedReferences {
  /** `root.value` is the document. For a saved reply to `rpc.discover`, that is its `result`. */
  root: Node;
  /** Set when there is no document to work on: the text cannot be parsed, or is something else. */
  fault?: Partial<Position> & { message: string };
  /** Gives undefined as well for a target of the wrong kind. */
  resolveRef: ResolveRef;
  partOf(value: Json): Part | undefined;
  /** Where a method, a schema or any other object of the format is written. */
  placeOf(value: Json): { file: string; pointer: string } | undefined;
}

/**
 * Reads a document and whatever its references lead to. Faults in the input are data; only a limit or a
 * failure to read throws, a `JobError`.
 */
export async function loadDocument(
  source: DocumentSource,
  options: ResolveOptions = {},
): Promise<LoadedDocument> {
  const entry = await parseAt({ ...source, file: source.file ?? "openrpc.json" });
  const root = documentRoot(entry);
  const otherKind = describeOtherKind(root.value);
  const fault = entry.fault ?? (otherKind === undefined ? undefined : { message: otherKind });
  const resolved: ResolvedReferences = fault
    ? { parts: new Map(), references: new Map(), unparsed: new Set() }
    : await resolveReferences(root, source, options);
  return {
    ...resolved,
    root,
    fault,
    resolveRef(holder) {
      const resolution = resolved.references.get(holder)?.resolution;
      return resolution === undefined || isUnresolved(resolution) ? undefined : resolution.value;
    },
    partOf: (value) => findPart(resolved, value),
    placeOf(value) {
      const part = findPart(resolved, value);
      return part && { file: part.file.name, pointer: pointerOf(part) };
    },
  };
}

function parseAt({ content, file, url }: DocumentSource & { file: string }): Promise<SourceFile> {
  const address = new URL(url ?? urlOfPath(file));
  address.hash = "";
  return parseFile(content, file, address.href);
}

async function resolveReferences(
  root: Node,
  source: DocumentSource,
  options: ResolveOptions,
): Promise<ResolvedReferences> {
  const resources = new Resources();
  resources.addEntry(root);
  const supplied = await Promise.all((source.schemas ?? []).map(parseAt));
  for (const file of supplied.filter(({ url }) => url !== root.file.url)) {
    resources.addFile(file, file.url);
  }
  const resolved = await new Resolver(new Files(root.file, source), resources, options).resolveFrom(root);
  // A supplied file that cannot be parsed has no `$id` to be found by, so it would go unnoticed.
  for (const file of supplied.filter(({ fault }) => fault)) {
    resolved.unparsed.add(file);
  }
  return resolved;
}

function findPart({ parts }: ResolvedReferences, value: Json): Part | undefined {
  return isJsonObject(value)
    ? [...parts.values()].find((ofKind) => ofKind.has(value))?.get(value)
    : undefined;
}
