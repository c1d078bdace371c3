import { compileMetaSchema } from "../generate/meta-schema.js";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { own } from "../json/values.js";
import { type Problem, validate } from "../json-schema/validate.js";
import type { Spec, SpecObject } from "../spec/model.js";
import { fixedPhraseObjects } from "./fixed-phrase-model.js";
import { perFile } from "./rule.js";

/** Gives the first fault of a value that is meant as an object, or as one field of it. */
type FindProblem = (value: Json, object: SpecObject, field?: string) => Problem | undefined;

/** Validates by what the file's own tables and their fixed phrases give. */
export const validatorOf = perFile((file) => validatorFor({ title: "", objects: fixedPhraseObjects(file) }));

/** Validates by the file's whole meta-schema. */
export const fullValidatorOf = perFile(({ spec }) => validatorFor(spec));

function validatorFor(spec: Pick<Spec, "title" | "objects">): FindProblem {
  const root = compileMetaSchema(spec);
  const rewritten = new Map<string, Json>();
  const definition = (name: string): Json => {
    const schema =
      rewritten.get(name) ??
      decidedByReference(own(root.definitions, name) ?? { ...root, definitions: {} }, spec);
    rewritten.set(name, schema);
    return schema;
  };
  const resolveRef = ({ $ref }: JsonObject): Json => definition(String($ref).replace("#/definitions/", ""));
  return (value, object, field) => {
    const whole = definition(object.name);
    const schema = field === undefined ? whole : own(own(whole, "properties"), field);
    const result = validate(value, isJsonObject(schema) ? schema : true, resolveRef);
    return result.verdict === "invalid" ? result : undefined;
  };
}

/**
 * Rewrites each "this or a reference" so that `$ref` picks the alternative. A fault is then found where it is,
 * and not as a whole object that fits neither.
 */
function decidedByReference(schema: Json, { objects }: Pick<Spec, "objects">): Json {
  const references = objects.filter(({ kind }) => kind === "reference");
  const addresses = new Set<Json | undefined>(references.map(({ name }) => `#/definitions/${name}`));
  const isReference = (option: Json): boolean => addresses.has(own(option, "$ref"));
  return JSON.parse(JSON.stringify(schema), (_key, part: Json) => {
    const options = own(part, "anyOf");
    if (!Array.isArray(options) || !options.some(isReference)) {
      return part;
    }
    return {
      if: { type: "object", required: ["$ref"] },
      // biome-ignore lint/suspicious/noThenProperty: this is JSON Schema's keyword
      then: { anyOf: options.filter(isReference) },
      else: { anyOf: options.filter((option) => !isReference(option)) },
    };
  });
}
