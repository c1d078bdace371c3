import type { FieldType } from "../format/format.js";
import type { Position } from "../report/finding.js";
import { closest } from "../text/closest.js";
import type { Prose } from "./prose.js";
import { type Atom, primitives, splitIntoAtoms, typeOfWord } from "./type-words.js";

const deepest = 32;

/** Gives the type that a link stands for, or says what is wrong with the link. */
export type ResolveLink = (href: string, warn: (message: string) => void) => FieldType | string;

/** Told of a part that is taken to allow any value, though the editor meant less. */
type Warn = (message: string, position: Position) => void;

const any: FieldType = { kind: "any" };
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

/** Reads `T`, `[T]`, `Map[string, T]`, `T | U` and their other spellings. Throws a `TypeCellError` for the rest. */
export function parseTypeCell(cell: Prose, resolveLink: ResolveLink, warn: Warn): FieldType {
  const reader = new TypeReader(cell, resolveLink, warn);
  const type = reader.union();
  reader.skipRemark(type);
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

  /** Passes over what can follow a whole type and leave it plain: `string (date)`, or a map's spare bracket. */
  skipRemark({ kind }: FieldType): void {
    const [first, ...rest] = this.atoms;
    const isRemark =
      first?.text === "(" &&
      rest.findIndex(({ text }) => /^[()]$/.test(text)) === rest.length - 1 &&
      rest.at(-1)?.text === ")";
    const isSpare = kind === "map" && first?.text === "]" && rest.length === 0;
    if (first && (isRemark || isSpare)) {
      this.warnAt(
        first,
        isSpare
          ? 'This "]" closes no "[". Remove it.'
          : "This remark does not reach the schema. Say it in the description.",
      );
      this.atoms.length = 0;
    }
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
      const type = this.resolveLink(atom.href, (message) => this.warnAt(atom, message));
      if (typeof type === "string") {
        return this.fail("table-unknown-type", type, atom);
      }
      // The link can be one from `string` to a page on data types.
      return type.kind === "any" && primitives.some((name) => name === atom.text) ? this.word(atom) : type;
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
    const [key, comma] = this.atoms;
    if (bracket && key && comma?.text === "," && (key.href !== undefined || key.text.startsWith('"'))) {
      this.warnAt(key, "The type of these keys does not reach the schema, so any key is allowed.");
      this.atoms.splice(0, 2);
      const values = this.untilClosed(bracket);
      // With one key named, the others can have any value.
      return { kind: "map", values: key.href === undefined ? any : values };
    }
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
    const type = typeOfWord(atom.text);
    if (type) {
      return type;
    }
    if (/^\{.+\}$/.test(atom.text)) {
      this.warnAt(
        atom,
        `"${atom.text}" is a placeholder, so it allows any value. Write \`string\` if it is one.`,
      );
      return any;
    }
    const meant = closest(atom.text, [...primitives, "Any"]);
    const advice = meant
      ? `Did you mean \`${meant}\`?`
      : "Use `string`, `boolean`, `integer`, `number`, `Any`, a literal, a link to an object, [T] or Map[`string`, T].";
    return this.fail("table-unknown-type", `"${atom.text}" is not a type. ${advice}`, atom);
  }

  private warnAt({ index }: Atom, message: string): void {
    this.warn(message, this.cell.positionAt(index));
  }

  private take(text: string): Atom | undefined {
    const next = this.atoms[0];
    return next?.text === text && next.href === undefined ? this.atoms.shift() : undefined;
  }

  private fail(rule: TypeCellError["rule"], message: string, atom?: Atom): never {
    throw new TypeCellError(rule, message, this.cell.positionAt(atom?.index ?? 0));
  }
}
