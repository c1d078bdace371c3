import { plainCopy } from "./element.js";

export interface SearchEntry {
  kind: "Section" | "Field" | "Requirement";
  /** Of a section, where the page numbers them. */
  number?: string;
  title: string;
  /** The section that holds it. */
  context: string;
  text: string;
  href: string;
}

const mostResults = 30;

/** Reads the sections, fields and requirements out of a page, so that no index has to be shipped. */
export function indexPage(page: Document, address: string): SearchEntry[] {
  const entries: SearchEntry[] = [];
  let section: SearchEntry | undefined;
  for (const node of page.querySelectorAll(
    "main :is(h1, h2, h3, h4, h5, h6, tr, p, li):not(nav *, .definition *)",
  )) {
    const text = textOf(node);
    const href = `${address}#${encodeURI(node.id)}`;
    const context = section ? labelOf(section) : "";
    if (node.id && /^H\d$/.test(node.tagName)) {
      const number = textOf(node.querySelector(".number"));
      section = {
        kind: "Section",
        number,
        title: text.slice(number.length).trim(),
        context: "",
        text: "",
        href,
      };
      entries.push(section);
    } else if (node.id && node.matches(".fields tr")) {
      const title = textOf(node.firstElementChild);
      entries.push({ kind: "Field", title, context, text: textOf(node.lastElementChild), href });
    } else if (node.id && node.matches(".requirement")) {
      entries.push({ kind: "Requirement", title: text, context, text: node.id, href });
    } else if (section && !node.matches(".used-in")) {
      section.text += `${text} `;
    }
  }
  return entries;
}

export function labelOf({ number, title }: SearchEntry): string {
  return number ? `${number} ${title}` : title;
}

/** The entries that hold every word of the query, best first. A section's number finds it and its subsections. */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const cited = `${query.replace(/^(?:§|section\b)\s*|\.$/gi, "")}.`.toUpperCase();
  const sections = entries.filter(({ number }) => number && `${number}.`.startsWith(cited));
  const words = query
    .toLowerCase()
    .split(/[\s.]+/)
    .filter(Boolean);
  const matches = entries
    .map((entry) => ({ entry, score: scoreOf(entry, words) }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score)
    .map(({ entry }) => entry);
  return [...new Set([...sections, ...matches])].slice(0, mostResults);
}

function scoreOf(entry: SearchEntry, words: string[]): number {
  const scores = words.map((word) => scoreWord(entry, word));
  if (scores.includes(0)) {
    return 0;
  }
  const isWholeTitle = entry.title.toLowerCase() === words.join(" ");
  return scores.reduce((sum, score) => sum + score, isWholeTitle ? 20 : 0);
}

function scoreWord({ kind, number, title, context, text }: SearchEntry, word: string): number {
  const name = title.toLowerCase();
  if (kind !== "Requirement" && name.includes(word)) {
    const opensName = name.startsWith(word) ? 8 : 6;
    return name === word ? 12 : opensName;
  }
  if (name.includes(word)) {
    return 4;
  }
  if ((number || context).toLowerCase().includes(word)) {
    return 3;
  }
  return text.toLowerCase().includes(word) ? 1 : 0;
}

function textOf(node: Element | null): string {
  return ((node && plainCopy(node).textContent) ?? "").replace(/\s+/g, " ").trim();
}
