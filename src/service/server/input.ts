import { loadDocument } from "../../document/load.js";
import { descend } from "../../document/node.js";
import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../../json/json.js";
import { SchemaCopier } from "../../json-schema/copy.js";
import { isSchema } from "../../json-schema/keywords.js";
import { JobError, messageOf } from "../../report/job-error.js";
import { guardCycle, unguardCycle } from "../schema/cycle-guard.js";
import { toDraft07 } from "../schema/draft-07.js";
import { isLibrarySchema, toJsonSchema } from "../schema/from-library.js";
import { inputParam } from "../tool-input.js";
import type { Tool } from "./tool.js";
import { jsonSchemaValidator, libraryValidator, type Validate } from "./validators.js";

export interface ToolInput {
  tool: Tool;
  /** As the document gives it, with references into `components.schemas`. */
  schema: JsonObject;
  validate: Validate;
  hasFieldNamedInput: boolean;
}

/** Each tool's input, and the schemas that they refer to. */
export async function readToolInputs(
  tools: readonly Tool[],
): Promise<{ inputs: ToolInput[]; schemas: JsonObject }> {
  const targets = new Map<JsonObject, Json>();
  const resolveRef: ResolveRef = (holder) => targets.get(holder);
  const components = new SchemaCopier(resolveRef, {
    prefix: "#/components/schemas/",
    adapt: unguardCycle,
    closeCycle: guardCycle,
  });
  const inputs: ToolInput[] = [];
  for (const tool of tools) {
    try {
      const own = await loadSchema(tool, targets);
      const alone = new SchemaCopier(resolveRef, { adapt: withoutAjvKeywords });
      const selfContained = alone.attachTo(alone.copyInline(own));
      inputs.push({
        tool,
        schema: components.copyInline(own, tool.name),
        validate: isLibrarySchema(tool.schema)
          ? libraryValidator(tool.schema)
          : await jsonSchemaValidator(selfContained),
        hasFieldNamedInput: declaresInput(selfContained),
      });
    } catch (error) {
      throw new JobError(`The schema of the tool "${tool.name}" cannot be used: ${messageOf(error)}.`);
    }
  }
  return { inputs, schemas: components.definitions() };
}

/** Reads the schema as the one file that a document refers to, and adds where its references lead to `targets`. */
async function loadSchema(tool: Tool, targets: Map<JsonObject, Json>): Promise<Json | undefined> {
  const schema = await toJsonSchema(tool.schema);
  if (!isSchema(schema)) {
    throw new Error("it is neither a Zod schema nor a JSON Schema");
  }
  const { root, references, resolveRef } = await loadDocument({
    content: JSON.stringify({
      openrpc: "1.3.2",
      methods: [],
      components: { schemas: { input: { $ref: "schema" } } },
    }),
    readFile: (url) => (url.pathname === "/schema" ? JSON.stringify(toDraft07(schema)) : undefined),
  });
  for (const holder of references.keys()) {
    const target = resolveRef(holder);
    if (target === undefined) {
      throw new Error(`the reference ${JSON.stringify(holder.$ref)} leads to no schema inside it`);
    }
    targets.set(holder, target);
  }
  return descend(root, ["components", "schemas", "input"])?.value;
}

/** Ajv gives these a meaning, or refuses them. In the document, and to LangChain, they mean nothing. */
function withoutAjvKeywords({ id, nullable, $async, ...schema }: JsonObject): JsonObject {
  return schema;
}

function declaresInput({ properties, anyOf, oneOf, allOf }: JsonObject): boolean {
  const branches = [anyOf, oneOf, allOf].flat().filter(isJsonObject);
  return (isJsonObject(properties) && inputParam in properties) || branches.some(declaresInput);
}
