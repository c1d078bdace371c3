import type { Constraint } from "../../format/constraint.js";
import type { FormatField } from "../../format/format.js";

/** A sentence as `sentencesOf` gives it. The mask tells code spans from words. */
export interface SentenceText {
  text: string;
  masked: string;
}

export type FieldFacts = Pick<FormatField, "name" | "type" | "default">;

/** Where a sentence stands. */
export interface SentenceContext {
  /** The field in whose row it stands. Absent in an object's section. */
  field?: FieldFacts;
  /** The row is one of patterned fields, so "the field name" means the object's keys. */
  isPatterned?: boolean;
  /** All the fixed fields of the object, with their defaults. */
  fields: readonly FieldFacts[];
  /** The heading of the object: "Tag Object". */
  title: string;
  /** The object that has this title, if the text defines one. */
  objectTitled(title: string): { name: string } | undefined;
  /** The items of the list that follows, where the sentence ends in a colon. */
  list?: readonly SentenceText[];
  /** The earlier sentences of its cell or paragraph. They tell what a noun, a unit or "otherwise" refers to. */
  before?: readonly SentenceText[];
  /** The later ones, which can make an exception to it. */
  after?: readonly SentenceText[];
  /** The text lets a URL be relative, so only an "absolute" one needs a scheme. */
  allowsRelativeUrls?: boolean;
}

export type Reading =
  /** No constraints where the sentence only repeats what the type says. */
  | { status: "compiled"; constraints: Constraint[] }
  /** Every word was understood, but it makes no sense here. */
  | { status: "misfit"; reason: string }
  | { status: "unknown" };
