import type { Token } from "markdown-it";
import { columnsOf } from "../spec/columns.js";
import { findKeywords } from "../spec/keywords.js";
import type { Spec, SpecRequirement } from "../spec/model.js";
import type { Prose } from "../spec/prose.js";
import { sentencesOf } from "../spec/sentences.js";
import { statementsOf } from "../spec/statements.js";
import { squeeze } from "../text/words.js";
import { asRead, type Block, bullet, htmlListAfter, inlineBefore, opensBlock, readBlock } from "./blocks.js";
import { type Link, linksIn } from "./links.js";
import { exceptionsIn, footnotesIn, placeholdersIn, scopeSetBy } from "./qualifiers.js";

/** A requirement with the text around it that is part of its meaning. */
export interface Passage {
  text: string;
  links: Link[];
  /** The paragraphs and cells of the list or table that it introduces. */
  introduced: Prose[];
}

const pointsForward = /\b(?:following|below|as follows|these (?:steps|rules|conditions))\b/i;
const mentionsExample = /\b(?:example|instance|e\.g\.|such as)/i;

const passagesBySpec = new WeakMap<Spec, Map<SpecRequirement, Passage>>();

/** Remembered, since the site compares each version twice: as the old text and as the new. */
export function passagesOf(spec: Spec): Map<SpecRequirement, Passage> {
  let passages = passagesBySpec.get(spec);
  if (!passages) {
    const reader = new PassageReader(spec);
    passages = new Map(spec.requirements.map((requirement) => [requirement, reader.read(requirement)]));
    passagesBySpec.set(spec, passages);
  }
  return passages;
}

class PassageReader {
  private readonly blockAfter = new Map<Prose, Block>();
  /** For an item of a list, the paragraph before the list. */
  private readonly introductions = new Map<Prose, Prose>();
  /** For a cell of a table that defines no fields, the first cell of its row. */
  private readonly rowLabels = new Map<Prose, Prose>();

  private readonly proseOf = new Map<Token | undefined, Prose>();
  private readonly proseBefore = new Map<Prose, Prose | undefined>();

  constructor(private readonly spec: Spec) {
    const { proseOf } = this;
    for (const { prose } of spec.sections) {
      for (const [index, run] of prose.entries()) {
        proseOf.set(run.token, run);
        this.proseBefore.set(run, prose[index - 1]);
      }
    }
    const tables = spec.sections.flatMap((section) => section.tables);
    const fieldTables = new Set(tables.filter(columnsOf).map(({ token }) => token));
    spec.tokens.forEach((token, index) => {
      const paragraph = opensBlock(token) ? proseOf.get(inlineBefore(spec.tokens, index)) : undefined;
      if (paragraph?.kind === "paragraph" && !fieldTables.has(token)) {
        const block = readBlock(spec.tokens, index, proseOf);
        this.blockAfter.set(paragraph, block);
        block.prose.forEach((item) => void this.introductions.set(item, paragraph));
      }
    });
    for (const { cells } of tables.filter((table) => !columnsOf(table)).flatMap(({ rows }) => rows)) {
      cells.slice(1).forEach((cell) => void this.rowLabels.set(cell, cells[0] as Prose));
    }
  }

  read({ sentence, list = [], source, position }: SpecRequirement): Passage {
    const items = list.map((item) => `${bullet} ${item}`).join(" ");
    if (!source) {
      const htmlItems = sentence.endsWith(":") ? htmlListAfter(position, this.spec) : "";
      return { text: squeeze(`${sentence} ${items || htmlItems}`), links: [], introduced: [] };
    }
    const { prose, start, end } = source;
    const block = this.blockIntroduced(sentence, prose, end);
    const introduced = block?.prose ?? [];
    const own = [this.leadIn(prose), asRead(sentence, prose), ...placeholdersIn(prose, start, end)];
    return {
      text: squeeze([...own, block?.text() ?? items, ...this.qualifiers(prose, start, end, block)].join(" ")),
      links: [...linksIn(prose, start, end), ...introduced.flatMap((item) => linksIn(item))],
      introduced,
    };
  }

  /** The sentences nearby that limit a requirement: before it, after it, in a list under it, or in a footnote. */
  private qualifiers(prose: Prose, start: number, end: number, introduced: Block | undefined): string[] {
    const isListItem = this.introductions.has(prose) || prose.token.level > 1;
    const subItems = isListItem && !introduced ? (this.blockAfter.get(prose)?.prose ?? []) : [];
    const notes = footnotesIn(prose, start, end, this.spec.tokens).flatMap(
      (token) => this.proseOf.get(token) ?? [],
    );
    return [
      ...scopeSetBy(this.introductions.get(prose) ?? this.proseBefore.get(prose)),
      ...exceptionsIn(prose, end),
      ...[...subItems, ...notes].flatMap((run) => exceptionsIn(run)),
    ];
  }

  private blockIntroduced(sentence: string, prose: Prose, end: number): Block | undefined {
    const block = this.blockAfter.get(prose);
    if (!block || (block.isCode && mentionsExample.test(sentence))) {
      return undefined;
    }
    // As in "A tool MUST take three steps. They are:"
    const rest = prose.masked.slice(end).trim();
    const handsOn =
      !block.isCode &&
      /^[^.]+:$/.test(rest) &&
      !mentionsExample.test(rest) &&
      findKeywords(rest).length === 0;
    return sentence.endsWith(":") || pointsForward.test(sentence) || handsOn ? block : undefined;
  }

  /** What says when or to what a requirement applies: "If the lid is open:", or the name of its row. */
  private leadIn(prose: Prose): string {
    const label = this.rowLabels.get(prose);
    if (label) {
      return `${label.text} |`;
    }
    const introduction = this.introductions.get(prose);
    if (!introduction?.text.includes(":") || !statementsOf(prose, this.spec)[0]?.isDependent) {
      return "";
    }
    return `${this.leadIn(introduction)} ${sentencesOf(introduction).at(-1)?.text} ${bullet}`;
  }
}
