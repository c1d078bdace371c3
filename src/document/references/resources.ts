import { isJsonObject } from "../../json/json.js";
import type { SourceFile } from "../../json/read/source-file.js";
import { objectOfKind, rootObject, typeFor } from "../model.js";
import { childOf, type Node, type Part, readAs, topOf, visitParts } from "../node.js";
import { type Address, baseOf, idOf, isLocal, resolveAddress } from "./address.js";

/** The root of the document in a file. In a saved reply to `rpc.discover`, that is its `result`. */
export function documentRoot(file: SourceFile): Node {
  const top = topOf(file);
  const result = childOf(top, "result");
  const isReply = childOf(top, "openrpc") === undefined && (childOf(top, "jsonrpc") ?? childOf(top, "id"));
  return readAs(isReply && result ? result : top, typeFor(rootObject()));
}

/** What a URL can name: files, and schemas with an `$id`. The first to claim a URL keeps it. */
export class Resources {
  private readonly byUrl = new Map<string, Node>();
  private readonly surveyed = new Map<SourceFile, Node>();

  get(url: string): Node | undefined {
    return this.byUrl.get(url);
  }

  /** The schema that has `"$id": "#name"`. */
  getNamed(resource: Node, name: string): Node | undefined {
    return this.byUrl.get(`${baseOf(resource)}#${name}`);
  }

  /** The entry needs no survey, since each of its parts is passed to `addId`. */
  addEntry(root: Node): void {
    this.surveyed.set(root.file, root);
    this.claim(root.file.url, root);
  }

  addFile(file: SourceFile, url: string): Node {
    const root = this.surveyed.get(file) ?? this.survey(file);
    this.claim(url, root);
    return root;
  }

  addId(part: Part): void {
    const id = idOf(part);
    const address = id === undefined ? undefined : this.addressOfId(id, part);
    if (address) {
      this.claim(address.fragment ? `${address.resource}#${address.fragment}` : address.resource, part);
    }
  }

  private addressOfId(id: string, { parent, file }: Node): Address | undefined {
    const address = resolveAddress(id, parent ? baseOf(parent) : file.url);
    // A remote document cannot pose as a local file.
    return address && isLocal(address.resource) && !isLocal(file.url) ? undefined : address;
  }

  private survey(file: SourceFile): Node {
    const document = documentRoot(file);
    const isDocument = isJsonObject(document.value) && typeof document.value.openrpc === "string";
    const root = isDocument ? document : topOf(file);
    this.surveyed.set(file, root);
    this.claim(file.url, root);
    const asSchema = readAs(root, typeFor(objectOfKind("schema")));
    // A schema file is known by its `$id` even when its root is a reference.
    const rootId = childOf(root, "$id")?.value;
    const rootAddress = typeof rootId === "string" ? this.addressOfId(rootId, root) : undefined;
    if (rootAddress) {
      this.claim(rootAddress.resource, root);
    }
    visitParts(isDocument ? root : asSchema, (part) => {
      this.addId(part);
      return true;
    });
    return root;
  }

  private claim(url: string, node: Node): void {
    if (!this.byUrl.has(url)) {
      this.byUrl.set(url, node);
    }
  }
}
