import type { Outline, Section } from "../../spec/model.js";
import { fragmentLink, type Html, html } from "./html.js";

/** "2 ", "2.1. ", "A.1 ", "B. ", "IV. ", "§ 3 " or "Section 3: ". */
const writtenNumber =
  /^(?:(?:§|Section|Chapter|Part|Clause)\s*)?(\d{1,2}(?:\.\d+)*|[A-Z](?:\.\d+)+|(?:[A-Z]|[IVX]+)(?=[.):]))[.):]?\s/;
const appendix = /^(?:Appendix|Annex)(?:\s+([A-Z]|\d+)\b|\s*[:–—-]|$)/;

/** The sections of a text as a tree, without its title. */
export class Contents {
  private readonly children = new Map<Section | undefined, Section[]>();
  private readonly numbers = new Map<string, string>();

  constructor(sections: readonly Section[], { numbered }: { numbered: boolean }) {
    const headings = sections.filter(({ depth, anchor }) => depth > 0 && anchor !== "");
    const listed = new Set(headings[0]?.depth === 1 ? headings.slice(1) : headings);
    for (const section of listed) {
      const parent = section.parent && listed.has(section.parent) ? section.parent : undefined;
      const siblings = this.children.get(parent) ?? [];
      siblings.push(section);
      this.children.set(parent, siblings);
    }
    const chapters = this.children.get(undefined) ?? [];
    // In a text without a title, the first heading is a chapter too.
    const topHeadings = [...new Set([...headings.slice(0, 1), ...chapters])];
    if (numbered && !numbersItself([...listed], topHeadings)) {
      this.numberChapters(chapters);
    }
  }

  /** A section's number and the space after it, if it has one. */
  number(anchor: string): Html | undefined {
    const number = this.numbers.get(anchor);
    return number === undefined ? undefined : html`<span class="number">${number}</span> `;
  }

  /** A link to a section of the page at `address`, with its number and title. */
  link({ anchor, title }: Section, address = ""): Html {
    return html`<a href="${address}${fragmentLink(anchor)}">${this.number(anchor)}${title}</a>`;
  }

  /** Nested lists of links, `levels` deep. */
  render(levels: number, parent?: Section): Html | undefined {
    const items = (levels > 0 ? this.children.get(parent) : undefined)?.map(
      (section) => html`<li>${this.link(section)}${this.render(levels - 1, section)}</li>`,
    );
    return items && html`<ul>${items}</ul>`;
  }

  /** Appendices get letters. One whose title has a letter keeps it, and passes it on to its subsections. */
  private numberChapters(chapters: readonly Section[]): void {
    const written = new Set(chapters.map(({ title }) => appendix.exec(title)?.[1]));
    const freeLetters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].filter((letter) => !written.has(letter));
    let count = 0;
    for (const chapter of chapters) {
      const [isAppendix, label] = appendix.exec(chapter.title) ?? [];
      if (label !== undefined) {
        // "Appendix 1" must not share its subsections' numbers with the first chapter.
        this.numberChildren(chapter, /\d/.test(label) ? `A${label}` : label);
      } else {
        const number = (isAppendix && freeLetters.shift()) || String(++count);
        this.numbers.set(chapter.anchor, number);
        this.numberChildren(chapter, number);
      }
    }
  }

  private numberChildren(parent: Section, prefix: string): void {
    this.children.get(parent)?.forEach((section, index) => {
      const number = `${prefix}.${index + 1}`;
      this.numbers.set(section.anchor, number);
      this.numberChildren(section, number);
    });
  }
}

const contentsByOutline = new WeakMap<Outline, Contents>();

/** The numbered contents of a specification, which several pages cite. */
export function contentsOf(outline: Outline): Contents {
  const contents = contentsByOutline.get(outline) ?? new Contents(outline.sections, { numbered: true });
  contentsByOutline.set(outline, contents);
  return contents;
}

/** Such a text often leaves its abstract and references bare, so a first and a second chapter are proof enough. */
function numbersItself(sections: readonly Section[], chapters: readonly Section[]): boolean {
  const numbersOf = (list: readonly Section[]): string[] =>
    list.flatMap(({ title }) => writtenNumber.exec(title)?.[1] ?? []);
  const opening = numbersOf(chapters).slice(0, 2).join();
  return (
    /^(?:0,1|1,2|1\.0,2\.0|I,II|A,B)$/.test(opening) || 2 * numbersOf(sections).length >= sections.length
  );
}
