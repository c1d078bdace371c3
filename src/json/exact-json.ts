import { isContainer, type Json, type JsonObject } from "./json.js";
import { ExactNumber, formatNumber, isNumber, parseNumber } from "./numbers.js";
import { readKey, scanJson } from "./read/scan-json.js";

/** `JSON.parse`, but no number is rounded. */
export function parseExactJson(text: string): Json {
  return withExactNumbers(JSON.parse(text), text);
}

/** `JSON.stringify`, but with every digit of an `ExactNumber` or a `bigint`. */
export function stringifyJson(value: unknown, indent?: number, onValue?: () => void): string {
  // Node.js 20 has no `JSON.rawJSON`, so the digits travel as a string that no input can foresee.
  const mark = `exact${Math.random().toString(36).slice(2)}:`;
  let isMarked = false;
  function replace(this: Record<string, unknown>, key: string, member: unknown): unknown {
    onValue?.();
    const original = this[key];
    const isLarge = typeof member === "number" && Math.abs(member) >= 1e21 && Number.isFinite(member);
    if (original instanceof ExactNumber || typeof original === "bigint" || isLarge) {
      isMarked = true;
      return mark + (typeof original === "number" ? formatNumber(original) : String(original));
    }
    return member;
  }
  const text = JSON.stringify(value, replace, indent) ?? "";
  return isMarked ? text.replace(new RegExp(`"${mark}([^"]+)"`, "g"), "$1") : text;
}

/** Puts back the digits that `JSON.parse` rounded away when it made `parsed` of `text`. See `withoutBlobs` for `outline`. */
export function withExactNumbers(parsed: Json, text: string, outline = text): Json {
  if (typeof parsed === "number") {
    return parseNumber(text.trim());
  }
  if (canHoldExactNumber(outline)) {
    restoreNumbers(parsed, text);
  }
  return parsed;
}

/** Up to 15 digits with a short exponent survive a double. A match inside a string only costs time. */
function canHoldExactNumber(text: string): boolean {
  const long = /[:,[]\s*(-?\d(?=[\d.]{15}|[\d.]{0,14}[eE][-+]?\d{3})\d*(?:\.\d+)?(?:[eE][-+]?\d+)?)/g;
  for (let match = long.exec(text); match; match = long.exec(text)) {
    // Most long numbers were printed from a double.
    if (String(Number(match[1])) !== match[1]) {
      return true;
    }
  }
  return false;
}

interface OpenContainer {
  /** Not of the text's type, or undefined, inside a value that a repeated key has replaced. */
  value: Json | undefined;
  key: string | number;
}

/** Of a repeated key, the last use is written last, so it counts as it does for `JSON.parse`. */
function restoreNumbers(parsed: Json, text: string): void {
  const number = /-?\d[\d.eE+-]*/y;
  const open: OpenContainer[] = [];
  let current: OpenContainer = { value: [parsed], key: -1 };

  function nextValue(): Json | undefined {
    if (typeof current.key === "number") {
      current.key += 1;
    }
    const { value, key } = current;
    const fits = isContainer(value) && Array.isArray(value) === (typeof key === "number");
    return fits && Object.hasOwn(value, key) ? (value as JsonObject)[key] : undefined;
  }

  scanJson(text, {
    key(start, end) {
      current.key = readKey(text, start, end);
    },
    scalar(start) {
      number.lastIndex = start;
      const digits = isNumber(nextValue()) ? number.exec(text)?.[0] : undefined;
      if (digits !== undefined) {
        (current.value as JsonObject)[current.key] = parseNumber(digits);
      }
    },
    open(_start, isArray) {
      const value = nextValue();
      open.push(current);
      current = { value, key: isArray ? -1 : "" };
    },
    close() {
      current = open.pop() ?? current;
    },
  });
}
