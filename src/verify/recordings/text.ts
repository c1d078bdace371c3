import { isUtf8 } from "node:buffer";
import { limits } from "../../json/limits.js";
import { decodeText } from "../../text/decode.js";

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface LineListener {
  /** Without its line break. */
  line(text: string, number: number): void;
  unreadable(cause: "length" | "encoding", number: number, text: string): void;
}

/** Enough of a recording to tell what kind it is. */
const headBytes = 4096;
const lineFeed = 0x0a;
const carriageReturn = 0x0d;

/** The content in UTF-8, whether it came compressed or in UTF-16. `head` is the start of `chunks`. */
export async function openText(content: Chunks): Promise<{ head: string; chunks: Chunks }> {
  let { head, chunks } = await peek(content);
  if (head[0] === 0x1f && head[1] === 0x8b) {
    const { gunzip } = await import("./gunzip.js");
    ({ head, chunks } = await peek(gunzip(chunks)));
  }
  const { encoding } = decodeText(head.subarray(0, 2));
  if (encoding !== "utf-8") {
    ({ head, chunks } = await peek(transcode(chunks, encoding)));
  }
  return { head: head.toString("utf8", 0, headBytes), chunks };
}

async function peek(content: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator =
    Symbol.asyncIterator in content ? content[Symbol.asyncIterator]() : content[Symbol.iterator]();
  let head = Buffer.alloc(0);
  while (head.length < headBytes) {
    const next = await iterator.next();
    if (next.done) {
      return { head, chunks: [head] };
    }
    head = Buffer.concat([head, asBuffer(next.value)]);
  }
  async function* chunks(): AsyncIterable<Uint8Array> {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
        yield next.value;
      }
    } finally {
      await iterator.return?.();
    }
  }
  return { head, chunks: chunks() };
}

/** A stream that was given an encoding yields strings. */
function asBuffer(chunk: Uint8Array | string): Buffer {
  return typeof chunk === "string"
    ? Buffer.from(chunk)
    : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
}

async function* transcode(chunks: Chunks, encoding: string): AsyncIterable<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) {
    yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
  yield Buffer.from(decoder.decode());
}

/** Undefined when there is more than `mostBytes`. */
export async function readWhole(chunks: Chunks, mostBytes: number): Promise<Buffer | undefined> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const piece = Buffer.from(asBuffer(chunk));
    size += piece.length;
    if (size > mostBytes) {
      return undefined;
    }
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** Holds no more than one chunk and one line at a time. A chunk's memory can be used again for the next. */
export async function readLines(chunks: Chunks, listener: LineListener): Promise<void> {
  let number = 0;
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;

  function finishLine(last: Buffer): void {
    if (unfinishedBytes + last.length > limits.bytes) {
      number += 1;
      listener.unreadable("length", number, "");
    } else {
      emit(Buffer.concat([...unfinished, last]));
    }
    [unfinished, unfinishedBytes] = [[], 0];
  }

  /** Takes whole lines, without the break after the last. Decoding many at once is far quicker. */
  function emit(bytes: Buffer): void {
    const isClean = isUtf8(bytes);
    for (const line of bytes.toString().split("\n")) {
      number += 1;
      if (isClean || !line.includes("\ufffd")) {
        listener.line(line, number);
      } else {
        listener.unreadable("encoding", number, line);
      }
    }
  }

  let endsInReturn = false;
  for await (const chunk of chunks) {
    const raw = asBuffer(chunk);
    const bytes = withLineFeeds(endsInReturn && raw[0] === lineFeed ? raw.subarray(1) : raw);
    endsInReturn = raw.at(-1) === carriageReturn;
    const [first, last] = [bytes.indexOf(lineFeed), bytes.lastIndexOf(lineFeed)];
    if (first !== -1) {
      finishLine(bytes.subarray(0, first));
    }
    if (last > first) {
      emit(bytes.subarray(first + 1, last));
    }
    unfinishedBytes += bytes.length - last - 1;
    if (unfinishedBytes <= limits.bytes) {
      unfinished.push(Buffer.from(bytes.subarray(last + 1)));
    }
  }
  finishLine(Buffer.alloc(0));
}

/** Makes an LF of each CRLF and each lone CR. */
function withLineFeeds(bytes: Buffer): Buffer {
  return bytes.includes(carriageReturn)
    ? Buffer.from(bytes.toString("latin1").replace(/\r\n?/g, "\n"), "latin1")
    : bytes;
}
