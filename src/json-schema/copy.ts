import { isJsonObject, type Json, type JsonObject, type JsonSchema, type ResolveRef } from "../json/json.js";
import { endOfChain, isReference } from "./references.js";
import { mapSubschemas } from "./subschemas.js";

export interface CopyOptions {
  /** Where the definitions will stand. By default, `#/definitions/`. */
  prefix?: string;
  /** Runs on each schema but a reference before it is copied. It can give a reference that the schema holds. */
  adapt?: (schema: JsonObject) => JsonObject;
  /** What stands for a reference that closes a cycle. By default, the reference. */
  closeCycle?: (reference: JsonObject) => JsonObject;
  /** What stands for a reference that is dead or circular. By default `true`, which allows any value. */
  unresolved?: (holder: JsonObject) => JsonSchema;
  /** What to call a definition, given how many there are before it. By default, the end of its reference. */
  name?: (count: number) => string;
}

/** A copied reference, which is filled in once its target has a name. */
interface OpenReference {
  copy: JsonObject;
  text: string;
  target: JsonObject;
}

/** A copied schema, with the references in it that are still open. */
interface Draft {
  schema: JsonSchema;
  open: OpenReference[];
  name?: string;
}

/** Copies schemas to another document. What they refer to comes along, once, into one flat map. */
export class SchemaCopier {
  private readonly names = new Map<JsonObject, string>();
  private readonly taken = new Set<string>();
  private readonly finished = new Map<string, JsonSchema>();

  constructor(
    private readonly resolveRef: ResolveRef,
    private readonly options: CopyOptions = {},
  ) {}

  /** `owner` goes before the names of the definitions that this schema is the first to need. */
  copy(schema: Json | undefined, owner = ""): JsonSchema {
    const first = this.draft(schema);
    // Depth first, to see which references close a cycle, and without recursion, since chains can be long.
    const path = [first];
    for (let draft = path.at(-1); draft; draft = path.at(-1)) {
      const reference = draft.open.at(-1);
      if (reference === undefined) {
        path.pop();
        if (draft.name !== undefined) {
          this.finished.set(draft.name, draft.schema);
        }
      } else if (this.names.has(reference.target)) {
        this.fillIn(reference);
        draft.open.pop();
      } else {
        path.push({ ...this.draft(reference.target), name: this.giveName(reference, owner) });
      }
    }
    return first.schema;
  }

  /** A copy that is an object and shows its own keywords, not a bare reference. */
  copyInline(schema: Json | undefined, owner = ""): JsonObject {
    const copy = this.copy(schema && endOfChain(schema, this.resolveRef), owner);
    if (typeof copy === "boolean") {
      return copy ? {} : { not: {} };
    }
    return copy;
  }

  /** What the copies refer to, by name. */
  definitions(): JsonObject {
    return Object.fromEntries(this.finished);
  }

  /** For the default prefix: a schema that needs nothing else. */
  attachTo(schema: JsonObject): JsonObject {
    return this.finished.size > 0 ? { ...schema, definitions: this.definitions() } : schema;
  }

  private draft(original: Json | undefined): Draft {
    const open: OpenReference[] = [];
    const schema = this.copyKeywords(original, open);
    return { schema, open: open.reverse() };
  }

  private copyKeywords(original: Json | undefined, open: OpenReference[]): JsonSchema {
    if (!isJsonObject(original)) {
      return original !== false;
    }
    // A reference is found by its identity, which `adapt` need not keep.
    const schema = isReference(original) ? original : (this.options.adapt?.(original) ?? original);
    if (isReference(schema)) {
      return this.copyReference(schema, open);
    }
    // An `$id` would change what the new references mean.
    const { $id, $schema, $defs, definitions, ...keywords } = schema as JsonObject;
    return mapSubschemas(keywords, (subschema) => this.copyKeywords(subschema, open));
  }

  /** Draft-07 ignores what stands beside `$ref`, though not every validator does. A description is harmless. */
  private copyReference(holder: JsonObject, open: OpenReference[]): JsonSchema {
    const target = endOfChain(holder, this.resolveRef);
    if (isReference(target)) {
      return this.options.unresolved?.(target) ?? true;
    }
    if (!isJsonObject(target)) {
      return target !== false;
    }
    const copy: JsonObject = holder.description === undefined ? {} : { description: holder.description };
    open.push({ copy, text: String(holder.$ref), target });
    return copy;
  }

  private fillIn({ copy, target }: OpenReference): void {
    const { prefix = "#/definitions/", closeCycle } = this.options;
    const name = this.names.get(target) as string;
    const reference = { $ref: prefix + name };
    Object.assign(copy, closeCycle && !this.finished.has(name) ? closeCycle(reference) : reference);
  }

  private giveName({ text, target }: OpenReference, owner: string): string {
    const wanted = this.options.name?.(this.names.size) ?? nameAfter(text, owner);
    let name = wanted;
    for (let suffix = 2; this.taken.has(name); suffix += 1) {
      name = `${wanted}_${suffix}`;
    }
    this.taken.add(name);
    this.names.set(target, name);
    return name;
  }
}

/** In characters that need no escape in a pointer or a URL. */
function nameAfter(reference: string, owner: string): string {
  const last = reference.split(/[/#]/).at(-1);
  const name = [owner, last].filter(Boolean).join(".");
  return name.replace(/[^\w.-]/g, "_") || "schema";
}
