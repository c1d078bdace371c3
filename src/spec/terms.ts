import { slug } from "github-slugger";
import type { Position } from "../report/finding.js";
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

const glossaryTitle =
  /^(?:(?:appendix \w+|[\d.]+)[.:]? )?(?:definitions|(?:defined |key )?terms|terminology|glossary)(?: (?:and|&|of) (?:definitions|terms|terminology|abbreviations|conventions))?$/i;

/**
 * What a text defines, in its order and with any repeats: objects, the entries of a section such as "Definitions",
 * names in `<dfn>`, and bold names that follow an anchor.
 */
export function findTerms(outline: Outline): Term[] {
  const objects = new Set(findDefinitions(outline).map(([section]) => section));
  return outline.sections.flatMap((section) => {
    const prose = allProseOf(section, outline).filter(({ kind }) => kind !== "heading");
    const inGlossary = glossaryTitle.test(section.title);
    const marked = prose.flatMap((run, order) => markedTerms(run, prose[order + 1], section, inGlossary));
    if (!objects.has(section) && !glossaryTitle.test(section.parent?.title ?? "")) {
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

function markedTerms(prose: Prose, next: Prose | undefined, section: Section, inGlossary: boolean): Term[] {
  return markedRanges(prose, section, inGlossary).flatMap(([start, end]) => {
    const written = prose.text.slice(start, end);
    const name = written.trim().replace(/[.:]$/, "");
    const index = start + written.indexOf(name);
    if (name === "" || findKeywords(name).length > 0 || /^(?:note|example|warning)s?$/i.test(name)) {
      return [];
    }
    const ownId = anchorsIn(prose).find((anchor) => anchor.index >= start && anchor.index <= index)?.id;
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
function markedRanges(prose: Prose, section: Section, inGlossary: boolean): [number, number][] {
  const { pieces, text } = prose;
  if (inGlossary && opensGlossaryEntry(prose, section)) {
    return [[0, text.length]];
  }
  const ranges: [number, number][] = [];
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
      const hasAnchor = anchorsIn(prose).some(({ index }) => index === boldStart);
      if ((inGlossary && boldStart === 0) || (hasAnchor && !isTitle)) {
        ranges.push([boldStart, start]);
      }
    }
  }
  return ranges;
}

/** A `<dt>`, or the first cell of a row under the header "Term". */
function opensGlossaryEntry(prose: Prose, { tables }: Section): boolean {
  return (
    /^<dt[\s>]/i.test(prose.pieces[0]?.token.content ?? "") ||
    tables.some(
      ({ header, rows }) =>
        /^terms?$/i.test(header.cells[0]?.text.trim() ?? "") && rows.some(({ cells }) => cells[0] === prose),
    )
  );
}
