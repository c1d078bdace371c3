import type { ErrorObject } from "ajv";
import type { Part } from "../../document/node.js";
import * as generated from "../../generated/shape-validators.js";
import { isContainer, isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { formatPointer } from "../../json/pointer.js";
import { JobError } from "../../report/job-error.js";
import { withArticle } from "../../text/words.js";
import type { Validator } from "./by-keyword.js";

/** Its square, times the errors that one value can have, is below what a validator holds. */
const sliceLength = 50;
/** A validator looks no deeper than at `dependencies.a`, the list in a map in an object. */
const deepestContainer = 2;

/**
 * The ways in which an object departs from the meta-schema, if any, in one batch unless there are very many.
 * Each validator covers one object and none of those inside it, so no error comes from a union of objects.
 */
export function errorBatchesOf(part: Part): Iterable<ErrorObject[]> | undefined {
  const errors = run(part, part.value);
  if (errors === undefined) {
    return inSlices(part);
  }
  return errors === true ? undefined : [errors];
}

function run({ kind, file }: Part, value: Json): ErrorObject[] | true | undefined {
  const validate = (generated as Record<string, Validator>)[kind.name];
  if (validate === undefined) {
    return true;
  }
  try {
    const verdict = validate(value as JsonObject);
    if (verdict) {
      return true;
    }
    const errors = validate.errors;
    validate.errors = null;
    return verdict === false ? (errors ?? []) : undefined;
  } catch (error) {
    // A regular expression runs out of stack on megabytes of text.
    const message = `Cannot check ${file.name}: a field of ${withArticle(kind.title)} is too long.`;
    throw error instanceof RangeError ? new JobError(message) : error;
  }
}

/** First the object with each list and map cut short, then the rest of each, a slice at a time. */
function* inSlices(part: Part): Iterable<ErrorObject[]> {
  const errorsOn = (value: Json): ErrorObject[] => {
    const errors = run(part, value);
    return Array.isArray(errors) ? errors : [];
  };
  yield errorsOn(cutShort(part.value, 0)).filter(
    ({ keyword, params }) => keyword !== "required" || !Object.hasOwn(part.value, params.missingProperty),
  );
  for (const { path, start, slice } of laterSlices(part.value, [])) {
    const pointer = formatPointer(path);
    const alone = path.reduceRight<Json>((inner, key) => ({ [key]: inner }), cutShort(slice, path.length));
    const errors = errorsOn(alone).filter((error) => isOnMember(error, pointer));
    for (const error of Array.isArray(slice) ? errors : []) {
      error.instancePath = `${pointer}/${start + Number.parseInt(error.instancePath.slice(pointer.length + 1), 10)}`;
    }
    yield errors;
  }
}

function isOnMember({ instancePath, keyword }: ErrorObject, pointer: string): boolean {
  return instancePath === pointer ? keyword === "additionalProperties" : instancePath.length > pointer.length;
}

function cutShort(value: Json, depth: number): Json {
  if (!isContainer(value) || depth > deepestContainer) {
    return value;
  }
  if (Array.isArray(value)) {
    return value.slice(0, sliceLength);
  }
  const keys = Object.keys(value).slice(0, sliceLength);
  return Object.fromEntries(keys.map((key) => [key, cutShort(value[key] as Json, depth + 1)]));
}

interface Slice {
  /** Of the list or map. */
  path: string[];
  start: number;
  slice: Json;
}

function* laterSlices(container: JsonObject | Json[], path: string[]): Iterable<Slice> {
  const keys = isJsonObject(container) ? Object.keys(container) : [];
  const length = Array.isArray(container) ? container.length : keys.length;
  for (let start = sliceLength; start < length; start += sliceLength) {
    const end = start + sliceLength;
    const slice = Array.isArray(container)
      ? container.slice(start, end)
      : Object.fromEntries(keys.slice(start, end).map((key) => [key, container[key] as Json]));
    yield { path, start, slice };
  }
  for (const key of path.length < deepestContainer ? keys : []) {
    const member = (container as JsonObject)[key];
    if (isContainer(member)) {
      yield* laterSlices(member, [...path, key]);
    }
  }
}
