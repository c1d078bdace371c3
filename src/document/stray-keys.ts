import type { FormatField } from "../format/format.js";
import { own } from "../json/values.js";
import { constraintKeywords } from "../json-schema/keywords.js";
import { closest } from "../text/closest.js";
import { objectsOf, typeOfField } from "./model.js";
import { childOf, type Node, type Part } from "./node.js";

/** A key that the object's table does not know. */
export interface Stray {
  node: Node;
  /** The field that it was meant to be, or to go into. */
  meant?: FormatField;
  /** Set for keys that belong inside `meant`: all of them, since they are one fault. */
  contents?: Node[];
}

/** What other formats call a field. */
const synonyms = new Map([
  ["parameters", "params"],
  ["arguments", "params"],
  ["args", "params"],
  ["returns", "result"],
  ["response", "result"],
  ["desc", "description"],
  ["msg", "message"],
]);

/** An object with more unknown keys than this is not a matter of typos. */
const mostExplained = 100;

/** Each fault of an object can ask again, which would take quadratic time on an object with very many keys. */
const manyStrays = new WeakMap<Part, Stray[]>();

export function strayKeysOf(part: Part): Stray[] {
  const strays = manyStrays.get(part) ?? findStrays(part);
  if (strays.length > mostExplained) {
    manyStrays.set(part, strays);
  }
  return strays;
}

function findStrays(part: Part): Stray[] {
  const { kind, value } = part;
  const keys = Object.keys(value).filter((key) => typeOfField(kind, key) === undefined);
  if (keys.length === 0) {
    return [];
  }
  const absent =
    keys.length > mostExplained ? [] : kind.fields.filter(({ name }) => !Object.hasOwn(value, name));
  const names = absent.map(({ name }) => name);
  const strays = keys.map((key): Stray => {
    const meant = synonyms.get(key) ?? closest(key, names);
    return { node: childOf(part, key) ?? part, meant: absent.find(({ name }) => name === meant) };
  });
  if (isMisspeltReference(part)) {
    return strays;
  }
  return gatherKeywords(part, strays) ?? gatherSample(part, strays) ?? strays;
}

/** Keywords of JSON Schema that stand beside the field that takes a schema. */
function gatherKeywords(part: Part, strays: readonly Stray[]): Stray[] | undefined {
  const meant = part.kind.fields.find(({ type }) => objectsOf(type).some(({ kind }) => kind === "schema"));
  const isKeyword = ({ node }: Stray): boolean => constraintKeywords.has(String(node.key));
  const contents = strays.filter(isKeyword).map(({ node }) => node);
  if (!meant || !contents[0]) {
    return undefined;
  }
  // The object's own `required` is a boolean, so a list is the schema's.
  const required = childOf(part, "required");
  if (Array.isArray(required?.value)) {
    contents.push(required);
  }
  return [{ node: contents[0], meant, contents }, ...strays.filter((stray) => !isKeyword(stray))];
}

/** The members of a sample that stand in place of the field that takes it. */
function gatherSample({ kind, value }: Part, strays: readonly Stray[]): Stray[] | undefined {
  const meant = kind.fields.find(({ type, presence }) => type.kind === "any" && presence === "recommended");
  const contents = strays.map(({ node }) => node);
  if (!meant || !contents[0] || strays.some((stray) => stray.meant)) {
    return undefined;
  }
  const hasSample = kind.fields.some(
    ({ name, excludes }) => (name === meant.name || excludes === meant.name) && Object.hasOwn(value, name),
  );
  return hasSample ? undefined : [{ node: contents[0], meant, contents }];
}

/** `{"ref": "#/…"}` where a reference can stand. It lacks no field, only a `$`. */
export function isMisspeltReference({ value, type }: Part): boolean {
  if (!objectsOf(type).some(({ kind }) => kind === "reference")) {
    return false;
  }
  const keys = Object.keys(value);
  return keys.length === 1 && keys.every(looksLikeRef);
}

export function looksLikeRef(key: string): boolean {
  return key.length < 8 && /^\W*refs?\W*$/i.test(key);
}

/** Whether a field's value is at fault only because it belongs inside another field. */
export function isMisplaced(part: Part, { key, value }: Node): boolean {
  return (
    key === "required" &&
    Array.isArray(value) &&
    strayKeysOf(part).some(({ contents }) => contents?.some((node) => node.value === value))
  );
}

/** The unknown key that was meant to be a field, or to go into it. */
export function strayFor(part: Part, field: string): Stray | undefined {
  return strayKeysOf(part).find(({ meant }) => meant?.name === field);
}

/** Whether a field is absent, and not merely misspelt, which is reported at the misspelling. */
export function isMissing(part: Part, field: string): boolean {
  return (
    !Object.hasOwn(part.value, field) && !isMisspeltReference(part) && strayFor(part, field) === undefined
  );
}

/** The old `{"oneOf": [Content Descriptors]}`, as opposed to a schema's `oneOf` that lost its `schema`. */
export function isOneOfWrapper({ kind, value }: Part): boolean {
  if (
    kind.name !== "ContentDescriptorObject" ||
    !Array.isArray(value.oneOf) ||
    Object.hasOwn(value, "schema")
  ) {
    return false;
  }
  return !Object.hasOwn(value, "name") || value.oneOf.some((option) => own(option, "schema") !== undefined);
}
