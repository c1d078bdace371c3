import { columnsOf } from "../spec/columns.js";
import { readDefault } from "../spec/grammar/defaults.js";
import { allProseOf } from "../spec/html-prose.js";
import { readMark } from "../spec/marks.js";
import type { Section, Spec, SpecField } from "../spec/model.js";
import { objectPhrases } from "../spec/object-phrases.js";
import type { Prose } from "../spec/prose.js";
import { type Sentence, sentencesOf } from "../spec/sentences.js";
import { squeeze } from "../text/words.js";
import type { Statement } from "./statements.js";

/** The sentences of a text that are no part of a requirement. Some bind all the same, as a definition does. */
export class Explanations {
  private readonly requirements: Set<string>;
  /** The prose that is compared as part of a field or of a requirement. */
  private readonly covered: Set<Prose>;

  constructor(
    private readonly spec: Spec,
    statements: Statement[],
  ) {
    this.requirements = new Set(statements.map(({ requirement }) => requirement.sentence));
    const rows = spec.objects.flatMap(({ fields }) => fields.flatMap(({ row }) => row.cells));
    this.covered = new Set([...rows, ...statements.flatMap(({ passage }) => passage.introduced)]);
  }

  /** What a row says besides its name, type, mark and default. */
  ofRow({ row, descriptionCell }: SpecField): string[] {
    const cells = new Set([...row.cells.slice(2), descriptionCell]);
    return this.sentencesIn([...cells], (sentence) => readDefault(sentence) === undefined);
  }

  ofSection(section: Section): string[] {
    const headers = section.tables.filter(columnsOf).flatMap(({ header }) => header.cells);
    const runs = allProseOf(section, this.spec).filter(
      (run) => run.kind !== "heading" && !this.covered.has(run) && !headers.includes(run),
    );
    const code = section.blocks
      .filter(({ type }) => type === "fence")
      .flatMap(({ content }) => content.split("\n"));
    return [
      ...this.sentencesIn(runs, ({ text }) => !objectPhrases.open.test(text)),
      ...code.map(squeeze).filter(Boolean),
    ];
  }

  private sentencesIn(runs: Prose[], counts: (sentence: Sentence) => boolean): string[] {
    return runs
      .flatMap((run) => sentencesOf(run, readMark(run)?.end))
      .filter((sentence) => !this.requirements.has(sentence.text) && counts(sentence))
      .map(({ text }) => squeeze(text));
  }
}
