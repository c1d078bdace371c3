export interface SearchEntry {
  kind: "Section" | "Field" | "Requirement";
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
  for (const node of page.querySelectorAll("main :is(h1, h2, h3, h4, h5, h6, tr, p, li):not(nav *)")) {
    const text = textOf(node);
    const href = `${address}#${encodeURI(node.id)}`;
    const context = section?.title ?? "";
    if (node.id && /^H\d$/.test(node.tagName)) {
      section = { kind: "Section", title: text, context: "", text: "", href };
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

/** The entries that hold every word of the query, best first. */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const words = query
    .toLowerCase()
    .split(/[\s.]+/)
    .filter(Boolean);
  return entries
    .map((entry) => ({ entry, score: scoreOf(entry, words) }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score)
    .slice(0, mostResults)
    .map(({ entry }) => entry);
}

function scoreOf(entry: SearchEntry, words: string[]): number {
  const scores = words.map((word) => scoreWord(entry, word));
  if (scores.includes(0)) {
    return 0;
  }
  const isWholeTitle = entry.title.toLowerCase() === words.join(" ");
  return scores.reduce((sum, score) => sum + score, isWholeTitle ? 20 : 0);
}

function scoreWord({ kind, title, context, text }: SearchEntry, word: string): number {
  const name = title.toLowerCase();
  if (kind !== "Requirement" && name.includes(word)) {
    const opensName = name.startsWith(word) ? 8 : 6;
    return name === word ? 12 : opensName;
  }
  if (name.includes(word)) {
    return 4;
  }
  if (context.toLowerCase().includes(word)) {
    return 3;
  }
  return text.toLowerCase().includes(word) ? 1 : 0;
}

function textOf(node: Element | null): string {
  return (node?.textContent ?? "").replace(/\s+/g, " ").trim();
}
