// Pydantic, schemars and Zod write a schema as a file of its own, in which `#` is that schema. Pasted into a
// document, where `#` is the document, its references lead nowhere, though what they mean is plain.

import { isJsonObject } from "../../json/json.js";
import { formatPointer, parsePointer } from "../../json/pointer.js";
import { jsonEqual, own } from "../../json/values.js";
import { isSchema } from "../../json-schema/keywords.js";
import { percentDecode } from "../../text/href.js";
import { quote } from "../../text/words.js";
import { descend, type Node, type Part, pathOf } from "../node.js";
import { baseOf } from "./address.js";

export interface PlainMeaning {
  /** The schema that was pasted, for which `#` stands. */
  root: Node;
  target: Node;
}

const stores = ["$defs", "definitions"];

/** For a reference that cannot be followed as it stands. Undefined when it could mean several things, or none. */
export function plainMeaningOf(reference: Part, text: string): PlainMeaning | undefined {
  // Under an `$id`, `#` already means a schema.
  if (
    reference.kind.kind !== "schema" ||
    !/^#(\/|$)/.test(text) ||
    baseOf(reference) !== reference.file.url
  ) {
    return undefined;
  }
  const path = parsePointer(percentDecode(text));
  const enclosing = enclosingSchemas(reference);
  const roots = stores.includes(path[0] ?? "") ? enclosing : [pastedRoot(enclosing)];
  const meanings = roots.flatMap((root) => {
    const target = descend(root, path);
    return target && isSchema(target.value) && target.value !== reference.value ? [{ root, target }] : [];
  });
  const [nearest] = meanings;
  return nearest && meanings.every(({ target }) => jsonEqual(target.value, nearest.target.value))
    ? nearest
    : undefined;
}

/** From the reference itself outwards. Under `$defs`, which draft-07 lacks, a schema has no type. */
function enclosingSchemas(reference: Part): [Node, ...Node[]] {
  const schemas: [Node, ...Node[]] = [reference];
  for (let node = reference.parent; node?.parent && node.kind?.kind !== "fields"; node = node.parent) {
    const isUntypedSchema = node.type === undefined && stores.some((store) => own(node?.value, store));
    if (node.kind?.kind === "schema" || isUntypedSchema) {
      schemas.push(node);
    }
  }
  return schemas;
}

/** A generator writes `$schema` and its definitions only at the top. Without them, the whole schema is meant. */
function pastedRoot(enclosing: [Node, ...Node[]]): Node {
  const marked = enclosing.find(
    ({ value }) => isJsonObject(value) && ["$schema", ...stores].some((key) => Object.hasOwn(value, key)),
  );
  return marked ?? enclosing.at(-1) ?? enclosing[0];
}

/** The reference that leads to a node of a document. */
export function referenceTo(target: Node, documentRoot: Node): string {
  const path = pathOf(target).slice(target.file === documentRoot.file ? pathOf(documentRoot).length : 0);
  return `#${formatPointer(path).replace(/[%#\s]/g, encodeURIComponent)}`;
}

/** Sentences on the cause and the cure, with their leading space. */
export function adviseOnPasted({ root, target }: PlainMeaning, documentRoot: Node): string {
  const [store, name] = pathOf(target).slice(pathOf(root).length);
  const whole = target.file === documentRoot.file ? "document" : "file";
  const cause = ` The schema seems pasted from a generator, and here \`#\` means the whole ${whole}.`;
  const written = `\`${referenceTo(target, documentRoot)}\``;
  if (stores.includes(String(store)) && name !== undefined) {
    return `${cause} Move what its ${quote(String(store))} holds to \`components.schemas\` and refer to it there, or write ${written}.`;
  }
  return Object.hasOwn(root.value as object, "$ref")
    ? `${cause} Write ${written}.`
    : `${cause} Give the schema an \`$id\`, or write ${written}.`;
}
