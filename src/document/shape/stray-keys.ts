import { constraintKeywords } from "../../json-schema/keywords.js";
import type { FormatField } from "../../spec/format.js";
import { closest } from "../../text/closest.js";
import { didYouMean, quote, withArticle } from "../../text/words.js";
import { objectsOf, typeOfField } from "../model.js";
import { childOf, type Node, type Part } from "../node.js";
import { quoteKeys } from "../words.js";

/** A key that the object's table does not know. */
export interface Stray {
  node: Node;
  /** The field that it was meant to be, or to go into. */
  meant?: FormatField;
  /** Set for keywords of JSON Schema that belong inside `meant`: all of them, since they are one fault. */
  keywords?: Node[];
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

export function* strayKeysOf(part: Part): Iterable<Stray> {
  const { kind, value } = part;
  const keys = Object.keys(value).filter((key) => typeOfField(kind, key) === undefined);
  if (keys.length === 0) {
    return;
  }
  const nodeOf = (key: string): Node => childOf(part, key) ?? part;
  const schemaField = kind.fields.find(({ type }) =>
    objectsOf(type).some((object) => object.kind === "schema"),
  );
  const isKeyword = (key: string): boolean => schemaField !== undefined && constraintKeywords.has(key);
  const keywords = keys.filter(isKeyword).map(nodeOf);
  if (keywords[0]) {
    yield { node: keywords[0], meant: schemaField, keywords };
  }
  const absent =
    keys.length > mostExplained ? [] : kind.fields.filter(({ name }) => !Object.hasOwn(value, name));
  const names = absent.map(({ name }) => name);
  for (const key of keys.filter((candidate) => !isKeyword(candidate))) {
    const meant = synonyms.get(key) ?? closest(key, names);
    yield { node: nodeOf(key), meant: absent.find(({ name }) => name === meant) };
  }
}

/** The unknown key that was meant to be a field, or to go into it. */
export function strayFor(part: Part, field: string): Stray | undefined {
  for (const stray of strayKeysOf(part)) {
    if (stray.meant?.name === field) {
      return stray;
    }
  }
  return undefined;
}

/** Whether a field is absent, and not merely misspelt, which is reported at the misspelling. */
export function isMissing(part: Part, field: string): boolean {
  return !Object.hasOwn(part.value, field) && strayFor(part, field) === undefined;
}

export function describeStray({ kind }: Part, { node, meant, keywords }: Stray): string {
  const object = withArticle(kind.title);
  if (keywords && meant) {
    return `Move ${quoteKeys(keywords)} into ${quote(meant.name)}: ${object} takes no JSON Schema keywords itself.`;
  }
  const key = String(node.key);
  const fault = `${quote(key)} is not a field of ${object}.`;
  if (meant) {
    return fault + didYouMean(meant.name);
  }
  const extension = `x-${key.replace(/^x[-_]/i, "")}`;
  if (typeOfField(kind, extension) === undefined) {
    return `${fault} This object takes no extensions either.`;
  }
  return `${fault} To keep it as an extension, name it ${quote(extension)}.`;
}
