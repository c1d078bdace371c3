import type { FieldType } from "../format/format.js";
import type { Prose } from "./prose.js";

export const primitives = ["string", "boolean", "integer", "number"] as const;
const literal = /^(?:"(?:[^"\\]|\\["\\])*"|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null)$/;

/** A word, a literal, a link or a punctuation mark of a type cell. */
export interface Atom {
  text: string;
  /** In the plain text of the cell. */
  index: number;
  href?: string;
}

/** The type that one word or literal names. */
export function typeOfWord(word: string): FieldType | undefined {
  const lower = word.toLowerCase();
  const name = primitives.find((primitive) => primitive === lower);
  const anyObject: FieldType = { kind: "map", values: { kind: "any" } };
  switch (lower) {
    case "any":
    case "*":
      return { kind: "any" };
    case "object":
      return anyObject;
    case "json schema":
      return { kind: "union", options: [anyObject, { kind: "primitive", name: "boolean" }] };
    default:
      if (name) {
        return { kind: "primitive", name };
      }
      return literal.test(word) ? { kind: "literal", value: JSON.parse(word) } : undefined;
  }
}

export function splitIntoAtoms(cell: Prose): Atom[] {
  const atoms: Atom[] = [];
  let link: Atom | undefined;
  for (const { token, start } of cell.pieces) {
    if (token.type === "link_open") {
      link = { text: "", index: start, href: String(token.attrGet("href")) };
      atoms.push(link);
    } else if (token.type === "link_close") {
      link = undefined;
    } else if (link) {
      link.text += token.content;
    } else if (
      token.type === "html_inline" &&
      /^<(?:string|boolean|integer|number|object|any)>$/i.test(token.content)
    ) {
      // Markdown takes the end of `Array<string>` for a tag.
      atoms.push(...["<", token.content.slice(1, -1), ">"].map((text) => ({ text, index: start })));
    } else if (token.type === "text" || token.type === "code_inline") {
      const backtick = token.type === "code_inline" ? 1 : 0;
      for (const word of token.content.matchAll(
        /"(?:[^"\\]|\\.)*"|JSON Schema|\{[\w -]+\}|[[\]<>()|,]|[^\s[\]<>()|,]+/g,
      )) {
        atoms.push({ text: word[0], index: start + backtick + word.index });
      }
    }
  }
  return atoms;
}
