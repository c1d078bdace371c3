import { compile, type JSONSchema } from "json-schema-to-typescript";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";

const banner = "// Compiled from the meta-schema of the specification. Edit spec.md, not this file.";

/** Successive versions of a text share most of their objects. */
const declared = new Map<string, string>();
const mostRemembered = 2000;

/** TypeScript declarations for a compiled meta-schema, whose top level gets the name `rootName`. */
export async function compileTypes(schema: JsonObject, rootName: string): Promise<string> {
  const { definitions, ...root } = schema;
  const objects: [string, Json][] = [[rootName, root], ...Object.entries(definitions as JsonObject)];
  let declarations = `${banner}\n`;
  for (const [name, object] of objects) {
    const key = `${rootName} ${name} ${JSON.stringify(object)}`;
    const declaration = declared.get(key) ?? (await declare(name, forTypeScript(object, rootName)));
    if (declared.size < mostRemembered) {
      declared.set(key, declaration);
    }
    declarations += `\n${declaration}`;
  }
  return declarations;
}

async function declare(name: string, schema: JsonObject): Promise<string> {
  // Prettier takes longer to load than the rest of a build takes to run.
  const options = { bannerComment: "", format: false };
  return indent(await compile({ ...schema, title: name } as JSONSchema, name, options));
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

function indent(declaration: string): string {
  const withSignatures = declaration.replace(/^"(\[key: `.*`\])"\?:/gm, "$1:");
  let depth = 0;
  let indented = "";
  for (const line of withSignatures
    .split("\n")
    .map((text) => text.trim())
    .filter(Boolean)) {
    const isComment = /^\/?\*/.test(line);
    depth -= line.startsWith("}") ? 1 : 0;
    indented += `${"  ".repeat(depth)}${line.startsWith("*") ? " " : ""}${line}\n`;
    depth += !isComment && line.endsWith("{") ? 1 : 0;
  }
  return indented;
}
