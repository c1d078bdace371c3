import type { Json, JsonObject } from "../../json/json.js";
import type { SourceFile } from "../../json/read/source-file.js";
import { JobError } from "../../report/job-error.js";
import { quote } from "../../text/words.js";
import { objectNamed, rootObject, typeFor } from "../model.js";
import { type Node, type Part, readAs, topOf, visitParts } from "../node.js";
import { Suggester } from "../suggester.js";
import { type Address, baseOf, isLocal, relativeUrl, resolveAddress, urlOfPath } from "./address.js";
import { plainMeaningOf } from "./pasted-schema.js";
import { Resources } from "./resources.js";
import { followPointer, isUnresolved, type Resolution } from "./target.js";

/** Follows the references of one method of a parsed document, on demand and without reading any file. */
export class LocalResolver {
  private readonly parts = new Map<JsonObject, Part>();
  private readonly resources = new Resources();
  private readonly root: Node;
  private isSurveyed = false;

  constructor(
    method: JsonObject,
    private readonly document: JsonObject | undefined,
  ) {
    this.root = readAs(topOf(fileOf(document ?? null)), typeFor(rootObject()));
    this.resources.addEntry(this.root);
    this.visit(readAs(topOf(fileOf(method)), typeFor(objectNamed("MethodObject"))));
  }

  /** Undefined when the target lies outside what was given. Throws when it should lie inside, and does not. */
  readonly resolveRef = (holder: JsonObject): Json | undefined => {
    const part = this.parts.get(holder);
    const address = part && resolveAddress(String(holder.$ref), baseOf(part));
    const found = address && this.find(address);
    if (!part || !found) {
      return undefined;
    }
    if (isUnresolved(found) || found === this.root) {
      const meaning = plainMeaningOf(part, String(holder.$ref));
      const cause = found === this.root ? "it is the whole document" : "it leads to nothing in the document";
      const advice = meaning
        ? " Its schema seems pasted from a generator, and `check` says how to mend it."
        : "";
      throw new JobError(`Cannot follow ${quote(String(holder.$ref))}: ${cause}.${advice}`);
    }
    this.visit(found.kind ? found : readAs(found, part.type));
    return found.value;
  };

  /** A reference that was not followed, as it has to be written once no `$id` stands around it. */
  withoutBase(holder: JsonObject): string {
    const [part, text, { url }] = [this.parts.get(holder), String(holder.$ref), this.root.file];
    const address = part && baseOf(part) !== url ? resolveAddress(text, baseOf(part)) : undefined;
    if (address === undefined) {
      return text;
    }
    const resource = isLocal(address.resource) ? relativeUrl(url, address.resource) : address.resource;
    return resource + text.replace(/^[^#]*/, "");
  }

  private find(address: Address): Resolution | undefined {
    const found = this.findAmongVisited(address);
    if (found !== undefined || this.isSurveyed) {
      return found;
    }
    // Only an `$id` calls for a pass over the whole document, which a caller would pay for with each method.
    this.isSurveyed = true;
    this.visit(this.root);
    return this.findAmongVisited(address);
  }

  private findAmongVisited({ resource: url, fragment }: Address): Resolution | undefined {
    const resource = this.resources.get(url);
    if (resource && fragment !== "" && !fragment.startsWith("/")) {
      return this.resources.getNamed(resource, fragment);
    }
    const isGiven = resource !== undefined && (resource !== this.root || this.document !== undefined);
    return isGiven ? followPointer(resource, fragment, "the document", new Suggester()) : undefined;
  }

  private visit(node: Node): void {
    visitParts(node, (part) => {
      if (this.parts.has(part.value)) {
        return false;
      }
      this.parts.set(part.value, part);
      this.resources.addId(part);
      return true;
    });
  }
}

function fileOf(value: Json): SourceFile {
  const name = "openrpc.json";
  return {
    value,
    name,
    url: urlOfPath(name),
    text: "",
    notation: "json",
    repeatedKeys: [],
    locate: () => [],
  };
}
