import type { ErrorObject } from "ajv";
import type { Json, JsonObject } from "../../json/json.js";
import { parsePointer } from "../../json/pointer.js";

export interface Detail {
  /** The keys and indexes that lead from the tool's input to the fault. */
  path: (string | number)[];
  message: string;
}

export type Validate = (input: Json) => Promise<{ value: unknown } | { details: Detail[] }>;

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

interface LibrarySchema {
  safeParseAsync?(input: unknown): Promise<{ data?: unknown; error?: { issues: Issue[] } }>;
  "~standard": { validate(input: unknown): Promise<{ value?: unknown; issues?: Issue[] }> };
}

export function libraryValidator(schema: object): Validate {
  return async (input) => {
    const { value, issues } = await parseWith(schema as LibrarySchema, input);
    return issues ? { details: issues.map(detailOfIssue) } : { value };
  };
}

/** Zod's own method comes first: its standard one runs an asynchronous refinement twice, once unawaited. */
async function parseWith(schema: LibrarySchema, input: Json): Promise<{ value?: unknown; issues?: Issue[] }> {
  if (!schema.safeParseAsync) {
    return schema["~standard"].validate(input);
  }
  const { data, error } = await schema.safeParseAsync(input);
  return { value: data, issues: error?.issues };
}

function detailOfIssue({ path = [], message }: Issue): Detail {
  const keys = path.map((step) => (typeof step === "object" ? step.key : step));
  return { path: keys.map((key) => (typeof key === "number" ? key : String(key))), message };
}

/** Compiles the schema, since it is used for every call. Throws when it is not a valid JSON Schema. */
export async function jsonSchemaValidator(schema: JsonObject): Promise<Validate> {
  const { compile } = await import("./compile.js");
  const accepts = compile(schema);
  return async (input) => {
    const errors = accepts(input) ? undefined : (accepts.errors ?? []);
    return errors ? { details: errors.map((error) => detailOfError(error, input)) } : { value: input };
  };
}

function detailOfError({ instancePath, params, message = "is not valid" }: ErrorObject, input: Json): Detail {
  const path: Detail["path"] = [];
  let part: Json | undefined = input;
  for (const key of parsePointer(instancePath)) {
    path.push(Array.isArray(part) ? Number(key) : key);
    part = (part as JsonObject)[key];
  }
  // As in Zod's details, the path goes on to the property that is missing or unwanted.
  const property: string | undefined = params.missingProperty ?? params.additionalProperty;
  return { path: property === undefined ? path : [...path, property], message };
}
