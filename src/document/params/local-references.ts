import type { Json, JsonObject } from "../../json/json.js";
import { parsePointer } from "../../json/pointer.js";
import { own } from "../../json/values.js";
import { endOfChain, isReference } from "../../json-schema/references.js";
import { JobError } from "../../report/job-error.js";
import { percentDecode } from "../../text/href.js";
import { quote } from "../../text/words.js";

export function lookUp(reference: string, document: JsonObject | undefined): Json {
  const step = (value: Json | undefined, key: string): Json | undefined =>
    Array.isArray(value) ? value[Number(key)] : own(value, key);
  const isPointer = reference.startsWith("#/");
  const target = isPointer ? parsePointer(percentDecode(reference)).reduce(step, document) : undefined;
  if (target === undefined) {
    const cause = document ? "it leads to nothing in the document" : "the document was not given";
    throw new JobError(`Cannot follow ${quote(reference)}: ${cause}.`);
  }
  return target;
}

export function followLocal(start: Json, document: JsonObject | undefined): Json {
  const end = endOfChain(start, ({ $ref }) => lookUp(String($ref), document));
  if (isReference(end)) {
    throw new JobError(`Cannot follow ${quote(end.$ref)}: it leads back to itself.`);
  }
  return end;
}
