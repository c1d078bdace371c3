import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { _, Ajv, type CodeKeywordDefinition } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import type { Format } from "../../src/format/format.js";
import { compileMetaSchema } from "../../src/generate/meta-schema.js";
import { isJsonObject, type Json, type JsonObject } from "../../src/json/json.js";
import { own } from "../../src/json/values.js";
import { subschemaKeywords } from "../../src/json-schema/keywords.js";
import { packagePath } from "../../src/package/package-path.js";
import type { SpecObject } from "../../src/spec/model.js";

const header = `// @ts-nocheck
// Compiled from schema/schema.json by scripts/bundle/shape-validators.ts.
import { byKeyword } from "../check/shape/by-keyword.js";
import { formats } from "../check/shape/formats.js";
import { indexOfRepeat } from "../check/shape/repeated-item.js";
import { isContainer } from "../json/json.js";
import { compareNumbers, isInteger, isNumber } from "../json/numbers.js";
const ajvFormats = { uri: formats.uri.accepts, email: formats.email.accepts };
`;

/** Ajv's own takes quadratic time, and throws on an object that has a key such as `valueOf`. */
const uniqueItems: CodeKeywordDefinition = {
  keyword: "uniqueItems",
  type: "array",
  code: (context) => context.fail(_`indexOfRepeat(${context.data}) >= 0`),
};

const mostErrors = 10_000;

/**
 * Ajv takes an `ExactNumber` for an object. It also holds every error, though a list can have millions, and
 * says more of each than `check` reads.
 */
const rewrites: [RegExp, string][] = [
  [/(\w+) && typeof \1 == "object"/g, "isContainer($1)"],
  [/typeof ([\w.]+) == "number"/g, "isNumber($1)"],
  [/!\((\w+) % 1\) && !isNaN\(\1\)/g, "isInteger($1)"],
  [/(\w+) ([<>]=?) (\S+) \|\| isNaN\(\1\)/g, "compareNumbers($1, $3) $2 0"],
  [/\{instancePath="", parentData, [^}]*\}=\{\}/g, 'instancePath=""'],
  [/schemaPath:"[^"]*",/g, ""],
  [
    /if\(vErrors === null\)\{vErrors = \[(\w+)\];\}else \{vErrors.push\(\1\);\}/g,
    "(vErrors ??= []).push($1);",
  ],
  [/errors\+\+;/g, `if(++errors > ${mostErrors})return;`],
];

function adapt(code: string): string {
  const adapted = rewrites.reduce((text, [form, rewrite]) => text.replace(form, rewrite), code);
  if (/isNaN\(|typeof [^ ]+ [=!]=+ "(object|number)"/.test(adapted) || !adapted.includes("++errors")) {
    throw new Error("Ajv writes its code in a way that `rewrites` does not know.");
  }
  return adapted;
}

/**
 * Compiles the meta-schema into one validator for each object, so that `check` never loads Ajv. Each stops
 * at the objects inside its own, which `check` validates one by one.
 */
export function writeShapeValidators(): void {
  const { objects } = readJson("schema/objects.json") as Format;
  const { definitions, ...root } = schemaWithoutConstraints(objects) as { definitions: JsonObject };
  const ajv = new Ajv({
    allErrors: true,
    messages: false,
    strict: false,
    logger: false,
    formats: { uri: () => true, email: () => true },
    code: { source: true, esm: true, formats: _`ajvFormats` },
  });
  ajv.removeKeyword("uniqueItems").addKeyword(uniqueItems);
  const names: string[] = [];
  const add = (name: string, schema: Json): void => {
    ajv.addSchema(shallow(schema, definitions) as JsonObject, name, undefined, false);
    names.push(name);
  };
  let joined = "";
  for (const { name, kind } of objects) {
    const { $id, $schema, ...schema } = objectBranch(definitions[name] ?? root);
    if (kind !== "schema") {
      add(name, schema);
      continue;
    }
    // Draft-07's meta-schema is a list of keywords and nothing else.
    const pairs = Object.entries(schema.properties as JsonObject).map(([keyword, definition], index) => {
      add(`keyword${index}`, { properties: { [keyword]: definition } });
      return `[${JSON.stringify(keyword)}, keyword${index}]`;
    });
    joined = `\nexport const ${name} = byKeyword(new Map([${pairs.join(", ")}]));\n`;
  }
  const code = standalone.default(ajv, Object.fromEntries(names.map((name) => [name, name])));
  mkdirSync(packagePath("src/generated"), { recursive: true });
  writeFileSync(packagePath("src/generated/shape-validators.ts"), header + adapt(code) + joined);
}

/** `check` tests what the sentences add to the types by itself, to name the sentence that a value breaks. */
function schemaWithoutConstraints(objects: Format["objects"]): JsonObject {
  const text = JSON.stringify(objects, (key, value) => (key === "constraints" ? undefined : value));
  return compileMetaSchema({ title: "", objects: JSON.parse(text) as SpecObject[] });
}

function readJson(path: string): unknown {
  return JSON.parse(readFileSync(packagePath(path), "utf8"));
}

function branchesOf(definition: Json | undefined): JsonObject[] {
  const branches =
    isJsonObject(definition) && Array.isArray(definition.anyOf) ? definition.anyOf : [definition];
  return branches.filter(isJsonObject);
}

/** A schema can be a boolean too, but only objects are validated by themselves. */
function objectBranch(definition: Json): JsonObject {
  return branchesOf(definition).find(({ type }) => type === "object") ?? {};
}

/** Replaces each reference to a definition by that definition's JSON type, and drops the prose. */
function shallow(schema: Json, definitions: JsonObject): Json {
  if (!isJsonObject(schema)) {
    return Array.isArray(schema) ? schema.map((item) => shallow(item, definitions)) : schema;
  }
  if (typeof schema.$ref === "string") {
    const target = definitions[schema.$ref.replace("#/definitions/", "")] ?? { type: "object" };
    return { type: branchesOf(target).map(({ type }) => type ?? "object") };
  }
  if (Array.isArray(schema.anyOf) && schema.anyOf.every((branch) => own(branch, "$ref"))) {
    // One error in place of one for each branch, which counts when a long list is all wrong.
    const types = schema.anyOf.flatMap((branch) => own(shallow(branch, definitions), "type") ?? []);
    return { type: [...new Set(types)] };
  }
  const { description, title, $comment, ...keywords } = schema;
  return mapValues(keywords, (value, keyword) => {
    const layout = subschemaKeywords.get(keyword);
    if (layout === "map" && isJsonObject(value)) {
      return mapValues(value, (member) => shallow(member, definitions));
    }
    return layout ? shallow(value, definitions) : value;
  });
}

function mapValues(object: JsonObject, change: (value: Json, key: string) => Json): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
