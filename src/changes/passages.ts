import type { Token } from "markdown-it";
import { columnsOf } from "../spec/columns.js";
import type { Spec, SpecRequirement } from "../spec/model.js";
import type { Prose } from "../spec/prose.js";
import { readHtml } from "../spec/raw-html.js";
import { sentencesOf } from "../spec/sentences.js";
import { statementsOf } from "../spec/statements.js";
import { withoutUncheckableMarks } from "../spec/uncheckable.js";
import { squeeze } from "../text/squeeze.js";
import { type Link, linksIn } from "./links.js";

/** A requirement with the text around it that is part of its meaning. */
export interface Passage {
  text: string;
  links: Link[];
  /** The paragraphs and cells of the list or table that it introduces. */
  introduced: Prose[];
}

/** A list, a table or a block of code. */
interface Block {
  text(): string;
  prose: Prose[];
  isCode: boolean;
}

/** Stands before each item of a list, and each row of a table. */
export const bullet = "•";

const pointsForward = /\b(?:following|below|as follows|these (?:steps|rules|conditions))\b/i;
const blockOpeners = ["bullet_list_open", "ordered_list_open", "table_open", "fence", "html_block"];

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

  constructor(private readonly spec: Spec) {
    const proseOf = new Map<Token | undefined, Prose>();
    for (const { prose } of spec.sections) {
      prose.forEach((run) => void proseOf.set(run.token, run));
    }
    const tables = spec.sections.flatMap((section) => section.tables);
    const fieldTables = new Set(tables.filter(columnsOf).map(({ token }) => token));
    spec.tokens.forEach((token, index) => {
      const paragraph = blockOpeners.includes(token.type) ? proseOf.get(spec.tokens[index - 2]) : undefined;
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

  read({ sentence, list = [], source }: SpecRequirement): Passage {
    const items = list.map((item) => `${bullet} ${item}`).join(" ");
    if (!source) {
      return { text: squeeze(`${sentence} ${items}`), links: [], introduced: [] };
    }
    const { prose, start, end } = source;
    const block = this.blockIntroduced(sentence, prose);
    const introduced = block?.prose ?? [];
    return {
      text: squeeze([this.leadIn(prose), asRead(sentence, prose), block?.text() ?? items].join(" ")),
      links: [...linksIn(prose, start, end), ...introduced.flatMap((item) => linksIn(item))],
      introduced,
    };
  }

  private blockIntroduced(sentence: string, prose: Prose): Block | undefined {
    const block = this.blockAfter.get(prose);
    const isExample = block?.isCode && /\b(?:example|instance|e\.g\.|such as)/i.test(sentence);
    return !isExample && (sentence.endsWith(":") || pointsForward.test(sentence)) ? block : undefined;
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

function readBlock(tokens: Token[], start: number, proseOf: Map<Token | undefined, Prose>): Block {
  let end = start;
  for (let depth = 0; end === start || depth > 0; end += 1) {
    depth += tokens[end]?.nesting ?? -1;
  }
  const inside = tokens.slice(start, end);
  const read = (token: Token): string => {
    const run = proseOf.get(token);
    return run ? asRead(withoutUncheckableMarks(run.text, run.masked), run) : textOf(token);
  };
  return {
    text: () => inside.map(read).join(" "),
    prose: inside.map((token) => proseOf.get(token)).filter((run) => run !== undefined),
    isCode: tokens[start]?.type === "fence",
  };
}

function textOf({ type, content }: Token): string {
  if (type === "fence") {
    const lines = content.split("\n").filter((line) => line.trim() !== "");
    return lines.map((line) => `\`${line.trim().replaceAll("`", "'")}\``).join(" ");
  }
  if (type === "html_block") {
    return readHtml(content)
      .map((piece) =>
        piece.kind === "text" ? piece.text : separatorFor(piece.kind === "open" && piece.name),
      )
      .join("");
  }
  return separatorFor(/^(list_item|tr|td|th)_open$/.exec(type)?.[1]);
}

function separatorFor(element: string | false | undefined): string {
  if (element === "td" || element === "th") {
    return " | ";
  }
  return ["li", "list_item", "tr"].includes(element || "") ? ` ${bullet} ` : "";
}

/** Plain text hides two things: that a word is struck out, and that a raised number is a footnote's. */
function asRead(text: string, prose: Prose): string {
  let result = text;
  prose.pieces.forEach(({ token, start }, index) => {
    const isStruck =
      token.type === "s_open" || (token.type === "html_inline" && /^<(?:del|s)>/i.test(token.content));
    const isRaised = token.type === "html_inline" && /^<sup\b/i.test(token.content);
    if (!isStruck && !isRaised) {
      return;
    }
    const end = prose.pieces
      .slice(index)
      .find(
        (piece) => piece.token.type === "s_close" || /^<\/(?:del|s|sup)>/i.test(piece.token.content),
      )?.start;
    const [before, inside] = [prose.text.slice(Math.max(0, start - 3), start), prose.text.slice(start, end)];
    if (isStruck) {
      result = result.replace(before + inside, () => `${before}~~${inside}~~`);
    } else if (/^\[?\d+\]?$/.test(inside) && /(?:\p{L}{3}|[.,;:`)])$/u.test(before)) {
      result = result.replace(before + inside, () => before);
    }
  });
  return result;
}
