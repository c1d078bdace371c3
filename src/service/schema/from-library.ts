import type { JsonSchema } from "../../json/json.js";

interface StandardJsonSchema {
  "~standard"?: { jsonSchema?: { input(options: object): unknown } };
}

// A date or a custom check has no JSON Schema: the document then allows any value, and the library decides.
const zod4Options = { unrepresentable: "any" } as const;

export function isLibrarySchema(schema: object | boolean): schema is object {
  return schema instanceof Object && ("~standard" in schema || "safeParseAsync" in schema);
}

/** The JSON Schema of what a schema accepts, before its defaults and transforms. */
export async function toJsonSchema(schema: object | boolean): Promise<JsonSchema> {
  return JSON.parse(JSON.stringify(isLibrarySchema(schema) ? await convert(schema) : schema));
}

/** Both converters are bundled, so it does not matter where Zod is installed. */
async function convert(schema: object): Promise<unknown> {
  const converter = (schema as StandardJsonSchema)["~standard"]?.jsonSchema;
  if (converter) {
    return converter.input({ target: "draft-07", libraryOptions: zod4Options });
  }
  if ("_zod" in schema) {
    const { toJSONSchema } = await import("./zod-4.js");
    return toJSONSchema(schema as never, { ...zod4Options, target: "draft-7", io: "input" });
  }
  if ("_def" in schema) {
    const { zodToJsonSchema } = await import("zod-to-json-schema");
    // Such an object drops unknown keys and does not refuse them, so the document should not either.
    return zodToJsonSchema(schema as never, { pipeStrategy: "input", removeAdditionalStrategy: "strict" });
  }
  throw new Error("its library gives no JSON Schema");
}
