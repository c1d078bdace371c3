export interface JsonListener {
  /** `end` is past the closing quote. */
  key(start: number, end: number): void;
  scalar(start: number): void;
  /** On "skip", nothing inside the object or array is told, and neither is its end. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most listeners return nothing.
  open(start: number, isArray: boolean): "skip" | void;
  close(): void;
}

const space = 0x20;
const quote = 0x22;
const comma = 0x2c;
const colon = 0x3a;
const backslash = 0x5c;
const openBracket = 0x5b;
const closeBracket = 0x5d;
const openBrace = 0x7b;
const closeBrace = 0x7d;

/**
 * Tells where the keys and values of a JSON text are. It neither checks the text nor builds values, which
 * `JSON.parse` does, and so it is several times faster than a parser.
 */
export function scanJson(text: string, listener: JsonListener): void {
  let offset = skipSpace(text, 0);
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    let end = offset + 1;
    if (code === quote) {
      end = endOfString(text, offset);
      if (text.charCodeAt(skipSpace(text, end)) === colon) {
        listener.key(offset, end);
      } else {
        listener.scalar(offset);
      }
    } else if (code === openBrace || code === openBracket) {
      end = listener.open(offset, code === openBracket) === "skip" ? endOfContainer(text, offset) : end;
    } else if (code === closeBrace || code === closeBracket) {
      listener.close();
    } else if (code !== comma && code !== colon) {
      listener.scalar(offset);
      end = endOfLiteral(text, offset);
    }
    offset = skipSpace(text, end);
  }
}

export function readKey(text: string, start: number, end: number): string {
  const key = text.slice(start + 1, end - 1);
  return key.includes("\\") ? JSON.parse(text.slice(start, end)) : key;
}

function skipSpace(text: string, start: number): number {
  let offset = start;
  while (offset < text.length && text.charCodeAt(offset) <= space) {
    offset += 1;
  }
  return offset;
}

function endOfContainer(text: string, start: number): number {
  // Runs on to a bracket, or to a string that is long or has an escape. Its bounds keep the engine's stack small.
  const plain = /[^"{}[\]]*(?:"[^"\\]{0,200}"[^"{}[\]]*){0,200}/y;
  let depth = 0;
  let offset = start;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (code === openBrace || code === openBracket) {
      depth += 1;
    } else if (code !== quote && --depth === 0) {
      return offset + 1;
    }
    plain.lastIndex = code === quote ? endOfString(text, offset) : offset + 1;
    offset = plain.test(text) ? plain.lastIndex : text.length;
  }
  return text.length;
}

function endOfString(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end !== -1 && isEscaped(text, end)) {
    end = text.indexOf('"', end + 1);
  }
  return end === -1 ? text.length : end + 1;
}

function isEscaped(text: string, offset: number): boolean {
  let backslashes = 0;
  while (text.charCodeAt(offset - backslashes - 1) === backslash) {
    backslashes += 1;
  }
  return backslashes % 2 === 1;
}

function endOfLiteral(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length; offset += 1) {
    const code = text.charCodeAt(offset);
    if (code <= space || code === comma || code === closeBrace || code === closeBracket) {
      return offset;
    }
  }
  return text.length;
}

const shortestBlob = 4096;

/**
 * The text with each blob, such as a long string of hexadecimal digits, cut short. What is cut has no mark that
 * ends a key or stands before a number, so a search for those can read this in place of megabytes.
 */
export function withoutBlobs(text: string): string {
  let kept = "";
  let start = 0;
  for (let probe = 0; probe < text.length; probe += shortestBlob) {
    const nextQuote = text.indexOf('"', probe);
    const run = text.slice(probe, nextQuote === -1 ? text.length : nextQuote);
    // If the run is a number after all, this much of it is still too long for a double.
    const head = run.length >= shortestBlob ? /^\w{40}/.exec(run)?.[0] : undefined;
    if (head !== undefined && ![":", ",", "[", "\\"].some((mark) => run.includes(mark))) {
      kept += text.slice(start, probe + head.length);
      start = probe + run.length;
    }
    probe += run.length;
  }
  return kept + text.slice(start);
}
