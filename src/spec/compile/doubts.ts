import type { Token } from "markdown-it";
import { footnoteOf } from "../gfm/footnotes.js";
import type { Outline } from "../model.js";
import type { Prose } from "../prose.js";
import { sentencesOf } from "../sentences.js";
import type { Statement } from "../statements.js";

// The grammar reads a sentence's words. Its markup, and the text around it, can still change what it demands.

type Range = Pick<Statement, "prose" | "index" | "end">;

const reword = "so it does not reach the schema. Put all that it demands in the sentence itself.";
const limitingWord = /\b(?:only|or|except|unless|if|when|where|not|no|also|for|may|can|otherwise)\b/i;

/** "The next rule applies only to boxes." */
function limitsNext(sentence: string): boolean {
  const lower = sentence.toLowerCase();
  return (
    ["appl", "hold", "rule", "requirement", "constraint"].some((cue) => lower.includes(cue)) &&
    /\b(?:following|next|below|these)\b.*\b(?:only|if|when|unless|appl(?:y|ies) to (?!all\b|every\b|each\b|this\b|the object))/.test(
      lower,
    )
  );
}

/** "Only when the lid is open." "When the lid was opened." is a description. */
const limitsPrevious =
  /^\(?(?:Only (?:if|when|for □)|Unless |Except |(?:If|When) (?:the )?□+ (?:is|are|has) )[^,:]*$/;

/** After a mark: "(Responses only.)", or "Guests can leave it out." */
const excusesField =
  /^\((?:[\w-]+ ){1,3}only\b|\b(?:can|may) (?:be (?:omitted|left out)|omit it|leave it out)\b/i;

/** Why the words of a sentence, or of a mark, are not all that it says. Undefined if they are. */
export function doubtAbout(range: Range, outline: Outline): string | undefined {
  if (isStruck(range)) {
    return "This is struck out, so it does not reach the schema. Delete it, or restore it.";
  }
  const { prose, index, end } = range;
  const inside = prose.pieces.filter(({ start }) => start >= index && start <= end).map(({ token }) => token);
  if (inside.some(({ type, content }) => type === "html_inline" && /^<su[bp]\b/i.test(content))) {
    return `This has raised or lowered text, ${reword}`;
  }
  if (
    inside.some((token) => token.type === "footnote_ref" && limitingWord.test(noteOf(token, outline) ?? "if"))
  ) {
    return `A footnote can limit this, ${reword}`;
  }
  const isLimited =
    isLimitedInProse(range) || (prose.kind === "paragraph" && isLimitedByBlocks(prose, outline));
  return isLimited ? `The text around this can limit it, ${reword}` : undefined;
}

export function isStruck({ prose, index, end }: Range): boolean {
  let isOpen = false;
  for (const { token, start } of prose.pieces) {
    const tag = token.type === "html_inline" ? /^<(\/?)(?:del|s|strike)[\s>]/i.exec(token.content) : null;
    if (tag || token.type === "s_open" || token.type === "s_close") {
      isOpen = tag ? tag[1] === "" : token.type === "s_open";
    } else if (isOpen && token.content.trim() !== "" && start < end && start + token.content.length > index) {
      return true;
    }
  }
  return false;
}

/** The first line of a footnote's text. */
function noteOf(reference: Token, { tokens }: Outline): string | undefined {
  const opening = footnoteOf(reference, tokens).slice(0, 4);
  return opening.find(({ type }) => type === "inline")?.content;
}

function isLimitedInProse({ prose, index, end }: Range): boolean {
  if (prose.text.length <= end - index + 1) {
    return false;
  }
  // The neighbours are enough, and keep the work in a very long cell linear.
  const next = /^\s*([^.]*)/.exec(prose.masked.slice(end, end + 200))?.[1] ?? "";
  const earlier = prose.masked.slice(Math.max(0, index - 400), index).split(/[.:]\s/);
  const isMark = index === 0 && /^required\W*$/i.test(prose.masked.slice(0, end));
  return (
    (isMark && excusesField.test(next)) ||
    (limitsPrevious.test(next) && !/\b(?:MUST|SHOULD|MAY|REQUIRED|defaults?|it|this)\b/.test(next)) ||
    earlier.some(limitsNext)
  );
}

const limitedByOutline = new WeakMap<Token[], Set<Token>>();

function isLimitedByBlocks({ token }: Prose, outline: Outline): boolean {
  const limited = limitedByOutline.get(outline.tokens) ?? findLimited(outline);
  limitedByOutline.set(outline.tokens, limited);
  return limited.has(token);
}

/** The paragraphs in a quotation, in a folded block, under a label in a list, or after a sentence that limits them. */
function findLimited({ tokens, sections }: Outline): Set<Token> {
  const paragraphs = new Map(sections.flatMap(({ prose }) => prose.map((run) => [run.token, run] as const)));
  const limited = new Set<Token>();
  /** For each open quotation or list item, whether it limits what it holds. */
  const containers: boolean[] = [];
  let folds = 0;
  let reach: "none" | "next" | "section" = "none";
  tokens.forEach((token, at) => {
    if (token.type === "blockquote_open" || token.type === "list_item_open") {
      containers.push(token.type === "blockquote_open");
    } else if (token.type === "blockquote_close" || token.type === "list_item_close") {
      containers.pop();
    } else if (token.type === "html_block") {
      folds += token.content.split(/<details\b/i).length - token.content.split(/<\/details>/i).length;
    } else if (
      token.type === "heading_open" ||
      (reach === "next" && /^(table_open|fence)$|list_open$/.test(token.type))
    ) {
      reach = "none";
    }
    const prose = tokens[at - 1]?.type === "paragraph_open" ? paragraphs.get(token) : undefined;
    if (prose === undefined) {
      return;
    }
    if (folds > 0 || reach !== "none" || containers.includes(true)) {
      limited.add(token);
    }
    const found = reachOf(prose);
    if (containers.length > 0) {
      containers.push((containers.pop() ?? false) || found !== "none" || !/[.:]\s*$/.test(prose.masked));
    } else if (reach !== "section") {
      reach = found;
    }
  });
  return limited;
}

/** How much of what follows a paragraph it limits. */
function reachOf(prose: Prose): "none" | "next" | "section" {
  const text = prose.masked.trim();
  if (!/\b(?:only|if|when|unless|for|appl(?:y|ies))\b/i.test(text)) {
    return "none";
  }
  const last = sentencesOf(prose).at(-1)?.masked ?? "";
  const isLabel = text.length < 60 && !/[.:!?]$/.test(text);
  if (text.endsWith(":")) {
    return /\b(?:only|if|when|unless)\b|^For\b/i.test(last) ? "next" : "none";
  }
  return isLabel || limitsNext(last) ? "section" : "none";
}
