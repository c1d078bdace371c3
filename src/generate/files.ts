import type { Format, Requirement } from "../format/format.js";
import type { Spec } from "../spec/model.js";
import { toJson } from "../text/json-text.js";
import { compileMetaSchema, type SchemaIdentity } from "./meta-schema.js";
import { compileTypes } from "./types.js";

/** The files that are compiled from a specification, by name. Each is made when it is asked for. */
export const generators = {
  "schema.json": (spec: Spec, identity: SchemaIdentity): string => toJson(compileMetaSchema(spec, identity)),
  "types.d.ts": compileTypes,
  "requirements.json": (spec: Spec): string => toJson({ requirements: listRequirements(spec) }),
  "objects.json": (spec: Spec): string => toJson(describeFormat(spec)),
} as const;

function listRequirements({ requirements }: Spec): Requirement[] {
  return requirements.map(
    ({ position, hasOwnAnchor, sentence, source, listLines, ...requirement }) => requirement,
  );
}

/** The model without what ties it to the Markdown source. */
export function describeFormat({ objects }: Spec): Format {
  return {
    objects: objects.map(({ section, description, ...object }) => ({
      ...object,
      fields: object.fields.map(({ row, descriptionCell, position, description, ...field }) => field),
    })),
  };
}
