import type { Json, JsonObject } from "../json/json.js";
import { own } from "../json/values.js";
import { SchemaCopier } from "../json-schema/copy.js";
import { endOfChain, isReference } from "../json-schema/references.js";
import { JobError } from "../report/job-error.js";
import { quote } from "../text/words.js";
import { LocalResolver } from "./references/local-resolver.js";

interface Param {
  name: string;
  required: boolean;
  schema: Json;
}

/**
 * One draft-07 schema for the whole `params` of a call: an array, an object or either, as the method's
 * `paramStructure` says. What its references lead to in the method or the document is copied along, so that
 * the schema stands alone. References to other files stay.
 */
export function paramsSchema(method: object, document?: object): JsonObject {
  const resolver = new LocalResolver(method as JsonObject, document as JsonObject | undefined);

  function follow(start: Json): Json {
    const end = endOfChain(start, resolver.resolveRef);
    if (isReference(end)) {
      const outside = document ? "it leads to nothing in the document" : "the document was not given";
      const cause = resolver.resolveRef(end) === undefined ? outside : "it leads back to itself";
      throw new JobError(`Cannot follow ${quote(end.$ref)}: ${cause}.`);
    }
    return end;
  }

  const copier = new SchemaCopier(resolver.resolveRef, {
    name: (count) => `schema${count + 1}`,
    // A reference that has a target is part of a circle, which `follow` refuses.
    unresolved: (holder) =>
      resolver.resolveRef(holder) === undefined
        ? { $ref: resolver.withoutBase(holder) }
        : (follow(holder) as JsonObject),
  });
  const target = follow(method as JsonObject);
  const listed = own(target, "params");
  const params = (Array.isArray(listed) ? listed : []).map((item): Param => {
    const descriptor = follow(item);
    const schema = copier.copy(own(descriptor, "schema"));
    return { name: String(own(descriptor, "name")), required: own(descriptor, "required") === true, schema };
  });
  return copier.attachTo(structureSchema(own(target, "paramStructure"), params));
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
