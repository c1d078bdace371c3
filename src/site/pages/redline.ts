import { diffArrays, diffWordsWithSpace } from "diff";
import { htmlProseOf } from "../../spec/html-prose.js";
import type { Outline, Section } from "../../spec/model.js";
import { lineOf } from "../../spec/outline.js";
import type { Prose } from "../../spec/prose.js";
import { squeeze } from "../../text/words.js";
import { type Html, html } from "../render/html.js";

/** Bounds on the work, in edits rather than time, so that the same texts give the same page. */
const mostBlockEdits = 4000;
const mostWordEdits = 300;
const furthestPartner = 8;

/** The share of words that two blocks need in common to be shown as one edited block. */
const leastLikeness = 0.35;

/** A heading, a paragraph, a table row or a piece of code, as plain text. */
interface Block {
  text: string;
  isCode: boolean;
  line: number;
  section: Section;
}

export interface MarkedSection {
  section: Section;
  blocks: Html[];
}

type Edit = { before: Block; after?: undefined } | { before?: Block; after: Block };

const blocksByOutline = new WeakMap<Outline, Block[]>();

/** The blocks of text that differ, with insertions and deletions marked, under the sections that hold them. */
export function markChanges(before: Outline, after: Outline): MarkedSection[] {
  const marked: MarkedSection[] = [];
  for (const edit of findEdits(blocksOf(before), blocksOf(after))) {
    const { section, isCode } = edit.after ?? edit.before;
    if (marked.at(-1)?.section.anchor !== section.anchor) {
      marked.push({ section, blocks: [] });
    }
    const text = markWords(edit);
    marked
      .at(-1)
      ?.blocks.push(isCode ? html`<pre class="redline">${text}</pre>` : html`<p class="redline">${text}</p>`);
  }
  return marked;
}

function blocksOf(outline: Outline): Block[] {
  const blocks =
    blocksByOutline.get(outline) ?? outline.sections.flatMap((section) => blocksIn(section, outline));
  blocksByOutline.set(outline, blocks);
  return blocks;
}

function blocksIn(section: Section, outline: Outline): Block[] {
  const plain = ({ text }: Prose): string => squeeze(text.replaceAll("`", ""));
  const prose = [...section.prose, ...htmlProseOf(section, outline)]
    .filter(({ kind }) => kind !== "cell")
    .map((run) => ({ text: plain(run), isCode: false, line: run.line, section }));
  const rows = section.tables
    .flatMap(({ header, rows }) => [header, ...rows])
    .map(({ cells, line }) => ({ text: cells.map(plain).join(" │ "), isCode: false, line, section }));
  const code = section.blocks
    .filter(({ type }) => type === "fence")
    .map((fence) => ({ text: fence.content, isCode: true, line: lineOf(fence), section }));
  return [...prose, ...rows, ...code]
    .filter(({ text }) => text !== "")
    .sort((left, right) => left.line - right.line);
}

function findEdits(before: Block[], after: Block[]): Edit[] {
  const comparator = (left: Block, right: Block): boolean => left.text === right.text;
  const runs = diffArrays(before, after, { comparator, maxEditLength: mostBlockEdits });
  if (runs === undefined) {
    return pairUp(before, after);
  }
  return runs.flatMap((run, index) => {
    const [previous, next] = [runs[index - 1], runs[index + 1]];
    if (run.added) {
      return pairUp(previous?.removed ? previous.value : [], run.value);
    }
    return run.removed && !next?.added ? pairUp(run.value, []) : [];
  });
}

/** Matches each new block with the next old one that it resembles. */
function pairUp(removed: Block[], added: Block[]): Edit[] {
  const waiting = [...removed];
  const edits: Edit[] = [];
  for (const after of added) {
    const partner = waiting.slice(0, furthestPartner).findIndex((before) => isAlike(before, after));
    const skipped = waiting.splice(0, Math.max(partner, 0));
    edits.push(...skipped.map((before) => ({ before })), {
      before: partner < 0 ? undefined : waiting.shift(),
      after,
    });
  }
  return [...edits, ...waiting.map((before) => ({ before }))];
}

function isAlike(before: Block, after: Block): boolean {
  const oldWords = new Set(before.text.split(/\W+/));
  const newWords = new Set(after.text.split(/\W+/));
  const shared = [...newWords].filter((word) => oldWords.has(word)).length;
  return before.isCode === after.isCode && (2 * shared) / (oldWords.size + newWords.size) >= leastLikeness;
}

function markWords({ before, after }: Edit): Html {
  const words =
    before && after && diffWordsWithSpace(before.text, after.text, { maxEditLength: mostWordEdits });
  if (!words) {
    return markReplacement(before?.text ?? "", after?.text ?? "");
  }
  const parts: Html[] = [];
  let [removed, added] = ["", ""];
  for (const { value, ...change } of words) {
    // A lone space between two changed words joins them, which reads better than word-by-word swaps.
    const isJoint = value === " " && removed !== "" && added !== "";
    if (change.added || change.removed || isJoint) {
      removed += change.added ? "" : value;
      added += change.removed ? "" : value;
    } else {
      parts.push(markReplacement(removed, added), html`${value}`);
      [removed, added] = ["", ""];
    }
  }
  return html`${parts}${markReplacement(removed, added)}`;
}

function markReplacement(removed: string, added: string): Html {
  return html`${removed !== "" && html`<del>${removed}</del>`}${added !== "" && html`<ins>${added}</ins>`}`;
}
