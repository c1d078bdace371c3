import { fragmentOf, listAnchors } from "../spec/anchors.js";
import type { Section, Spec } from "../spec/model.js";
import type { Prose } from "../spec/prose.js";

export interface Link {
  text: string;
  href: string;
}

/** Words that leave it to the address to say what is meant. */
const pointer = /^(?:here|there|above|below|this|these|that|those)\b/i;

/** The links that start in a range of the plain text. */
export function linksIn({ pieces, text }: Prose, from = 0, to = text.length): Link[] {
  return pieces.flatMap(({ token, start }, index) => {
    if (token.type !== "link_open" || start < from || start >= to) {
      return [];
    }
    const end = pieces.find((piece, later) => later > index && piece.token.type === "link_close")?.start;
    return { text: text.slice(start, end), href: String(token.attrGet("href") ?? "") };
  });
}

/**
 * Whether a link that keeps its words now leads to another thing, and not to the same thing at another address.
 * `spec` is the new text.
 */
export function leadsElsewhere(old: Link, { text, href }: Link, spec: Spec): boolean {
  const [before, after] = [fragmentOf(old.href), fragmentOf(href)];
  if (before !== undefined && after !== undefined) {
    return namesOtherSection(text, sectionOf(before, spec), sectionOf(after, spec), after);
  }
  if (pointer.test(text)) {
    return lastSegment(old.href) !== lastSegment(href);
  }
  // The numbers in an address tell one standard, or one edition of it, from another.
  const [oldNumbers, numbers] = [numbersInPath(old.href), numbersInPath(href)];
  const named = text.match(/\d+/g) ?? [];
  const isMended = named.length > 0 && named.every((number) => numbers.includes(number));
  return (
    oldNumbers.length > 0 &&
    numbers.length > 0 &&
    !isMended &&
    !oldNumbers.every((number) => numbers.includes(number))
  );
}

/** A link whose old target is gone has only followed it. */
function namesOtherSection(
  text: string,
  old: Section | undefined,
  current: Section | undefined,
  id: string,
): boolean {
  if (!old || !current || isWithin(old, current) || isWithin(current, old)) {
    return false;
  }
  const names = `${current.title} ${id}`.toLowerCase();
  const stems = (text.toLowerCase().match(/\p{L}{3,}/gu) ?? []).map((word) => word.replace(/s$/, ""));
  const isNumbered = /^(?:section|appendix|chapter|§)/i.test(text);
  return !isNumbered && !stems.some((stem) => stem !== "object" && names.includes(stem));
}

function sectionOf(id: string, spec: Spec): Section | undefined {
  const line = listAnchors(spec).find((anchor) => anchor.id === id)?.position.line;
  return line === undefined ? undefined : spec.sections.findLast(({ position }) => position.line <= line);
}

function isWithin(section: Section, outer: Section): boolean {
  return section === outer || (section.parent !== undefined && isWithin(section.parent, outer));
}

function pathOf(href: string): string {
  return href.replace(/^\w+:\/\/[^/]*/, "").replace(/[?#].*/, "");
}

function lastSegment(href: string): string | undefined {
  return pathOf(href).split("/").findLast(Boolean);
}

function numbersInPath(href: string): string[] {
  return pathOf(href).match(/\d+/g) ?? [];
}
