import { lastAtMost } from "./last-at-most.js";

/** Lines and columns count from 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  file: string;
  /** The source line, or a stretch of it when the line is long. */
  excerpt?: Excerpt;
}

export interface Excerpt {
  text: string;
  /** Where the place lies in `text`, from 1. */
  column: number;
}

const excerptWidth = 110;

/** Turns offsets in a text into lines and columns. A line ends at LF, CRLF or CR. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    // With a lone CR made LF, every line ends at an LF and the offsets are as they were.
    const plain = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
    for (let end = plain.indexOf("\n"); end !== -1; end = plain.indexOf("\n", end + 1)) {
      this.starts.push(end + 1);
    }
  }

  positionAt(offset: number): Position {
    const line = Math.max(lastAtMost(this.starts, offset, Number), 0) + 1;
    return { line, column: offset - this.startOf(line) + 1 };
  }

  /** The offset at which a line starts; past the last line, the length of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** A line without its line break. */
  lineText(line: number): string {
    const start = this.startOf(line);
    let end = this.startOf(line + 1);
    while (end > start && (this.text[end - 1] === "\n" || this.text[end - 1] === "\r")) {
      end -= 1;
    }
    return this.text.slice(start, end);
  }

  place(file: string, { line, column }: Position): Place {
    return { file, line, column, excerpt: excerptAround(this.lineText(line), column) };
  }
}

/** A minified document is one line of megabytes, so only the stretch around the column is kept. */
export function excerptAround(line: string, column: number): Excerpt {
  const start = Math.max(0, Math.min(column - excerptWidth / 2, line.length - excerptWidth));
  const end = start + excerptWidth;
  const before = start > 0 ? "…" : "";
  const after = end < line.length ? "…" : "";
  return { text: before + line.slice(start, end) + after, column: column - start + before.length };
}
