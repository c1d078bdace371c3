import { compile, type JSONSchema } from "json-schema-to-typescript";
import { isJsonObject, type Json, type JsonObject } from "../json-schema/json.js";

const banner = "// Compiled from the meta-schema of the specification. Edit spec.md, not this file.";

/** TypeScript declarations for a compiled meta-schema, whose top level gets the name `rootName`. */
export async function compileTypes(schema: JsonObject, rootName: string): Promise<string> {
  const { definitions, ...root } = schema;
  const named = Object.entries(definitions as JsonObject).map(([name, definition]) => [
    name,
    { ...forTypeScript(definition, rootName), title: name },
  ]);
  const prepared = {
    ...forTypeScript(root, rootName),
    title: rootName,
    definitions: Object.fromEntries(named),
  };
  const declarations = await compile(prepared as JSONSchema, rootName, {
    bannerComment: "",
    // Prettier takes longer to load than the rest of a build takes to run.
    format: false,
    ignoreMinAndMaxItems: true,
    unreachableDefinitions: true,
  });
  return `${banner}\n${tidy(declarations)}`;
}

/** Keeps what a type can say, and turns each `$ref` into a name so that no object is declared twice. */
function forTypeScript(schema: Json | undefined, rootName: string): JsonObject {
  if (!isJsonObject(schema)) {
    return { tsType: schema === false ? "never" : "unknown" };
  }
  const convert = (part: Json | undefined): JsonObject => forTypeScript(part, rootName);
  const result = docComment(schema);
  const branches = schema.anyOf ?? schema.allOf;
  if (typeof schema.$ref === "string") {
    return { ...result, tsType: schema.$ref.split("/")[2] ?? rootName };
  }
  if (Array.isArray(branches)) {
    return { ...result, [schema.anyOf ? "anyOf" : "allOf"]: branches.map(convert) };
  }
  if (schema.enum !== undefined || schema.const !== undefined) {
    return { ...result, enum: schema.enum ?? [schema.const ?? null] };
  }
  if (schema.type === "array") {
    return { ...result, type: "array", items: convert(schema.items) };
  }
  if (schema.type === "object") {
    return { ...result, type: "object", ...members(schema, convert) };
  }
  return schema.type === undefined ? { ...result, tsType: "unknown" } : { ...result, type: schema.type };
}

function docComment({ description, default: fallback }: JsonObject): JsonObject {
  if (typeof description !== "string") {
    return {};
  }
  return {
    description:
      fallback === undefined ? description : `${description}\n@default ${JSON.stringify(fallback)}`,
  };
}

function members(schema: JsonObject, convert: (part: Json | undefined) => JsonObject): JsonObject {
  const properties = Object.entries(schema.properties ?? {}).map(([name, part]) => [name, convert(part)]);
  let others = schema.additionalProperties === false ? false : convert(schema.additionalProperties);
  for (const [pattern, part] of Object.entries(schema.patternProperties ?? {})) {
    const prefix = /^\^([\w-]+)$/.exec(pattern)?.[1];
    if (prefix === undefined) {
      others = convert(true);
    } else {
      // A signature for the prefix alone, where the compiler would allow any key and so hide misspelt fields.
      properties.push([`[key: \`${prefix}\${string}\`]`, convert(part)]);
    }
  }
  return {
    properties: Object.fromEntries(properties),
    required: schema.required ?? [],
    additionalProperties: others,
  };
}

function tidy(declarations: string): string {
  const lines = declarations
    .replace(/^"(\[key: `.*`\])"\?:/gm, "$1:")
    .replace(/^ \* \n \* This interface was referenced by .*\n.*\n/gm, "")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  let depth = 0;
  let declarationEnded = true;
  const indented = lines.map((line) => {
    const isComment = /^\/?\*/.test(line);
    depth -= line.startsWith("}") ? 1 : 0;
    const indent = "  ".repeat(depth) + (line.startsWith("*") ? " " : "");
    const gap = declarationEnded ? "\n" : "";
    depth += !isComment && line.endsWith("{") ? 1 : 0;
    declarationEnded = depth === 0 && !isComment;
    return `${gap}${indent}${line}\n`;
  });
  return indented.join("");
}
