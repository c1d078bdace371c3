import type { Json, JsonObject } from "../../json/json.js";
import { own } from "../../json/values.js";
import { Carrier } from "./carrier.js";
import { followLocal } from "./local-references.js";

interface Param {
  name: string;
  required: boolean;
  schema: Json;
}

/**
 * One draft-07 schema for the whole `params` of a call: an array, an object or either, as the method's
 * `paramStructure` says. Given the document, it follows the references that start with `#` and carries
 * their targets, so that the schema stands alone. Other references stay as they are written.
 */
export function paramsSchema(method: object, document?: object): JsonObject {
  const root = document as JsonObject | undefined;
  const target = followLocal(method as JsonObject, root);
  const carrier = new Carrier(root);
  const listed = own(target, "params");
  const params = (Array.isArray(listed) ? listed : []).map((item): Param => {
    const descriptor = followLocal(item, root);
    const schema = carrier.carry(own(descriptor, "schema") ?? true);
    return { name: String(own(descriptor, "name")), required: own(descriptor, "required") === true, schema };
  });
  return { ...structureSchema(own(target, "paramStructure"), params), ...carrier.finish() };
}

function structureSchema(structure: Json | undefined, params: Param[]): JsonObject {
  if (structure === "by-name") {
    return byName(params);
  }
  return structure === "by-position" ? byPosition(params) : { anyOf: [byPosition(params), byName(params)] };
}

function byName(params: Param[]): JsonObject {
  return {
    type: "object",
    properties: Object.fromEntries(params.map(({ name, schema }) => [name, schema])),
    required: params.filter(({ required }) => required).map(({ name }) => name),
    additionalProperties: false,
  };
}

function byPosition(params: Param[]): JsonObject {
  return {
    type: "array",
    ...(params.length > 0 && { items: params.map(({ schema }) => schema) }),
    minItems: params.findLastIndex(({ required }) => required) + 1,
    maxItems: params.length,
  };
}
