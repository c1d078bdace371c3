import type { MarkdownIt, StateInline, Token } from "markdown-it";
// @ts-expect-error The package has no types.
import footnotePlugin from "markdown-it-footnote";

/** The `meta` of a `footnote_ref` token. */
export interface FootnoteReference {
  /** In the form in which labels are compared. */
  label: string;
  /** From 1, in the order of the first references. */
  number: number;
  /** Which reference to its note this is, from 1. */
  occurrence: number;
}

export interface Footnote {
  label: string;
  /** Undefined when nothing refers to the note, or an earlier one has its label. GitHub drops such a note. */
  number?: number;
  references: number;
  /** The blocks of its text. */
  tokens: Token[];
}

type Labels = Map<string, { number: number; references: number }>;

const reference = /\[\^([^\s\]]{1,999})\]/y;

/**
 * The plugin reads the notes. They stay where they were written, so that each belongs to its section. Its rule for
 * references is replaced, since GitHub ignores the case of a label and has no `^[inline]` notes.
 */
export function footnotes(parser: MarkdownIt): void {
  parser.use(footnotePlugin).disable(["footnote_inline", "footnote_ref", "footnote_tail"]);
  parser.core.ruler.before("inline", "footnote_labels", ({ tokens, env }) => {
    const labels = tokens.filter(opensFootnote).map(labelOf);
    env.footnoteLabels = { defined: new Set(labels), used: new Map() };
  });
  parser.inline.ruler.before("link", "footnote_reference", readReference);
}

export function footnoteReferenceOf(token: Token): FootnoteReference {
  return token.meta as unknown as FootnoteReference;
}

/** Takes the notes out of a text's tokens, and lists them by number. */
export function splitFootnotes(tokens: Token[]): { body: Token[]; notes: Footnote[] } {
  if (!tokens.some(opensFootnote)) {
    return { body: tokens, notes: [] };
  }
  const references = tokens.flatMap(({ children }) => children ?? []).filter(isFootnoteReference);
  const lastReferences = new Map(references.map(footnoteReferenceOf).map((last) => [last.label, last]));
  const body: Token[] = [];
  const notes: Footnote[] = [];
  const open: Footnote[] = [];
  for (const token of tokens) {
    if (opensFootnote(token)) {
      const label = labelOf(token);
      const last = lastReferences.get(label);
      const note = { label, number: last?.number, references: last?.occurrence ?? 0, tokens: [] };
      lastReferences.delete(label);
      notes.push(note);
      open.push(note);
    } else if (token.type === "footnote_reference_close") {
      open.pop();
    } else {
      (open.at(-1)?.tokens ?? body).push(token);
    }
  }
  const rank = ({ number }: Footnote): number => number ?? notes.length + 1;
  return { body, notes: notes.toSorted((left, right) => rank(left) - rank(right)) };
}

function isFootnoteReference({ type }: Token): boolean {
  return type === "footnote_ref";
}

function opensFootnote({ type }: Token): boolean {
  return type === "footnote_reference_open";
}

function labelOf(opener: Token): string {
  return String(opener.meta?.label).toLowerCase();
}

function readReference(state: StateInline, silent: boolean): boolean {
  // While the parser looks for the end of a link's text, a reference is only a pair of brackets.
  if (silent || state.src[state.pos + 1] !== "^") {
    return false;
  }
  reference.lastIndex = state.pos;
  const [written, writtenLabel = ""] = reference.exec(state.src) ?? [];
  const label = writtenLabel.toLowerCase();
  const { defined, used } = state.env.footnoteLabels as { defined: Set<string>; used: Labels };
  if (!written || !defined.has(label)) {
    return false;
  }
  const note = used.get(label) ?? { number: used.size + 1, references: 0 };
  note.references += 1;
  used.set(label, note);
  state.push("footnote_ref", "", 0).meta = { label, number: note.number, occurrence: note.references };
  state.pos += written.length;
  return true;
}

/** The tokens of the footnote that a mark refers to, from its opening on. There are none if it is not defined. */
export function footnoteOf(mark: Token, tokens: readonly Token[]): Token[] {
  const opening = tokens.findIndex(
    ({ type, meta }) => /^footnote_(reference_)?open$/.test(type) && meta?.label === mark.meta?.label,
  );
  const rest = opening === -1 ? [] : tokens.slice(opening);
  const closing = rest.findIndex(({ type }) => /^footnote_(reference_)?close$/.test(type));
  return rest.slice(0, closing);
}
