import type { LoadedDocument } from "../document/load.js";
import { isUnresolved } from "../document/references/target.js";
import { isJsonObject, type Json, type JsonObject } from "../json/json.js";
import { formatNumber, isNumber } from "../json/numbers.js";
import { canonicalJson, own, preview } from "../json/values.js";
import { endOfChain, isReference } from "../json-schema/references.js";
import { groupBy } from "../report/group-by.js";
import { JobError } from "../report/job-error.js";
import { remoteAddressOf } from "./references.js";

/** A method, a parameter, a result or an error. */
export interface ApiElement {
  /** Its name or code. When it cannot be read, the text that stands in its place. */
  key: string;
  index: number;
  fields: JsonObject;
  /** Why it cannot be read. */
  fault?: string;
  /** For a reference to a remote document that was not fetched, its URL. */
  address?: string;
  /** It cannot be read, and is or holds a reference, so the same text does not show that it is unchanged. */
  hidesReference?: boolean;
}

/** Throws when there is nothing to compare. Any lesser fault affects only its own place. */
export function methodsOf(document: LoadedDocument): ApiElement[] {
  const { root, fault } = document;
  if (fault) {
    const position = fault.line === undefined ? "" : `:${fault.line}:${fault.column}`;
    throw new JobError(`Cannot compare ${root.file.name}${position}: ${fault.message}`);
  }
  const methods = own(root.value, "methods");
  if (!Array.isArray(methods)) {
    throw new JobError(`Cannot compare ${root.file.name}: it has no list of \`methods\`.`);
  }
  return elementsOf(methods, "name", document);
}

export function elementsOf(list: Json | undefined, keyField: string, document: LoadedDocument): ApiElement[] {
  if (list === undefined || list === null) {
    return [];
  }
  return (Array.isArray(list) ? list : [list]).map((item, index) => {
    const element = { ...elementOf(item, document), index };
    const key = element.fields[keyField];
    if (element.fault) {
      return element;
    }
    if (typeof key === "string" || isNumber(key)) {
      return { ...element, key: isNumber(key) ? formatNumber(key) : key };
    }
    return { ...element, ...unreadable(element.fields, `an entry has no "${keyField}"`) };
  });
}

/** Follows references to the object that they stand for. */
export function elementOf(item: Json, document: LoadedDocument): ApiElement {
  const value = endOfChain(item, document.resolveRef);
  if (isReference(value)) {
    const schema = schemaBehind(value, document);
    if (schema !== undefined) {
      return { key: "", index: 0, fields: { schema } };
    }
    const fault = `the reference ${preview(value.$ref, 200)} cannot be followed`;
    const address = remoteAddressOf(value, document);
    return { key: address ?? value.$ref, index: 0, fields: {}, fault, address, hidesReference: true };
  }
  return isJsonObject(value)
    ? { key: "", index: 0, fields: value }
    : { index: 0, fields: {}, ...unreadable(value, `${preview(value)} is not an object`) };
}

function unreadable(value: Json, fault: string): Pick<ApiElement, "key" | "fault" | "hidesReference"> {
  const key = canonicalJson(value);
  return { key, fault, hidesReference: key.includes('"$ref":') };
}

/** A result often refers straight to its schema. That is a fault, but what it means is plain. */
function schemaBehind(reference: JsonObject, { references }: LoadedDocument): Json | undefined {
  const resolution = references.get(reference)?.resolution;
  const found = resolution && isUnresolved(resolution) ? resolution.found : undefined;
  return found?.kind?.kind === "schema" ? found.value : undefined;
}

export interface Matching {
  pairs: [ApiElement, ApiElement][];
  removed: ApiElement[];
  added: ApiElement[];
}

/** Pairs the elements that have the same key. Those of a repeated key are paired in order. */
export function matchByKey(before: readonly ApiElement[], after: readonly ApiElement[]): Matching {
  if (before.length === after.length && before.every(({ key }, index) => key === after[index]?.key)) {
    return {
      pairs: before.map((element, index) => [element, after[index] as ApiElement]),
      removed: [],
      added: [],
    };
  }
  const waiting: Map<string, ApiElement[]> = groupBy(after.toReversed(), ({ key }) => key);
  const pairs: [ApiElement, ApiElement][] = [];
  const removed: ApiElement[] = [];
  for (const element of before) {
    const partner = waiting.get(element.key)?.pop();
    if (partner) {
      pairs.push([element, partner]);
    } else {
      removed.push(element);
    }
  }
  return {
    pairs,
    removed,
    added: [...waiting.values()].flat().sort((left, right) => left.index - right.index),
  };
}
