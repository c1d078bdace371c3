/*
 * markdownlint's parser is most of the time that `lint` takes, and most of a text is plain: paragraphs, lists,
 * tables and code in which its rules, with our defaults, have nothing to find. So it is given only the rest.
 *
 * 1. The text is cut into blocks, at blank lines of the top level.
 * 2. A small, strict grammar says which blocks are plain. Whatever it does not know is not.
 * 3. Some rules compare blocks: headings with each other, and each bullet, fence or emphasis with the first of its
 *    kind. If all blocks are plain and agree in these ways, there is no finding, and markdownlint is not even loaded.
 * 4. Otherwise it gets an abridged text: the blocks that are not plain, every heading, and the blocks that set or
 *    break a style. One short paragraph stands for each run of the others.
 *
 * Two things can go wrong in step 4, and both show in markdownlint's result. Its parser can take a plain block for
 * part of an earlier one, such as an unclosed `$$`. Or an earlier block that is not plain can set another style.
 * The caller then lints the whole text. The tests compare the findings with those for the whole text.
 */
import type { Token } from "markdown-it";
import { type PlainBlock, readPlainBlock } from "./plain-blocks.js";
import { opensNoBlock } from "./plain-inline.js";

export interface Abridged {
  text: string;
  /** For each line of `text`, its number in the whole. */
  lineNumbers: number[];
  /** The lines of the whole at which a block has to start for the abridgement to hold. */
  blockStarts: number[];
  /** Keys of the form "MD004 12": a finding of that rule on that line also applies to blocks that were left out. */
  styleSamples: Set<string>;
}

interface Block {
  /** The index of its first line. */
  start: number;
  /** With the blank lines after it. */
  lines: string[];
  plain?: PlainBlock;
}

/** `tokens` only suggest where to cut. The first `frontMatter` lines are kept as they are. */
export function abridge(
  lines: string[],
  tokens: Token[],
  frontMatter: number,
): Abridged | "faultless" | undefined {
  const blocks = cutIntoBlocks(lines, tokens, frontMatter);
  findPlainBlocks(blocks);
  const { samples, deviants } = compareMarks(blocks);
  if (blocks.every(({ plain }) => plain) && deviants.size === 0 && areHeadingsInOrder(blocks)) {
    return "faultless";
  }
  if (blocks.some((block) => !block.plain && leavesCommentOpen(block))) {
    return undefined;
  }
  const kept = lines.slice(0, frontMatter);
  const lineNumbers = kept.map((_, index) => index + 1);
  const blockStarts: number[] = [];
  // A rule looks at how the text opens.
  const opening = blocks.find(({ plain }) => plain && plain.kind !== "comment");
  let isInRun = false;
  for (const block of blocks) {
    const { plain, start } = block;
    const isNeeded = block === opening || samples.has(block) || deviants.has(block);
    const isLeftOut = !!plain && !isNeeded && plain.kind !== "heading" && plain.kind !== "comment";
    if (!(isLeftOut && isInRun)) {
      blockStarts.push(...(plain ? [start + 1] : []));
      (isLeftOut ? ["Text", ""] : block.lines).forEach((line, index) => {
        kept.push(line);
        lineNumbers.push(start + index + 1);
      });
    }
    isInRun = isLeftOut;
  }
  const keys = [...samples].flatMap(([{ start, lines }, rules]) =>
    rules.flatMap((rule) => lines.map((_, index) => `${rule} ${start + index + 1}`)),
  );
  return { text: kept.join("\n"), lineNumbers, blockStarts, styleSamples: new Set(keys) };
}

function cutIntoBlocks(lines: string[], tokens: Token[], frontMatter: number): Block[] {
  const starts = [frontMatter];
  for (const { level, map } of tokens) {
    if (level === 0 && map && map[0] > (starts.at(-1) ?? 0) && lines[map[0] - 1] === "") {
      starts.push(map[0]);
    }
  }
  return starts.map((start, index) => ({ start, lines: lines.slice(start, starts[index + 1]) }));
}

function findPlainBlocks(blocks: Block[]): void {
  const mayDefineLinks = blocks.some(({ lines }) => lines.some((line) => line.includes("]:")));
  blocks.forEach((block, index) => {
    const content = block.lines.slice(0, -1);
    const endsInOneBlank = block.lines.at(-1) === "" && Boolean(content.at(-1));
    const plain = endsInOneBlank ? readPlainBlock(content, !mayDefineLinks) : undefined;
    const isContainer = plain?.kind === "list" || plain?.kind === "quote";
    block.plain =
      !isContainer || standsAlone(plain, blocks[index - 1], blocks[index + 1]) ? plain : undefined;
  });
}

/** A list can go on after a blank line, and a blank line between two quotes is a fault. */
function standsAlone({ kind }: PlainBlock, previous: Block | undefined, next: Block | undefined): boolean {
  const nextLine = next?.lines[0] ?? "#";
  const endsIt = nextLine.startsWith(">")
    ? kind === "list"
    : /^(?:[#|]|```|<!--)/.test(nextLine) || opensNoBlock(nextLine);
  return endsIt && (!previous || previous.plain !== undefined);
}

/** The first plain block with each kind of mark, with the rules for which it is, and the blocks that differ from it. */
function compareMarks(blocks: Block[]): { samples: Map<Block, string[]>; deviants: Set<Block> } {
  const firstMarks = new Map<string, string>();
  const samples = new Map<Block, string[]>();
  const deviants = new Set<Block>();
  for (const block of blocks) {
    const marks = block.plain?.marks ?? [];
    for (const [rule, mark] of marks) {
      if (!firstMarks.has(rule)) {
        firstMarks.set(rule, mark);
        samples.set(block, [...(samples.get(block) ?? []), rule]);
      } else if (firstMarks.get(rule) !== mark) {
        deviants.add(block);
      }
    }
  }
  return { samples, deviants };
}

/** The text opens with a title, skips no level, and has no two siblings of one name. */
function areHeadingsInOrder(blocks: Block[]): boolean {
  const shown = blocks.filter(({ plain }) => plain?.kind !== "comment");
  const siblings: Set<string>[] = [];
  for (const { lines } of shown.filter(({ plain }) => plain?.kind === "heading")) {
    const [heading = ""] = lines;
    const level = heading.indexOf(" ");
    const seen = siblings[level - 1] ?? new Set();
    if (level > siblings.length + 1 || seen.has(heading)) {
      return false;
    }
    siblings.splice(level - 1, siblings.length, seen.add(heading));
  }
  return shown[0]?.plain?.kind === "heading";
}

function leavesCommentOpen({ lines }: Block): boolean {
  const source = lines.join("\n");
  return source.lastIndexOf("<!--") > source.lastIndexOf("-->");
}
