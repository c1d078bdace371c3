import generated from "../../../../schema/schema.json" with { type: "json" };

/** The keywords that say what can be written at a place. */
interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  required?: string[];
  properties?: Record<string, Subschema>;
  additionalProperties?: Subschema;
  items?: Subschema;
  anyOf?: Subschema[];
  allOf?: Subschema[];
  definitions?: Record<string, Subschema>;
}

type Subschema = Schema | boolean;

/** The keys that lead to a value. `null` stands for any item of an array. */
export type Path = (string | null)[];

export interface FieldHelp {
  name: string;
  /** The title of the object that has the field. */
  owner: string;
  type: string;
  isRequired: boolean;
  description: string;
}

const metaSchema = generated as Schema;

/** The fields of each object that can stand at a path. */
export function fieldsAt(path: Path): FieldHelp[] {
  const fields = new Map<string, FieldHelp>();
  let owner = "";
  for (const { title, properties = {}, required = [] } of schemasAt(path)) {
    // The branch of a union has no title of its own.
    owner = title ?? owner;
    for (const [name, schema] of Object.entries(properties).filter(([key]) => !fields.has(key))) {
      const description = (typeof schema === "object" && schema.description) || "";
      fields.set(name, {
        name,
        owner,
        type: describeType(schema),
        isRequired: required.includes(name),
        description,
      });
    }
  }
  return [...fields.values()];
}

/** The values that can stand at a path, where they are few enough to list. */
export function valuesAt(path: Path): unknown[] {
  const values = schemasAt(path).flatMap((schema) =>
    schema.type === "boolean" ? [true, false] : listedValues(schema),
  );
  return [...new Set(values)];
}

function schemasAt(path: Path): Schema[] {
  let schemas = expand(metaSchema);
  for (const key of path) {
    schemas = [...new Set(schemas.flatMap((schema) => expand(childOf(schema, key))))];
  }
  return schemas;
}

function childOf(
  { items, properties = {}, additionalProperties }: Schema,
  key: string | null,
): Subschema | undefined {
  if (key === null) {
    return items;
  }
  return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
}

/** A schema, with all that it refers to or combines. */
function expand(schema: Subschema | undefined): Schema[] {
  if (typeof schema !== "object") {
    return [];
  }
  return [schema, ...[targetOf(schema), ...(schema.anyOf ?? []), ...(schema.allOf ?? [])].flatMap(expand)];
}

function targetOf({ $ref }: Schema): Subschema | undefined {
  return $ref === "#" ? metaSchema : metaSchema.definitions?.[$ref?.replace("#/definitions/", "") ?? ""];
}

function listedValues(schema: Schema): unknown[] {
  return schema.enum ?? ("const" in schema ? [schema.const] : []);
}

/** In the notation of the field tables. */
function describeType(schema: Subschema | undefined): string {
  if (typeof schema !== "object") {
    return "Any";
  }
  const { title, type, items, anyOf, allOf, additionalProperties } = schema;
  const options = [
    ...listedValues(schema).map((value) => JSON.stringify(value)),
    ...(anyOf ?? []).map(describeType),
  ];
  if (title !== undefined || options.length > 0) {
    return title ?? options.join(" | ");
  }
  if (type === "array") {
    return `[${describeType(items)}]`;
  }
  if (type === "object" && additionalProperties) {
    return `Map[string, ${describeType(additionalProperties)}]`;
  }
  return type === undefined ? describeType(targetOf(schema) ?? allOf?.[0]) : [type].flat().join(" | ");
}
