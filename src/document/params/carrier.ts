import { isJsonObject, type Json, type JsonObject, type JsonSchema } from "../../json/json.js";
import { own } from "../../json/values.js";
import { mapSubschemas } from "../../json-schema/subschemas.js";
import { lookUp } from "./local-references.js";

/** Copies schemas out of a document, gathering under `definitions` those that they refer to. */
export class Carrier {
  private readonly names = new Map<Json, string>();

  constructor(private readonly document: JsonObject | undefined) {}

  carry(schema: Json): Json {
    // An `$id` can appear only once, and a parameter's schema is used in both structures.
    return typeof own(schema, "$id") === "string" ? { $ref: this.define(schema) } : this.copy(schema);
  }

  finish(): JsonObject {
    const definitions: JsonObject = {};
    // Copying one schema can add others to the map, which this loop then reaches.
    for (const [schema, name] of this.names) {
      definitions[name] = this.copy(schema);
    }
    return this.names.size > 0 ? { definitions } : {};
  }

  private define(schema: Json): string {
    const name = this.names.get(schema) ?? `schema${this.names.size + 1}`;
    this.names.set(schema, name);
    return `#/definitions/${name}`;
  }

  private copy(schema: Json): Json {
    if (!isJsonObject(schema) || namesResource(schema)) {
      return schema;
    }
    if (typeof schema.$ref === "string") {
      // Draft-07 ignores what stands beside `$ref`, though not every validator does.
      const isCarried = this.document !== undefined && schema.$ref.startsWith("#/");
      return { $ref: isCarried ? this.define(lookUp(schema.$ref, this.document)) : schema.$ref };
    }
    return mapSubschemas(schema, (child) => this.carry(child) as JsonSchema);
  }
}

/** Under such an `$id`, `#` means that resource and not the document. */
function namesResource({ $id, $ref }: JsonObject): boolean {
  return typeof $id === "string" && /^[^#]/.test($id) && $ref === undefined;
}
