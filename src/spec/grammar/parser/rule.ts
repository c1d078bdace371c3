import type { Property } from "../meaning/target.js";
import type { Token } from "./tokens.js";

/** The kinds of phrase, and what each is read as. */
export interface Slots {
  /** These three are single tokens. */
  literal: Token;
  word: Token;
  numeral: Token;

  number: number;
  /** The name of a field. */
  field: string;
  fields: Series<string>;
  /** "At least one of `a` and `b`". */
  group: Property;
  /** A value as it was written, which the type of its place gives a meaning. */
  value: string;
  /** One of the values after "one of", where a bare word counts too. */
  option: Property;
  /** One item of a list that is written out in a cell. */
  bullet: Property;
  options: Series<Property>;
  /** Characters that stand for themselves. */
  text: string;
  /** Up to three words that can name something. */
  noun: string[];
  characters: CharacterClass;
  /** One part of a string, as a pattern: "six digits". */
  part: string;
  /** One such part, or several in order. */
  piece: string;
  /** The number of an RFC or of another standard. */
  standard: string;
  citation: string;
  /** The name of a format, whose meaning depends on the standard that is cited for it. */
  format: (standard: string | undefined) => Property | undefined;
  /** "YYYY-MM-DD". */
  dateForm: Property;
  scheme: string;
  unit: Unit;
  amount: Amount;
  /** Whether the end of a range is left out of it. */
  exclusion: boolean;
  limit: Quantity;
  quantity: Quantity;

  /** An adjective: "positive". */
  quality: Property;
  /** The same before a noun, where a comma can follow it. */
  adjective: Property;
  /** A noun: "URL". */
  kind: Property;
  /** What follows a noun: "of at most 8 characters". */
  modifier: Property;
  nounPhrase: Property;
  /** What follows "be". */
  complement: Property;
  /** What follows "have" or "contain". */
  content: Property;
  /** A verb with all that follows it. */
  predicate: Property;

  /** A value as a whole: "this field", "`name`". */
  whole: Subject;
  /** What an array or a map holds: "items", "keys". */
  members: Subject;
  /** "Of the list". */
  holder: Subject;
  /** "Length", "number of items". */
  measure: Subject;
  subject: Subject;
  modal: Modal;
  /** "Is not allowed", read as its level. */
  ban: Modal["level"];
  test: Test;
  condition: Condition;
  /** A condition that closes its clause. */
  ending: Condition;
  /** A clause without its condition. */
  statement: Clause;
  clause: Clause;
  /** A further clause, with the word or the mark that joins it on. */
  continuation: Clause;
  sentence: Clause[];
}

export interface Series<Item> {
  items: Item[];
  /** Absent for one item, or where only commas part them. */
  conjunction?: "and" | "or";
}

export interface CharacterClass {
  /** What goes between the brackets of a class. */
  set: string;
  /** The same for every script, where the words can mean that too. */
  unicode?: string;
}

export type Unit =
  | { kind: "characters" | "items" }
  | { kind: "class"; characters: CharacterClass }
  | { kind: "noun"; words: string[]; areUnique: boolean };

export interface Amount {
  number: number;
  unit?: Unit;
}

export interface Range {
  min?: { limit: number; exclusive: boolean };
  max?: { limit: number; exclusive: boolean };
}

export interface Quantity {
  /** Alternatives. */
  ranges: Range[];
  unit?: Unit;
  /** The words show that it is a length: "longer than 8". */
  isLength?: boolean;
}

export interface Subject {
  /** Turns what is said of the subject into what is said of the row's field, or of the object. */
  about(property: Property): Property;
  /** "No item", after which "may" forbids. */
  isNegative?: boolean;
}

export interface Modal {
  level: "MUST" | "SHOULD" | "MAY";
  isNegated: boolean;
}

/** "`mode` is `"fast"`". Without a subject, as in "if present", the clause lends its own. */
export interface Test {
  subject?: Subject;
  property: Property;
  /** Its subject opens with "it", "its" or "they". */
  refersBack?: boolean;
  /** The property names its own fields: "there is no `a`". */
  isComplete?: boolean;
}

export interface Condition {
  kind: "if" | "unless" | "only if" | "iff" | "otherwise";
  tests: Series<Test>;
  isLeading?: boolean;
}

export interface Clause {
  level: Modal["level"];
  /** Absent where it is that of the clause before, or the row's field. */
  subject?: Subject;
  property: Property;
  conditions?: Condition[];
  /** "REQUIRED", which "only if" narrows, whereas it turns "be present" into a ban. */
  isRequirement?: boolean;
  /** It has "only" before its verb, which belongs to its condition: "MUST only be used when …". */
  isRestricted?: boolean;
  /** It has no word such as "must". */
  isFragment?: boolean;
  /** Its subject opens with "it", "its" or "they". */
  refersBack?: boolean;
  /** What joins it to the clause before. A comma and "but" both make a pause. */
  joint?: "and" | "pause" | "semicolon";
  /** It cannot be read as more words of the clause before. */
  standsAlone?: boolean;
}

/** All that a rule can know of where a sentence stands, so that a parse holds wherever these are the same. */
export interface Names {
  /** The fields that the sentence names. */
  fields: string[];
  /** The one of them in whose row it stands. */
  own?: string;
  title: string;
}

/** What a rule matched. */
export interface Match {
  tokens: readonly Token[];
  /** The next few tokens. */
  rest: readonly Token[];
  previous?: Token;
  names: Names;
  /** Whether one of these words is among the tokens. */
  has(...words: string[]): boolean;
}

type Capture<Name> = Name extends `${infer Slot extends keyof Slots}?`
  ? Slots[Slot] | undefined
  : Name extends `${infer Slot extends keyof Slots}*`
    ? Slots[Slot][]
    : Name extends `${infer Slot extends keyof Slots}+`
      ? Series<Slots[Slot]>
      : Slots[Name & keyof Slots];

type Captures<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? [Capture<Name>, ...Captures<Rest>]
  : [];

export interface Rule {
  slot: keyof Slots;
  template: string;
  read(...captures: never[]): unknown;
}

/** One wording of a kind of phrase. `read` gets what the slots captured, and can decline with undefined. */
export function rule<Slot extends keyof Slots, Template extends string>(
  slot: Slot,
  template: Template,
  read: (...captures: [...Captures<Template>, Match]) => Slots[Slot] | undefined,
): Rule {
  return { slot, template, read: read as unknown as Rule["read"] };
}
