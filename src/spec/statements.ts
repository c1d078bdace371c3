import type { Token } from "markdown-it";
import { findKeywords } from "./keywords.js";
import type { Outline } from "./model.js";
import type { Prose } from "./prose.js";
import { type Sentence, sentencesOf } from "./sentences.js";

type Words = Pick<Sentence, "text" | "masked">;

/** A sentence, with what the lists around it add to its meaning. */
export interface Statement extends Sentence {
  prose: Prose;
  /** The items of the list that it introduces with a colon. */
  list?: Words[];
  listLines?: [number, number];
  /** It is an item of a list whose introduction may limit it, as "If the lid is open:" does. */
  isDependent?: boolean;
}

interface Lists {
  byIntroduction: Map<Prose, Pick<Statement, "list" | "listLines">>;
  dependentItems: Set<Prose>;
}

const limitingWord =
  /\b(?:if|when|whenever|unless|where|for|only|one|either|any|except|otherwise|not|example)\b/i;
const listsByOutline = new WeakMap<Token[], Lists>();

export function statementsOf(prose: Prose, outline: Outline, from = 0): Statement[] {
  const statements: Statement[] = sentencesOf(prose, from).map((sentence) => ({ prose, ...sentence }));
  attachHtmlLists(prose, statements);
  if (prose.kind !== "paragraph") {
    return statements;
  }
  const lists = listsByOutline.get(outline.tokens) ?? findLists(outline);
  listsByOutline.set(outline.tokens, lists);
  for (const statement of lists.dependentItems.has(prose) ? statements : []) {
    statement.isDependent = true;
  }
  Object.assign(statements.at(-1) ?? {}, lists.byIntroduction.get(prose));
  return statements;
}

/** The sentence together with the items of its list. */
export function wholeText({ text, list = [] }: Pick<Statement, "text" | "list">): string {
  const items = list.map((item, index) =>
    index === list.length - 1 || /(?:[.,;:!?]|\b(?:and|or))$/.test(item.text) ? item.text : `${item.text};`,
  );
  return [text, ...items].join(" ");
}

function limitsItems({ masked }: Words): boolean {
  return limitingWord.test(masked) || findKeywords(masked).length > 0;
}

function findLists({ tokens, sections }: Outline): Lists {
  const paragraphs = new Map<Token | undefined, Prose>();
  for (const prose of sections.flatMap((section) => section.prose)) {
    if (prose.kind === "paragraph") {
      paragraphs.set(prose.token, prose);
    }
  }
  const lists: Lists = { byIntroduction: new Map(), dependentItems: new Set() };
  tokens.forEach(({ type }, index) => {
    const isList = type === "bullet_list_open" || type === "ordered_list_open";
    const introduction = isList ? paragraphs.get(tokens[index - 2]) : undefined;
    const last = introduction?.masked.includes(":") ? sentencesOf(introduction).at(-1) : undefined;
    if (introduction && last?.masked.endsWith(":")) {
      const items = itemsOf(tokens, index).map((item) =>
        item.flatMap((token) => paragraphs.get(token) ?? []),
      );
      const lastLine = tokens[index]?.map?.[1] ?? 0;
      const firstLine = (tokens[index]?.map?.[0] ?? 0) + 1;
      lists.byIntroduction.set(introduction, { list: items.map(joined), listLines: [firstLine, lastLine] });
      for (const item of limitsItems(last) ? items.flat() : []) {
        lists.dependentItems.add(item);
      }
    }
  });
  return lists;
}

/** The tokens of each item of the list that opens at `start`, those of nested lists among them. */
function itemsOf(tokens: Token[], start: number): Token[][] {
  const level = tokens[start]?.level ?? 0;
  const items: Token[][] = [];
  for (let index = start + 1; (tokens[index]?.level ?? level) > level; index += 1) {
    const token = tokens[index] as Token;
    if (token.type === "list_item_open" && token.level === level + 1) {
      items.push([]);
    }
    items.at(-1)?.push(token);
  }
  return items;
}

function attachHtmlLists(prose: Prose, statements: Statement[]): void {
  if (!/<li\b/i.test(prose.token.content)) {
    return;
  }
  const tags = prose.pieces.filter(({ token }) => token.type === "html_inline");
  let introduction: Statement | undefined;
  let next = 0;
  for (const [order, statement] of statements.entries()) {
    let startsItem = false;
    for (; (tags[next]?.start ?? Number.POSITIVE_INFINITY) <= statement.index; next += 1) {
      const tag = tags[next]?.token.content ?? "";
      if (/^<\/?[ou]l\b/i.test(tag)) {
        const before = statements[order - 1];
        introduction = tag[1] !== "/" && before?.masked.endsWith(":") ? before : undefined;
      }
      startsItem ||= /^<li\b/i.test(tag);
    }
    if (introduction) {
      introduction.list ??= [];
      const itemSoFar = startsItem ? [] : introduction.list.splice(-1);
      introduction.list.push(joined([...itemSoFar, statement]));
      statement.isDependent = limitsItems(introduction);
    }
  }
}

function joined(parts: Words[]): Words {
  const join = (key: keyof Words): string => parts.map((part) => part[key].trim()).join(" ");
  return { text: join("text"), masked: join("masked") };
}
