import { fragmentOf } from "./anchors.js";
import { allProseOf } from "./html-prose.js";
import { lazy } from "./lazy.js";
import type { Outline, Section } from "./model.js";
import { mask, type Prose } from "./prose.js";
import { tagsIn } from "./raw-html.js";
import { findTerms, type Term } from "./terms.js";

export interface TermUse {
  term: Term;
  section: Section;
  prose: Prose;
  /** The range in `prose.text`. */
  index: number;
  length: number;
  /** True when the text itself links these words to the definition. */
  isLinked: boolean;
}

export interface Terms {
  terms: Term[];
  /** In the order of the text. Code, headings, field names and a term's own definition hold none. */
  uses: TermUse[];
}

/** A way to write a term. */
interface Spelling {
  term: Term;
  /** Set when only these capitals mean the term. */
  exactly?: string;
}

const termsByOutline = new WeakMap<Outline["sections"], Terms>();

/** The terms and objects that a text defines, and where it uses them. */
export function termsOf(outline: Outline): Terms {
  const known = termsByOutline.get(outline.sections);
  if (known) {
    return known;
  }
  const terms = findTerms(outline);
  const uses = lazy(() => findUses(terms, outline));
  const found = {
    terms,
    get uses() {
      return uses();
    },
  };
  termsByOutline.set(outline.sections, found);
  return found;
}

/** The uses of some of a text's terms. */
export function findUses(terms: Term[], outline: Outline): TermUse[] {
  if (terms.length === 0) {
    return [];
  }
  // Of two definitions, the first counts.
  const spellings = new Map(terms.toReversed().flatMap(spellingsOf));
  const byAnchor = new Map(terms.map((term) => [term.anchor, term]));
  const longestFirst = [...spellings.keys()].sort((left, right) => right.length - left.length);
  const escaped = longestFirst.map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const anySpelling = new RegExp(`(?<![\\w/.-])(?:${escaped.join("|")})(?![\\w/-])`, "gi");
  const uses: TermUse[] = [];
  for (const section of outline.sections) {
    const names = fieldNameCells(section);
    for (const prose of allProseOf(section, outline)) {
      if (prose.kind === "heading" || names.has(prose)) {
        continue;
      }
      const { unlinked, found } = readLinks(prose, byAnchor);
      for (let match = anySpelling.exec(unlinked); match; match = anySpelling.exec(unlinked)) {
        const { 0: written, index } = match;
        const spelling = spellings.get(written.toLowerCase());
        if (
          spelling &&
          written === (spelling.exactly ?? written) &&
          !isInLongerName(unlinked, index, written)
        ) {
          found.push({ term: spelling.term, index, length: written.length, isLinked: false });
        }
      }
      for (const use of found.sort((left, right) => left.index - right.index)) {
        const { marked, definition, section: home } = use.term;
        if (marked ? prose !== marked.prose && prose !== definition : section !== home || use.isLinked) {
          uses.push({ ...use, section, prose });
        }
      }
    }
  }
  return uses;
}

/** The cells that hold the name of a field, which is no prose. */
export function fieldNameCells({ tables }: Section): Set<Prose | undefined> {
  const listFields = tables.filter(({ header }) =>
    /^field\s+(?:name|pattern)$/i.test(header.cells[0]?.text.trim() ?? ""),
  );
  return new Set(listFields.flatMap(({ rows }) => rows.map(({ cells }) => cells[0])));
}

/** Singular and plural, by their lower case. "Uniform Resource Name (URN)" is two names. */
function spellingsOf(term: Term): [string, Spelling][] {
  const names = term.name.replace(/^\d+(?:\.\d+)+\.? /, "").split(/ \((.+)\)$/);
  return names.filter(Boolean).flatMap((name) => {
    const isExact = term.kind === "object" || !/[a-z]/.test(name) || keepsCapitals(name, term.definition);
    return [name, otherNumberOf(name)].map((form): [string, Spelling] => [
      form.toLowerCase(),
      { term, exactly: isExact ? form : undefined },
    ]);
  });
}

/** A heading has capitals anyway. A term needs them if its definition has them inside a sentence, and never not. */
function keepsCapitals(name: string, definition: Prose | undefined): boolean {
  const text = definition?.masked ?? "";
  const inSentence = name.charAt(0) + name.slice(1).toLowerCase();
  const isAlsoLower = text.includes(name.toLowerCase()) || (inSentence !== name && text.includes(inSentence));
  return text.indexOf(name, 1) > 0 && !isAlsoLower;
}

function otherNumberOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) {
    return `${name.slice(0, -1)}ies`;
  }
  if (/(?:ss|us|x|ch|sh)$/.test(name)) {
    return `${name}es`;
  }
  return name.endsWith("s") ? name.replace(/ies$/, "ys").slice(0, -1) : `${name}s`;
}

/** "Schema" in "JSON Schema" is no use of that term, and nor is "clé" in "bâclé". */
function isInLongerName(text: string, index: number, written: string): boolean {
  const before = text.slice(Math.max(0, index - 30), index);
  const after = text.slice(index + written.length, index + written.length + 3);
  const hasCase = (character: string): boolean => character.toLowerCase() !== character.toUpperCase();
  if (hasCase(before.slice(-1)) || hasCase(after.charAt(0))) {
    return true;
  }
  const followsName = /[\w,] [A-Z][\w-]* $|[A-Z]{2}\w* $/.test(before);
  return /^[A-Z][a-z]+$/.test(written) && (followsName || /^ [A-Z][a-z]/.test(after));
}

type Found = Omit<TermUse, "section" | "prose">;

/** The links that point at a definition, and the text with every link hidden. */
function readLinks(
  { masked, pieces }: Prose,
  byAnchor: Map<string, Term>,
): { unlinked: string; found: Found[] } {
  const found: Found[] = [];
  let unlinked = "";
  let link: { index: number; href: string } | undefined;
  for (const { token, start } of pieces) {
    const html = token.type === "html_inline" ? token.content : undefined;
    const href = token.type === "link_open" ? token.attrGet("href") : html && hrefIn(html);
    if (href) {
      link = { index: start, href: String(href) };
    } else if (link && (token.type === "link_close" || (html && /^<\/a\b/i.test(html)))) {
      const { index } = link;
      const term = byAnchor.get(fragmentOf(link.href) ?? "");
      if (term) {
        found.push({ term, index, length: start - index, isLinked: true });
      }
      unlinked += masked.slice(unlinked.length, index) + mask.repeat(start - index);
      link = undefined;
    }
  }
  return { unlinked: unlinked + masked.slice(unlinked.length), found };
}

function hrefIn(html: string): string | undefined {
  return /href/i.test(html) ? tagsIn(html)[0]?.attributes.get("href") : undefined;
}
