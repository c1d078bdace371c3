import type { FormatObject } from "../../format/format.js";
import type { JsonObject } from "../../json/json.js";
import type { SourceFile } from "../../json/read/source-file.js";
import { laterSubschemaKeywords } from "../../json-schema/keywords.js";
import { subschemas } from "../../json-schema/subschemas.js";
import { didYouMean, quote } from "../../text/words.js";
import { typeFor } from "../model.js";
import { descend, type Node, type Part, readAs, visitParts } from "../node.js";
import { Suggester } from "../suggester.js";
import { type Address, baseOf, fromParentFolders, isLocal, resolveAddress } from "./address.js";
import type { Files } from "./files.js";
import { type PlainMeaning, plainMeaningOf } from "./pasted-schema.js";
import type { Resources } from "./resources.js";
import { asTargetOf, followPointer, isUnresolved, type Resolution, type Unresolved } from "./target.js";

export interface Reference {
  part: Part;
  /** The text of its `$ref`. */
  text: string;
  resolution: Resolution;
  /** Set when the file was not at the proper place, but was found from a parent folder. */
  foundAbove?: SourceFile;
  /** Set when the reference is wrong as written, and `resolution` is what it plainly means. */
  assumed?: PlainMeaning;
}

export interface ResolveOptions {
  /** Follow the references under keywords such as `prefixItems` too, which draft-07 reads as data. */
  readsLaterDrafts?: boolean;
  /** In a schema that was pasted from a generator, read `#` as that schema where the document will not do. */
  readsPastedSchemas?: boolean;
}

export interface ResolvedReferences {
  /** Each part of the entry and each that a reference leads to, once, by its kind and value. */
  parts: Map<FormatObject, Map<JsonObject, Part>>;
  references: Map<JsonObject, Reference>;
  /** The files that references lead to but that cannot be parsed. */
  unparsed: Set<SourceFile>;
}

interface Pending {
  reference: Reference;
  base: string;
  address: Address;
}

/** Follows every reference once. Nothing is copied, so recursion and sharing cost nothing. */
export class Resolver {
  private readonly resolved: ResolvedReferences = {
    parts: new Map(),
    references: new Map(),
    unparsed: new Set(),
  };
  private readonly fresh: Pending[] = [];
  private readonly pointed = new Map<Node, Map<string, Resolution>>();
  private readonly suggester = new Suggester();

  constructor(
    private readonly files: Files,
    private readonly resources: Resources,
    private readonly options: ResolveOptions,
  ) {}

  async resolveFrom(root: Node): Promise<ResolvedReferences> {
    this.visit(root);
    // Remote documents come last, since a local file can still turn out to hold their `$id`.
    const remote: Pending[] = [];
    let [nextFresh, nextRemote] = [0, 0];
    while (nextFresh < this.fresh.length || nextRemote < remote.length) {
      const isFresh = nextFresh < this.fresh.length;
      const pending = (isFresh ? this.fresh[nextFresh++] : remote[nextRemote++]) as Pending;
      const { resource } = pending.address;
      const known = this.resources.get(resource);
      if (isLocal(resource) && !isLocal(pending.reference.part.file.url)) {
        this.settle(pending, { cause: "dead", why: "a remote document cannot refer to a local file." });
      } else if (known === undefined && isFresh && !isLocal(resource)) {
        remote.push(pending);
      } else {
        this.settle(pending, known ?? (await this.open(pending)));
      }
    }
    return this.resolved;
  }

  private visit(node: Node): void {
    visitParts(node, this.addPart);
  }

  /** False for a part that was met before. */
  private readonly addPart = (part: Part): boolean => {
    const { kind, value } = part;
    let parts = this.resolved.parts.get(kind);
    if (parts === undefined) {
      parts = new Map();
      this.resolved.parts.set(kind, parts);
    } else if (parts.has(value)) {
      return false;
    }
    parts.set(value, part);
    if (kind.kind === "fields") {
      return true;
    }
    if (typeof value.$ref === "string") {
      this.enqueue(part, value.$ref);
    } else if (value.$id !== undefined) {
      this.resources.addId(part);
    }
    if (this.options.readsLaterDrafts && kind.kind === "schema") {
      this.visitLaterKeywords(part);
    }
    return true;
  };

  private visitLaterKeywords(schema: Part): void {
    for (const { path } of subschemas(schema.value, laterSubschemaKeywords)) {
      this.visit(readAs(descend(schema, path) as Node, typeFor(schema.kind)));
    }
  }

  private enqueue(part: Part, text: string): void {
    const reference: Reference = {
      part,
      text,
      resolution: { cause: "dead", why: "it is not a URI reference." },
    };
    this.resolved.references.set(part.value, reference);
    const base = baseOf(part);
    const address = resolveAddress(text, base);
    if (address) {
      this.fresh.push({ reference, base, address });
    }
  }

  private async open({ reference, base, address }: Pending): Promise<Resolution> {
    const file = await this.files.open(address.resource);
    const name = this.files.nameOf(address.resource);
    if (file === "unread") {
      return unread(name);
    }
    if (file !== "missing") {
      return this.resources.addFile(file, address.resource);
    }
    for (const url of fromParentFolders(reference.text, base)) {
      const above = await this.files.open(url);
      if (typeof above === "object") {
        reference.foundAbove = above;
        return this.resources.addFile(above, url);
      }
    }
    return {
      cause: "dead",
      why: `there is no ${isLocal(address.resource) ? "file" : "document at"} ${name}.`,
    };
  }

  private settle({ reference, address }: Pending, resource: Resolution): void {
    const found = isUnresolved(resource) ? resource : this.findIn(resource, address.fragment);
    reference.resolution = isUnresolved(found) ? found : asTargetOf(reference.part, found);
    if (this.options.readsPastedSchemas && isUnresolved(reference.resolution)) {
      reference.assumed = plainMeaningOf(reference.part, reference.text);
      if (reference.assumed) {
        reference.resolution = readAs(reference.assumed.target, typeFor(reference.part.kind));
      }
    }
    if (!isUnresolved(reference.resolution)) {
      this.visit(reference.resolution);
    }
  }

  private findIn(resource: Node, fragment: string): Resolution {
    const { file } = resource;
    if (file.fault) {
      this.resolved.unparsed.add(file);
      return { cause: "unparsed", why: `${file.name} cannot be parsed. ${file.fault.message}` };
    }
    const inResource = this.pointed.get(resource) ?? new Map<string, Resolution>();
    const found = inResource.get(fragment) ?? this.lookUp(resource, fragment);
    this.pointed.set(resource, inResource.set(fragment, found));
    return found;
  }

  private lookUp(resource: Node, fragment: string): Resolution {
    const { file } = resource;
    if (fragment !== "" && !fragment.startsWith("/")) {
      const hint = fragment.includes("/") ? didYouMean(`#/${fragment}`) : "";
      const why = `a JSON Pointer starts with \`/\`, and no schema has the \`$id\` ${quote(`#${fragment}`)}.`;
      return this.resources.getNamed(resource, fragment) ?? { cause: "dead", why, hint };
    }
    const where = resource.parent && resource.kind?.kind === "schema" ? "the enclosing schema" : file.name;
    const found = followPointer(resource, fragment, where, this.suggester);

    // The published meta-schemas name their definitions differently from the built-in ones.
    return isUnresolved(found) && this.files.isBuiltIn(file) ? unread(file.name) : found;
  }
}

function unread(document: string): Unresolved {
  return { cause: "unread", why: `${document} was not read.`, document };
}
