import {
  isJsonObject,
  type Json,
  type JsonObject,
  type JsonSchema,
  type ResolveRef,
} from "../../json/json.js";
import { followRefs } from "../../json-schema/references.js";
import { mapSubschemas } from "../../json-schema/subschemas.js";
import { uniqueName } from "../unique-name.js";
import { guardCycle, unguardCycle } from "./cycle-guard.js";

interface Rewriting {
  /** Runs on each schema before it is copied. */
  adapt?: (schema: JsonObject) => JsonObject;
  guardsCycles?: boolean;
}

/** Moves schemas to another document. What they refer to comes along, once, into one flat map. */
export class Definitions {
  private readonly names = new Map<JsonObject, string>();
  private readonly taken = new Set<string>();
  private readonly copies = new Map<string, JsonSchema>();

  /** `prefix` is where the map will stand, such as `#/definitions/`. */
  constructor(
    private readonly prefix: string,
    private readonly resolveRef: ResolveRef,
    private readonly rewriting: Rewriting = {},
  ) {}

  /** A copy that shows its own keywords, not a bare reference. A dead reference allows any value. */
  adopt(schema: Json | undefined, owner = ""): JsonObject {
    const copy = this.copy(followRefs(schema, this.resolveRef), owner);
    if (typeof copy === "boolean") {
      return copy ? {} : { not: {} };
    }
    return copy;
  }

  toObject(): JsonObject {
    return Object.fromEntries(this.copies);
  }

  /** For the prefix `#/definitions/`: a schema that needs nothing else. */
  attachTo(schema: JsonObject): JsonObject {
    return this.copies.size > 0 ? { ...schema, definitions: this.toObject() } : schema;
  }

  private copy(original: Json | undefined, owner: string): JsonSchema {
    if (!isJsonObject(original)) {
      return original !== false;
    }
    const schema = unguardCycle(original);
    if (typeof schema.$ref === "string") {
      const { description } = schema;
      const reference = this.refer(schema, owner);
      return description !== undefined && isJsonObject(reference) ? { ...reference, description } : reference;
    }
    // An `$id` would change what the new references mean.
    const { $id, $schema, $defs, definitions, ...rest } = this.rewriting.adapt?.(schema) ?? schema;
    return mapSubschemas(rest, (subschema) => this.copy(subschema, owner));
  }

  private refer(holder: JsonObject, owner: string): JsonSchema {
    const target = followRefs(holder, this.resolveRef);
    if (!isJsonObject(target)) {
      return target !== false;
    }
    let name = this.names.get(target);
    if (name === undefined) {
      name = uniqueName(nameFor(String(holder.$ref), owner), this.taken);
      this.names.set(target, name);
      this.copies.set(name, this.copy(target, owner));
    }
    const reference = { $ref: this.prefix + name };
    const closesCycle = !this.copies.has(name);
    return closesCycle && this.rewriting.guardsCycles ? guardCycle(reference) : reference;
  }
}

/** In the characters that a component's key can have. */
function nameFor(reference: string, owner: string): string {
  const last = reference.split(/[/#]/).at(-1);
  const name = [owner, last].filter(Boolean).join(".");
  return name.replace(/[^\w.-]/g, "_") || "schema";
}
