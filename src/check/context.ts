import type { LoadedDocument } from "../document/load.js";
import { objectNamed } from "../document/model.js";
import { childOf, isPart, type Node, type Part } from "../document/node.js";
import { isUnresolved, type Resolution } from "../document/references/target.js";
import { Suggester } from "../document/suggester.js";
import type { FormatObject } from "../format/format.js";
import { isJsonObject, type JsonObject } from "../json/json.js";
import type { SourceFile } from "../json/read/source-file.js";

/** One item of a list such as `params`. */
export interface ListItem {
  /** As it is written in the list, which can be a reference. */
  item: Node;
  /** What it stands for. Undefined when that is unknown, which another rule reports. */
  part: Part | undefined;
}

/** What the rules see of a document. */
export class RuleContext {
  private readonly ends = new Map<JsonObject, Node | undefined>();
  private readonly memos = new Map<unknown, unknown>();
  /** Defined once the running rule is past the limit on findings. It can then add to this in place of yielding. */
  unlisted: number | undefined;
  readonly suggester = new Suggester();

  constructor(readonly document: LoadedDocument) {}

  /** Each object of a kind, once, however many references lead to it. */
  partsOf(name: string): Iterable<Part> {
    return this.document.parts.get(objectNamed(name))?.values() ?? [];
  }

  *partsWhere(accepts: (kind: FormatObject) => boolean): Iterable<Part> {
    for (const [kind, parts] of this.document.parts) {
      if (accepts(kind)) {
        yield* parts.values();
      }
    }
  }

  /** The files that hold a part of the document. */
  files(): ReadonlySet<SourceFile> {
    return this.shared(findFiles);
  }

  /** The end of the chain of references that starts at a node; undefined if it has none. */
  follow(start: Node | undefined): Part | undefined {
    if (start?.kind?.kind !== "reference") {
      return isPart(start) ? start : undefined;
    }
    const chain: JsonObject[] = [];
    let node: Node | undefined = start;
    while (isPart(node) && node.kind.kind === "reference") {
      if (this.ends.has(node.value)) {
        node = this.ends.get(node.value);
        break;
      }
      chain.push(node.value);
      this.ends.set(node.value, undefined);
      const resolution: Resolution | undefined = this.document.references.get(node.value)?.resolution;
      node = resolution === undefined || isUnresolved(resolution) ? undefined : resolution;
    }
    for (const holder of chain) {
      this.ends.set(holder, node);
    }
    return isPart(node) ? node : undefined;
  }

  listItemsOf(holder: Node, field: string): ListItem[] {
    const list = childOf(holder, field);
    // What is no object only holds a position, so one stands for all, of which there can be millions.
    let filler: ListItem | undefined;
    return (Array.isArray(list?.value) ? list.value : []).map((value, index) => {
      if (filler && !isJsonObject(value)) {
        return filler;
      }
      const item = childOf(list, index) as Node;
      const listed = { item, part: this.follow(item) };
      filler = isJsonObject(value) ? filler : listed;
      return listed;
    });
  }

  /** What several rules need is worked out once. */
  shared<Result>(compute: (context: RuleContext) => Result): Result {
    if (!this.memos.has(compute)) {
      this.memos.set(compute, compute(this));
    }
    return this.memos.get(compute) as Result;
  }
}

function findFiles({ document }: RuleContext): Set<SourceFile> {
  const files = new Set(document.fault ? [] : [document.root.file]);
  for (const { resolution } of document.references.values()) {
    if (!isUnresolved(resolution)) {
      files.add(resolution.file);
    }
  }
  return files;
}
