import type { FieldType } from "../format/format.js";
import type { Position } from "../report/finding.js";
import { closest } from "../text/closest.js";
import type { Prose } from "./prose.js";

export const primitives = ["string", "boolean", "integer", "number"] as const;
const deepest = 32;
const literal = /^(?:"(?:[^"\\]|\\["\\])*"|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null)$/;

/** Gives the type that a link stands for, or says what is wrong with the link. */
export type ResolveLink = (href: string) => FieldType | string;

export class TypeCellError extends Error {
  constructor(
    readonly rule: "table-brackets" | "table-unknown-type",
    message: string,
    readonly position: Position,
  ) {
    super(message);
  }
}

/** A word, a literal, a link or a punctuation mark of a type cell. */
interface Atom {
  text: string;
  /** In the plain text of the cell. */
  index: number;
  href?: string;
}

/** Reads `T`, `[T]`, `Map[string, T]` and `T | U`. Throws a `TypeCellError` for anything else. */
export function parseTypeCell(cell: Prose, resolveLink: ResolveLink): FieldType {
  const reader = new TypeReader(cell, resolveLink);
  const type = reader.union();
  reader.end();
  return type;
}

class TypeReader {
  private readonly atoms: Atom[];
  private depth = 0;

  constructor(
    private readonly cell: Prose,
    private readonly resolveLink: ResolveLink,
  ) {
    this.atoms = splitIntoAtoms(cell);
  }

  union(): FieldType {
    const first = this.term();
    const options = [first];
    while (this.take("|")) {
      options.push(this.term());
    }
    if (options.some((option) => option.kind === "any")) {
      return { kind: "any" };
    }
    return options.length === 1 ? first : { kind: "union", options };
  }

  end(): void {
    const extra = this.atoms[0];
    if (extra?.text === "]") {
      this.fail("table-brackets", 'This "]" closes no "[". Remove it, or add the "[".', extra);
    }
    if (extra) {
      this.fail(
        "table-unknown-type",
        `"${extra.text}" follows a whole type. Join alternatives with "\\|".`,
        extra,
      );
    }
  }

  private term(): FieldType {
    const atom = this.atoms.shift();
    if (atom === undefined) {
      return this.fail("table-unknown-type", "A type is missing. Write one, such as `string`.");
    }
    if (atom.href !== undefined) {
      const type = this.resolveLink(atom.href);
      return typeof type === "string" ? this.fail("table-unknown-type", type, atom) : type;
    }
    if (atom.text === "[") {
      return { kind: "array", items: this.untilClosed(atom) };
    }
    return atom.text === "Map" ? this.map(atom) : this.word(atom);
  }

  private map(name: Atom): FieldType {
    const bracket = this.take("[");
    if (!bracket || !this.take("string") || !this.take(",")) {
      return this.fail("table-unknown-type", "A map is written Map[`string`, T].", name);
    }
    return { kind: "map", values: this.untilClosed(bracket) };
  }

  private untilClosed(bracket: Atom): FieldType {
    this.depth += 1;
    if (this.depth > deepest) {
      this.fail(
        "table-brackets",
        `Types can be nested ${deepest} deep, and this one is nested further.`,
        bracket,
      );
    }
    const type = this.union();
    this.depth -= 1;
    if (!this.take("]")) {
      this.end();
      this.fail("table-brackets", 'This "[" is never closed. Add the "]" that ends the type.', bracket);
    }
    return type;
  }

  private word(atom: Atom): FieldType {
    const name = primitives.find((primitive) => primitive === atom.text);
    if (name) {
      return { kind: "primitive", name };
    }
    if (atom.text === "Any" || atom.text === "any") {
      return { kind: "any" };
    }
    if (literal.test(atom.text)) {
      return { kind: "literal", value: JSON.parse(atom.text) };
    }
    const meant = closest(atom.text, [...primitives, "Any"]);
    const advice = meant
      ? `Did you mean \`${meant}\`?`
      : "Use `string`, `boolean`, `integer`, `number`, `Any`, a literal, a link to an object, [T] or Map[`string`, T].";
    return this.fail("table-unknown-type", `"${atom.text}" is not a type. ${advice}`, atom);
  }

  private take(text: string): Atom | undefined {
    const next = this.atoms[0];
    return next?.text === text && next.href === undefined ? this.atoms.shift() : undefined;
  }

  private fail(rule: TypeCellError["rule"], message: string, atom?: Atom): never {
    throw new TypeCellError(rule, message, this.cell.positionAt(atom?.index ?? 0));
  }
}

function splitIntoAtoms(cell: Prose): Atom[] {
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
    } else if (token.type === "text" || token.type === "code_inline") {
      const backtick = token.type === "code_inline" ? 1 : 0;
      for (const word of token.content.matchAll(/"(?:[^"\\]|\\.)*"|[[\]|,]|[^\s[\]|,]+/g)) {
        atoms.push({ text: word[0], index: start + backtick + word.index });
      }
    }
  }
  return atoms;
}
