import type { Position } from "./lines.js";
import { Lines } from "./lines.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface DecodedText {
  /** Without a byte-order mark. Bytes that could not be decoded appear as U+FFFD. */
  text: string;
  encoding: Encoding;
  hasBom: boolean;
  /** Set when the bytes are not text in a Unicode encoding. A code page is never guessed. */
  fault?: Position & { message: string };
}

/** The one place where a user's bytes become text. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  const withBom = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const text = withBom.replace(/^\ufeff+/, "");
  const decoded: DecodedText = { text, encoding, hasBom: text.length < withBom.length };
  const fault = findNul(text) ?? findUndecodable(bytes, decoded);
  return fault ? { ...decoded, fault } : decoded;
}

/** The inverse of `decodeText`, so that a mended file is saved as it was found. */
export function encodeText({ text, encoding, hasBom }: DecodedText): Uint8Array {
  const whole = hasBom ? `\ufeff${text}` : text;
  if (encoding === "utf-8") {
    return new TextEncoder().encode(whole);
  }
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let index = 0; index < whole.length; index += 1) {
    view.setUint16(index * 2, whole.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

function detectEncoding([first, second]: Uint8Array): Encoding {
  // Without a mark, the zero byte of an opening ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return "utf-16le";
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== undefined && second !== 0)) {
    return "utf-16be";
  }
  return "utf-8";
}

function findNul(text: string): DecodedText["fault"] {
  const offset = text.indexOf("\0");
  if (offset === -1) {
    return undefined;
  }
  const message = "The file holds a NUL character, so it is binary or UTF-32. Save it as UTF-8 text.";
  return { ...new Lines(text).positionAt(offset), message };
}

function findUndecodable(bytes: Uint8Array, { text, encoding }: DecodedText): DecodedText["fault"] {
  const offset = text.indexOf("\ufffd");
  if (offset === -1 || isWellFormed(bytes, encoding)) {
    return undefined;
  }
  const cause =
    encoding === "utf-8"
      ? "The file is not UTF-8 here: it seems to be in a legacy code page, such as Windows-1252."
      : "The file is not valid UTF-16 here: it seems to be cut short or damaged.";
  return { ...new Lines(text).positionAt(offset), message: `${cause} Save it as UTF-8.` };
}

function isWellFormed(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
