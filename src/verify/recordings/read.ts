import { limits, pastLimit } from "../../json/limits.js";
import type { Place } from "../../report/finding.js";
import { JobError, messageOf } from "../../report/job-error.js";
import { formatSize } from "../../text/amounts.js";
import { decodeText } from "../../text/decode.js";
import { Lines } from "../../text/lines.js";
import { Conversation } from "../conversation.js";
import type { Judge } from "../judge.js";
import { Message, onLine } from "../message.js";
import { type RuleId, violation } from "../rules.js";
import { isHar, readHar } from "./har.js";
import { RecordReader, startOfJson } from "./records.js";
import { type Chunks, type LineListener, openText, readLines, readWhole } from "./text.js";

export interface Recording {
  /** What findings call it. */
  file: string;
  /** Text, bytes, or a stream of bytes. Its kind is told from what it holds. */
  content: string | Uint8Array | Chunks;
}

/** Of a HAR file, or any other JSON that spans lines. Those are read whole. */
const mostWholeBytes = 256 * 2 ** 20;
const openBrace = 0x7b;

export async function readRecording({ file, content }: Recording, judge: Judge): Promise<void> {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  const reader = new RecordingReader(file, judge);
  try {
    await reader.read(isWhole ? [Buffer.from(content)] : content);
  } catch (error) {
    const isOfGzip = (error as NodeJS.ErrnoException).code?.startsWith("Z_");
    throw isOfGzip ? new JobError(`Cannot decompress ${file}: ${messageOf(error)}.`) : error;
  }
}

class RecordingReader implements LineListener {
  private readonly conversation: Conversation;
  private readonly records: RecordReader;

  constructor(
    private readonly file: string,
    private readonly judge: Judge,
  ) {
    this.conversation = new Conversation(judge);
    this.records = new RecordReader(judge, this.conversation);
  }

  async read(content: Chunks): Promise<void> {
    const callsBefore = this.judge.calls;
    const { head, chunks } = await openText(content);
    if (head.includes("\0") && !head.includes("jsonrpc")) {
      this.report(
        "syntax",
        "The file holds a NUL character, so it is binary or UTF-32. Save it as UTF-8 text.",
      );
      return;
    }
    // HAR, or a bracket alone on its line with indented JSON below.
    if (/^\s*(\{\s*"log"\s*:\s*\{|[{[][ \t]*[\r\n]+([ \t]+["{[]|\{.*,[ \t]*[\r\n]))/.test(head)) {
      await this.readWhole(chunks);
    } else {
      await readLines(chunks, this);
    }
    this.conversation.end();
    if (this.judge.calls === callsBefore) {
      this.report("unjudged", "No JSON-RPC request was found in this recording.");
    }
  }

  line(text: string, number: number): void {
    if (text.charCodeAt(0) === openBrace) {
      this.readRecord(Message.parse(text, onLine(this.file, number, text, 0)));
    } else {
      // A byte-order mark can open any line of files that were joined.
      this.readOtherLine(text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, "") : text, number);
    }
  }

  unreadable(cause: "length" | "encoding", line: number, text: string): void {
    if (/^\s*(\/\/|#)/.test(text)) {
      return;
    }
    const message =
      cause === "length"
        ? `This line is longer than ${formatSize(limits.bytes)}, which is the limit.`
        : "The line is not UTF-8 here: it is damaged, or in a legacy code page. Save it as UTF-8.";
    this.report("syntax", message, onLine(this.file, line, text, 0)(Math.max(text.indexOf("\ufffd"), 0)));
    this.conversation.skipUnreadable();
  }

  private readOtherLine(text: string, number: number): void {
    const from = (start: number) => Message.parse(text.slice(start), onLine(this.file, number, text, start));
    const afterArrow = /^\s*(?:>>|<<|-->|<--)\s*/.exec(text)?.[0];
    if (afterArrow?.includes(">")) {
      this.conversation.request(from(afterArrow.length));
    } else if (afterArrow !== undefined) {
      // An arrow with nothing after it shows that no reply came.
      if (afterArrow.length < text.length) {
        this.conversation.receive(from(afterArrow.length));
      }
    } else if (!/^\s*($|\/\/|#)/.test(text)) {
      const whole = from(0);
      const start = whole.value === undefined && text.includes('"jsonrpc"') ? startOfJson(text) : undefined;
      this.readRecord(start ? from(start) : whole);
    }
  }

  private readRecord(record: Message): void {
    if (record.value === undefined) {
      this.judge.findings.add(record.syntaxViolation("line"), record);
      this.conversation.skipUnreadable();
    } else if (isHar(record.value)) {
      readHar(record, this.judge);
    } else if (!this.records.read(record)) {
      this.records.reportUnread(record);
    }
  }

  private async readWhole(chunks: Chunks): Promise<void> {
    const bytes = await readWhole(chunks, mostWholeBytes);
    if (bytes === undefined) {
      throw pastLimit(
        this.file,
        `is JSON that spans lines, and is larger than ${formatSize(mostWholeBytes)}`,
      );
    }
    const { text, fault } = decodeText(bytes);
    const lines = new Lines(text);
    if (fault) {
      this.report("syntax", fault.message, lines.place(this.file, fault));
    }
    // As `jq` prints them, values follow each other, and each closes at the start of a line.
    const ends = [...text.matchAll(/^[}\]](?=\s*[\r\n][{[])/gm)].map(({ index }) => index + 1);
    let start = 0;
    for (const end of [...ends, text.length]) {
      const first = start + Math.max(text.slice(start, end).search(/\S/), 0);
      const placeAt = (offset: number): Place => lines.place(this.file, lines.positionAt(first + offset));
      this.readRecord(Message.parse(text.slice(first, end), placeAt));
      start = end;
    }
  }

  private report(rule: RuleId, text: string, place: Place = { file: this.file, line: 1, column: 1 }): void {
    this.judge.findings.add(violation(rule, [], text), new Message(null, "", () => place));
  }
}
