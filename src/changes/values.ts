import { compileMetaSchema } from "../generate/meta-schema.js";
import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../json/json.js";
import { jsonEqual, own } from "../json/values.js";
import { compareSchemas, type SchemaComparison } from "../json-schema/compare/compare.js";
import type { Spec, SpecField, SpecObject } from "../spec/model.js";
import type { Counterparts } from "./counterparts.js";

/** How the values that a schema accepts have changed. "narrower" is any loss, whatever was gained. */
export type ValueChange = "same" | "wider" | "narrower" | "unknown";

export interface ValueComparer {
  /** What the compiled meta-schema demands of a field's value, its keys aside. */
  schemaOf(object: SpecObject, field: SpecField): JsonObject;
  /** What it demands of the keys that an object's table does not name. */
  otherKeysOf(object: SpecObject, open: boolean): JsonObject;
  compare(old: JsonObject, current: JsonObject): ValueChange;
}

/**
 * Compares parts of the two compiled meta-schemas. On both sides a reference leads to the new definition of
 * its object, so that a change inside an object counts once, and not again at each use.
 */
export function valueComparer({ old, current, survivors }: Counterparts): ValueComparer {
  const definitions = new Map<SpecObject, Json | undefined>();
  const targets = new Map<string, Json | undefined>();
  for (const spec of [old, current]) {
    for (const [object, definition] of compileDefinitions(spec, survivors)) {
      definitions.set(object, definition);
      targets.set(addressOf(object, survivors), definition);
    }
  }
  return {
    schemaOf: (object, { name, keys }) => {
      const schema = own(own(definitions.get(object), "properties"), name);
      const { description: _text, default: _default, ...demands } = isJsonObject(schema) ? schema : {};
      return keys ? withoutKeyRules(demands) : demands;
    },
    otherKeysOf: (object, open) => ({
      type: "object",
      patternProperties: own(definitions.get(object), "patternProperties") ?? {},
      additionalProperties: open,
    }),
    compare: (before, after) => changeBetween(before, after, ({ $ref }) => targets.get(String($ref))),
  };
}

function withoutKeyRules(schema: JsonObject): JsonObject {
  return JSON.parse(JSON.stringify(schema, (key, value) => (key === "propertyNames" ? undefined : value)));
}

function changeBetween(old: JsonObject, current: JsonObject, resolveRef: ResolveRef): ValueChange {
  if (jsonEqual(old, current)) {
    return "same";
  }
  const acceptsAllOf = (schema: JsonObject, other: JsonObject): SchemaComparison["answer"] =>
    compareSchemas({ schema: other, resolveRef }, { schema, resolveRef }, { declaredOnly: false }).answer;
  const keepsOld = acceptsAllOf(current, old);
  if (keepsOld !== "yes") {
    return keepsOld === "no" ? "narrower" : "unknown";
  }
  return acceptsAllOf(old, current) === "yes" ? "same" : "wider";
}

/** One address for an object in both texts, even if it was renamed. */
function addressOf(object: SpecObject, survivors: Counterparts["survivors"]): string {
  return `#/definitions/${(survivors.get(object) ?? object).name}`;
}

function compileDefinitions(
  spec: Spec,
  survivors: Counterparts["survivors"],
): [SpecObject, Json | undefined][] {
  const addresses = new Map(
    spec.objects.map((object, index) => [
      index === 0 ? "#" : `#/definitions/${object.name}`,
      addressOf(object, survivors),
    ]),
  );
  const readdressed = JSON.stringify(compileMetaSchema(spec)).replace(
    /"\$ref":"(#[\w/]*)"/g,
    (_member, address: string) => `"$ref":"${addresses.get(address) ?? address}"`,
  );
  const schema: JsonObject = JSON.parse(readdressed);
  return spec.objects.map((object, index) => [
    object,
    index === 0 ? schema : own(schema.definitions, object.name),
  ]);
}
