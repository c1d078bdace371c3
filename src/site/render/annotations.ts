import type { Token } from "markdown-it";
import { offsetOf } from "../../spec/markdown.js";
import type { Outline } from "../../spec/model.js";
import { lineOf } from "../../spec/outline.js";
import type { Prose } from "../../spec/prose.js";
import { lastAtMost } from "../../text/last-at-most.js";
import type { Html } from "./html.js";

/** An element that the page puts around some words, such as a link to their definition. */
export interface Annotation {
  start: number;
  end: number;
  /** Its opening tag. The words can be cut by the text's own tags, and then each part gets one. */
  open: string;
  close: string;
  /** Put once before the words, and once after them. */
  before?: Html;
  after?: Html;
}

/** What a page adds to a text, by the token that is rendered: an inline one, or a block of raw HTML. */
export class Annotations {
  private readonly ranges = new Map<Token, { prose: Prose; ranges: Annotation[] }>();
  private readonly suffixes = new Map<Token, string>();
  private readonly headingNotes = new Map<string, string>();
  private htmlBlocks?: Map<number, Token>;

  constructor(private readonly outline: Outline) {}

  /** `start` and `end` are indexes in `prose.text`. */
  wrap(prose: Prose, annotation: Annotation): void {
    const token = this.tokenOf(prose);
    const ranges = this.ranges.get(token)?.ranges ?? [];
    ranges.push(prose.kind === "html" ? inSource(prose, annotation) : annotation);
    this.ranges.set(token, { prose, ranges });
  }

  append(prose: Prose, note: Html): void {
    if (prose.kind === "html") {
      // The token is the whole block, of which the prose is only one cell or paragraph.
      const end = prose.text.trimEnd().length;
      this.wrap(prose, { start: end - 1, end, open: "", close: "", after: note });
    } else {
      this.suffixes.set(prose.token, this.after(prose.token) + note.source);
    }
  }

  addUnderHeading(anchor: string, { source }: Html): void {
    this.headingNotes.set(anchor, this.underHeading(anchor) + source);
  }

  writerFor(token: Token): AnnotationWriter | undefined {
    const annotated = this.ranges.get(token);
    return annotated && new AnnotationWriter(annotated.ranges, annotated.prose);
  }

  after(token: Token): string {
    return this.suffixes.get(token) ?? "";
  }

  underHeading(anchor: string): string {
    return this.headingNotes.get(anchor) ?? "";
  }

  private tokenOf({ kind, token, line }: Prose): Token {
    if (kind !== "html") {
      return token;
    }
    const isHtml = ({ type }: Token): boolean => type === "html_block";
    this.htmlBlocks ??= new Map(this.outline.tokens.filter(isHtml).map((block) => [lineOf(block), block]));
    return this.htmlBlocks.get(line) ?? token;
  }
}

/** Raw HTML is rendered from its source, so a range of its plain text becomes a range of that. */
function inSource({ pieces }: Prose, annotation: Annotation): Annotation {
  const offsetAt = (index: number): number => {
    const piece = pieces[lastAtMost(pieces, index, ({ start }) => start)];
    return piece ? offsetOf(piece.token) + index - piece.start : 0;
  };
  const following = pieces.find(({ start }) => start === annotation.end);
  const end = following ? offsetOf(following.token) : offsetAt(annotation.end);
  return { ...annotation, start: offsetAt(annotation.start), end };
}

/** Follows a run of text from left to right, and keeps its annotations well nested among the text's own tags. */
export class AnnotationWriter {
  /** The next to start is last. */
  private readonly waiting: Annotation[];
  /** Those that cover the place at hand, the outermost first. */
  private active: Annotation[] = [];

  constructor(
    annotations: readonly Annotation[],
    private readonly prose: Prose,
  ) {
    this.waiting = annotations.toSorted((left, right) => right.start - left.start || left.end - right.end);
  }

  /** Where a child of the inline token starts, by its order among them. */
  startOf(order: number): number {
    return this.prose.pieces[order]?.start ?? this.prose.text.length;
  }

  /** Renders the text between two places, through `render`, in as many parts as the annotations need. */
  text(start: number, end: number, render: (from: number, to: number) => string): string {
    let output = "";
    for (let from = start; from < end; ) {
      output += this.begin(from + 1);
      const to = Math.min(end, this.waiting.at(-1)?.start ?? end, ...this.active.map((range) => range.end));
      output += this.enclose(render(from, to)) + this.finish(to);
      from = to;
    }
    return output;
  }

  /** For markup that cannot be cut, such as a code span. */
  whole(end: number, markup: string): string {
    return this.begin(end) + this.enclose(markup) + this.finish(end);
  }

  private begin(limit: number): string {
    let output = "";
    for (let next = this.waiting.at(-1); next && next.start < limit; next = this.waiting.at(-1)) {
      this.active.push(next);
      this.waiting.pop();
      output += next.before?.source ?? "";
    }
    return output;
  }

  private enclose(markup: string): string {
    return this.active.reduceRight((inner, { open, close }) => open + inner + close, markup);
  }

  private finish(place: number): string {
    const ended = this.active.filter(({ end }) => end <= place);
    this.active = this.active.filter(({ end }) => end > place);
    return ended.map(({ after }) => after?.source ?? "").join("");
  }
}
