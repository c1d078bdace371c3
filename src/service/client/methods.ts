import { isJsonObject, type Json, type JsonObject, type ResolveRef } from "../../json/json.js";
import { isInteger, isNumber } from "../../json/numbers.js";
import { SchemaCopier } from "../../json-schema/copy.js";
import { compilePattern, foreignSyntaxIn } from "../../json-schema/pattern/pattern.js";
import { followRefs } from "../../json-schema/references.js";
import { unguardCycle } from "../schema/cycle-guard.js";
import { inputMark } from "../tool-input.js";

/** A method of a service, as a tool sees it. */
export interface RemoteMethod {
  name: string;
  description: string;
  /** Of the tool's input. It refers to nothing outside itself. */
  schema: JsonObject;
  isNotification: boolean;
  paramsFor(input: Json): object;
}

type Named = JsonObject & { name: string };

export function methodsOf(document: JsonObject, resolveRef: ResolveRef): RemoteMethod[] {
  return namedObjects(document.methods, resolveRef)
    .filter((method): method is Named => method !== undefined && !method.name.startsWith("rpc."))
    .flatMap((method) => {
      const params = namedObjects(method.params, resolveRef);
      // Without one of its parameters, a call by position would put the others in the wrong places.
      return params.every((param) => param !== undefined) ? [readMethod(method, params, resolveRef)] : [];
    });
}

function namedObjects(list: Json | undefined, resolveRef: ResolveRef): (Named | undefined)[] {
  return (Array.isArray(list) ? list : []).map((item) => {
    const object = followRefs(item, resolveRef);
    return isJsonObject(object) && typeof object.name === "string" ? (object as Named) : undefined;
  });
}

function readMethod(method: Named, params: Named[], resolveRef: ResolveRef): RemoteMethod {
  const copier = new SchemaCopier(resolveRef, { adapt: forLangChain });
  const servedInput = params.length === 1 && params[0]?.[inputMark] === true ? params[0] : undefined;
  const schema = servedInput ? copier.copyInline(servedInput.schema) : objectOf(params, copier);
  return {
    name: method.name,
    description: proseOf(method) || `Calls the method ${method.name}.`,
    schema: copier.attachTo(schema),
    isNotification: method.result === undefined,
    paramsFor: (input) =>
      servedInput ? [input] : arrange(input as JsonObject, params, method.paramStructure),
  };
}

function objectOf(params: Named[], copier: SchemaCopier): JsonObject {
  const properties = params.map((param) => {
    const description = proseOf(param);
    return [param.name, { ...copier.copyInline(param.schema), ...(description ? { description } : {}) }];
  });
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required: [...new Set(params.filter(({ required }) => required === true).map(({ name }) => name))],
    additionalProperties: false,
  };
}

function proseOf({ summary, description, deprecated }: JsonObject): string {
  const parts = new Set([deprecated === true && "Deprecated.", summary, description]);
  return [...parts].filter((part) => typeof part === "string" && part !== "").join("\n\n");
}

/** By position where there is a choice, since many services that declare none take only that. */
function arrange(input: JsonObject, params: Named[], structure: Json | undefined): object {
  const values = params.map(({ name }) => (Object.hasOwn(input, name) ? input[name] : undefined));
  const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  const isByName = structure === "by-name" || (structure !== "by-position" && given.includes(undefined));
  return isByName ? input : given.map((value) => value ?? null);
}

/** What LangChain's validator throws on, or judges otherwise than `check`, is left for the service to enforce. */
function forLangChain(guarded: JsonObject): JsonObject {
  const original = unguardCycle(guarded);
  if (typeof original.$ref === "string") {
    return original;
  }
  const { id, pattern, patternProperties, required, multipleOf, ...schema } = original;
  if (isNumber(multipleOf) && isInteger(multipleOf)) {
    schema.multipleOf = multipleOf;
  }
  if (typeof pattern === "string" && isReadAlike(pattern)) {
    schema.pattern = pattern;
  }
  if (Array.isArray(required)) {
    schema.required = required;
  }
  if (isJsonObject(patternProperties) && Object.keys(patternProperties).every(isReadAlike)) {
    schema.patternProperties = patternProperties;
  } else if (patternProperties !== undefined) {
    delete schema.additionalProperties;
  }
  return schema;
}

/** LangChain compiles each pattern with the Unicode flag. */
function isReadAlike(pattern: string): boolean {
  return compilePattern(pattern)?.expression.unicode === true && foreignSyntaxIn(pattern).length === 0;
}
