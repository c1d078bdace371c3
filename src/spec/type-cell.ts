import type { FieldType } from "../format/format.js";
import type { Position } from "../report/finding.js";
import { closest } from "../text/closest.js";
import type { Prose } from "./prose.js";

export const primitives = ["string", "boolean", "integer", "number"] as const;
const deepest = 32;
const literal = /^(?:"(?:[^"\\]|\\["\\])*"|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null)$/;

/** Gives the type that a link stands for, or says what is wrong with the link. */
export type ResolveLink = (href: string, warn: (message: string) => void) => FieldType | string;

/** Told of a part that is taken to allow any value, though the editor meant less. */
type Warn = (message: string, position: Position) => void;

const any: FieldType = { kind: "any" };
const anyObject: FieldType = { kind: "map", values: any };
const closers: Readonly<Record<string, string>> = { "[": "]", "<": ">", "(": ")" };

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

/** Reads `T`, `[T]`, `Map[string, T]`, `T | U` and their other spellings. Throws a `TypeCellError` for the rest. */
export function parseTypeCell(cell: Prose, resolveLink: ResolveLink, warn: Warn): FieldType {
  const reader = new TypeReader(cell, resolveLink, warn);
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
    private readonly warn: Warn,
  ) {
    this.atoms = splitIntoAtoms(cell);
  }

  union(): FieldType {
    const first = this.suffixed();
    const options = [first];
    while (this.take("|") ?? this.take("or")) {
      options.push(this.suffixed());
    }
    if (options.some((option) => option.kind === "any")) {
      return any;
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

  /** `T[]` */
  private suffixed(): FieldType {
    const type = this.term();
    const isList =
      this.atoms[0]?.text === "[" && this.atoms[1]?.text === "]" && this.take("[") && this.take("]");
    return isList ? { kind: "array", items: type } : type;
  }

  private term(): FieldType {
    const atom = this.atoms.shift();
    if (atom === undefined) {
      return this.fail("table-unknown-type", "A type is missing. Write one, such as `string`.");
    }
    if (atom.href !== undefined) {
      const type = this.resolveLink(atom.href, (message) =>
        this.warn(message, this.cell.positionAt(atom.index)),
      );
      return typeof type === "string" ? this.fail("table-unknown-type", type, atom) : type;
    }
    if (atom.text === "[") {
      return { kind: "array", items: this.untilClosed(atom) };
    }
    if (atom.text === "(") {
      return this.untilClosed(atom);
    }
    if (/^(?:list|array)$/i.test(atom.text)) {
      return { kind: "array", items: this.itemsAfterName() };
    }
    return /^map$/i.test(atom.text) ? this.map(atom) : this.word(atom);
  }

  /** `List[T]`, `Array<T>`, `array of T`, or `array` alone. */
  private itemsAfterName(): FieldType {
    const bracket = this.take("[") ?? this.take("<");
    if (bracket) {
      return this.untilClosed(bracket);
    }
    const link = this.take("of");
    if (!link) {
      return any;
    }
    const items = this.nested(link, () => this.suffixed());
    if (this.atoms[0]?.text === "|" || this.atoms[0]?.text === "or") {
      this.fail("table-unknown-type", "This can be read in two ways. Write [T \\| U] or [T] \\| U.", link);
    }
    return items;
  }

  private map(name: Atom): FieldType {
    const bracket = this.take("[") ?? this.take("<");
    if (!bracket || !(this.take("string") ?? this.take("String")) || !this.take(",")) {
      return this.fail("table-unknown-type", "A map is written Map[`string`, T].", name);
    }
    return { kind: "map", values: this.untilClosed(bracket) };
  }

  private nested(bracket: Atom, read: () => FieldType): FieldType {
    this.depth += 1;
    if (this.depth > deepest) {
      this.fail(
        "table-brackets",
        `Types can be nested ${deepest} deep, and this one is nested further.`,
        bracket,
      );
    }
    const type = read();
    this.depth -= 1;
    return type;
  }

  private untilClosed(bracket: Atom): FieldType {
    const type = this.nested(bracket, () => this.union());
    const closer = closers[bracket.text] ?? "";
    if (!this.take(closer)) {
      this.end();
      this.fail(
        "table-brackets",
        `This "${bracket.text}" is never closed. Add the "${closer}" that ends the type.`,
        bracket,
      );
    }
    return type;
  }

  private word(atom: Atom): FieldType {
    const name = primitives.find((primitive) => primitive === atom.text.toLowerCase());
    if (name) {
      return { kind: "primitive", name };
    }
    if (/^(?:any|\*)$/i.test(atom.text)) {
      return any;
    }
    if (/^object$/i.test(atom.text)) {
      return anyObject;
    }
    if (atom.text === "JSON Schema") {
      return { kind: "union", options: [anyObject, { kind: "primitive", name: "boolean" }] };
    }
    if (/^\{.+\}$/.test(atom.text)) {
      this.warn(
        `"${atom.text}" is a placeholder, so it allows any value. Write \`string\` if it is one.`,
        this.cell.positionAt(atom.index),
      );
      return any;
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
