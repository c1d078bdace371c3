import { slug } from "github-slugger";
import type { Position } from "../report/finding.js";
import { lastAtMost } from "../text/last-at-most.js";
import { anchorsIn } from "./anchors.js";
import { findDefinitions } from "./definitions.js";
import { allProseOf } from "./html-prose.js";
import { findKeywords } from "./keywords.js";
import type { Outline, Section } from "./model.js";
import type { Prose } from "./prose.js";

export interface Term {
  name: string;
  kind: "term" | "object";
  anchor: string;
  /** True when the text gives the definition no id, so that a page has to add `anchor` to `marked`. */
  needsId: boolean;
  /** Of the name, where it is defined. */
  position: Position;
  /** The section that defines it, or in which its definition stands. */
  section: Section;
  /** For a term that no heading defines, where its name is marked. */
  marked?: { prose: Prose; index: number; length: number };
  /** The paragraph or cell that says what it means. */
  definition?: Prose;
}

type Range = [start: number, end: number];

const glossaryTitle =
  /^(?:(?:appendix \w+|[\d.]+)[.:]? )?(?:definitions|(?:defined |key )?terms|terminology|glossary)(?: (?:and|&|of) (?:definitions|terms|terminology|abbreviations|conventions))?$/;

function isGlossary(section: Section | undefined): boolean {
  const title = section?.title.toLowerCase() ?? "";
  return /definitions|term|glossary/.test(title) && glossaryTitle.test(title);
}

/**
 * What a text defines, in its order and with any repeats: objects, the entries of a section such as "Definitions",
 * names in `<dfn>`, and bold names that follow an anchor.
 */
export function findTerms(outline: Outline): Term[] {
  const objects = new Set(findDefinitions(outline).map(([section]) => section));
  return outline.sections.flatMap((section) => {
    const prose = allProseOf(section, outline).filter(({ kind }) => kind !== "heading");
    const inGlossary = isGlossary(section);
    const names = inGlossary ? entryNames(prose, section) : undefined;
    const marked = prose.flatMap((run, order) => {
      const ranges: Range[] = names?.has(run) ? [[0, run.text.length]] : markedRanges(run, inGlossary);
      return markedTerms(run, ranges, prose[order + 1], section);
    });
    if (!objects.has(section) && !isGlossary(section.parent)) {
      return marked;
    }
    const { title: name, anchor, position } = section;
    const kind = objects.has(section) ? "object" : "term";
    const definition = prose.find((run) => run.kind === "paragraph" && run.text.trim() !== "");
    // A section can mark its own term again in its first sentence.
    const others = marked.filter((term) => term.name.toLowerCase() !== name.toLowerCase());
    return [{ name, kind, anchor, needsId: false, position, section, definition }, ...others];
  });
}

/** Equal for two definitions of one name, whatever their case or number. */
export function termKey({ name }: Term): string {
  return name.toLowerCase().replace(/s$/, "");
}

function markedTerms(prose: Prose, ranges: Range[], next: Prose | undefined, section: Section): Term[] {
  return ranges.flatMap(([start, end]) => {
    const written = prose.text.slice(start, end);
    const name = written.trim().replace(/[.:]$/, "");
    const index = start + written.indexOf(name);
    if (name === "" || findKeywords(name).length > 0 || /^(?:note|example|warning)s?$/i.test(name)) {
      return [];
    }
    const ownId = anchorBetween(prose, start, index);
    return {
      name: name.replaceAll("`", ""),
      kind: "term",
      anchor: ownId ?? `term-${slug(name)}`,
      needsId: ownId === undefined,
      position: prose.positionAt(index),
      section,
      marked: { prose, index, length: name.length },
      definition: prose.text.trim() === written.trim() ? next : prose,
    };
  });
}

/** The ranges of `prose.text` that are marked as a name being defined. */
function markedRanges(prose: Prose, inGlossary: boolean): Range[] {
  const { pieces, text } = prose;
  const ranges: Range[] = [];
  let dfnStart: number | undefined;
  let boldStart: number | undefined;
  for (const { token, start } of pieces) {
    if (token.type === "html_inline" && /^<dfn[\s>]/i.test(token.content)) {
      dfnStart = start;
    } else if (token.type === "html_inline" && dfnStart !== undefined && /^<\/dfn/i.test(token.content)) {
      ranges.push([dfnStart, start]);
      dfnStart = undefined;
      boldStart = undefined;
    } else if (token.type === "strong_open" && prose.kind === "paragraph") {
      boldStart = dfnStart === undefined ? start : undefined;
    } else if (token.type === "strong_close" && boldStart !== undefined) {
      // Bold words that end in a full stop or a colon are a paragraph's title.
      const isTitle = /^.?[.:]/.test(text.slice(start - 1)) && boldStart === 0;
      const hasAnchor = anchorBetween(prose, boldStart, boldStart) !== undefined;
      if ((inGlossary && boldStart === 0) || (hasAnchor && !isTitle)) {
        ranges.push([boldStart, start]);
      }
    }
  }
  return ranges;
}

function anchorBetween(prose: Prose, first: number, last: number): string | undefined {
  const anchors = anchorsIn(prose);
  const anchor = anchors[lastAtMost(anchors, last, ({ index }) => index)];
  return anchor && anchor.index >= first ? anchor.id : undefined;
}

/** The prose that is nothing but a name: a `<dt>`, or the first cell of a row under the header "Term". */
function entryNames(prose: Prose[], { tables }: Section): Set<Prose | undefined> {
  const lists = tables.filter(({ header }) => /^terms?$/i.test(header.cells[0]?.text.trim() ?? ""));
  return new Set([
    ...prose.filter(({ pieces }) => /^<dt[\s>]/i.test(pieces[0]?.token.content ?? "")),
    ...lists.flatMap(({ rows }) => rows.map(({ cells }) => cells[0])),
  ]);
}
