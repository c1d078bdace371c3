import { isJsonObject, type Json, type JsonObject } from "../../json-schema/json.js";
import { own } from "../../json-schema/values.js";
import { JobError } from "../../report/job-error.js";
import { parsePointer } from "../node.js";
import { decode } from "../references/address.js";
import { quote } from "../words.js";

export function lookUp(reference: string, document: JsonObject | undefined): Json {
  const step = (value: Json | undefined, key: string): Json | undefined =>
    Array.isArray(value) ? value[Number(key)] : own(value, key);
  const isPointer = reference.startsWith("#/");
  const target = isPointer ? parsePointer(decode(reference)).reduce(step, document) : undefined;
  if (target === undefined) {
    const cause = document ? "it leads to nothing in the document" : "the document was not given";
    throw new JobError(`Cannot follow ${quote(reference)}: ${cause}.`);
  }
  return target;
}

export function followLocal(start: Json, document: JsonObject | undefined): Json {
  const passed = new Set<string>();
  let value = start;
  while (isJsonObject(value) && typeof value.$ref === "string") {
    if (passed.has(value.$ref)) {
      throw new JobError(`Cannot follow ${quote(value.$ref)}: it leads back to itself.`);
    }
    passed.add(value.$ref);
    value = lookUp(value.$ref, document);
  }
  return value;
}
