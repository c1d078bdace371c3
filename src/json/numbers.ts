// A number has the value that its digits spell. A JavaScript `number` stands for the digits that it prints, so
// 0.1 is one tenth. Any other value is an `ExactNumber`, and no value has both forms.

import { JobError } from "../report/job-error.js";

/** A number that would change on its way through a double, such as 2^64 - 1. `parseNumber` makes one. */
export class ExactNumber {
  /** `text` is in JSON's notation, and is the same for equal values. */
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  /** `JSON.stringify` can only print the nearest double. `stringifyJson` prints the digits. */
  toJSON(): number {
    return Number(this.text);
  }
}

export type JsonNumber = number | ExactNumber;

/** `digits` × 10^`exponent`. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** A decimal whose digits start and end with no zero. Zero has none. */
interface Spelling {
  sign: -1 | 0 | 1;
  digits: string;
  exponent: number;
}

/** Integers are written out up to this length, which holds 256 bits. */
const longestWrittenOut = 80;
const longestExponent = 15;

export function isNumber(value: unknown): value is JsonNumber {
  return typeof value === "number" || value instanceof ExactNumber;
}

/** Takes decimal notation, as JSON or YAML writes it. */
export function parseNumber(text: string): JsonNumber {
  const nearest = Number(text);
  if (text.length <= 15 && !/e/i.test(text)) {
    return nearest;
  }
  const exact = write(spell(text));
  return Number.isFinite(nearest) && formatNumber(nearest) === exact ? nearest : new ExactNumber(exact);
}

/** Every digit, in JSON's notation. Unlike `String`, it writes 10^21 out, as a reader of integers needs. */
export function formatNumber(value: JsonNumber): string {
  const text = String(value);
  return typeof value === "number" && text.includes("e+") ? write(spell(text)) : text;
}

/** Its digits end in no zero. The exponent can be vast, as in 1e999999999, so look before scaling by it. */
export function toDecimal(value: JsonNumber): Decimal {
  const { sign, digits, exponent } = spell(String(value));
  return { digits: BigInt(sign) * BigInt(digits), exponent };
}

export function fromDecimal({ digits, exponent }: Decimal): JsonNumber {
  return parseNumber(`${digits}e${exponent}`);
}

/** Negative, zero or positive, as `sort` wants it. Either side can be infinite. */
export function compareNumbers(left: JsonNumber, right: JsonNumber): number {
  if (typeof left === "number" && typeof right === "number") {
    return Number(left > right) - Number(left < right);
  }
  if (isInfinite(left) || isInfinite(right)) {
    return isInfinite(left) ? Math.sign(Number(left)) : -Math.sign(Number(right));
  }
  const [one, other] = [spell(String(left)), spell(String(right))];
  if (one.sign !== other.sign) {
    return Math.sign(one.sign - other.sign);
  }
  const byMagnitude = Math.sign(magnitudeOf(one) - magnitudeOf(other));
  const byDigits = Number(one.digits > other.digits) - Number(one.digits < other.digits);
  return one.sign * (byMagnitude || byDigits) || 0;
}

export function isInteger(value: unknown): boolean {
  return value instanceof ExactNumber ? spell(value.text).exponent >= 0 : Number.isInteger(value);
}

/** Whether `value` is a whole multiple of a positive `step`, so that 0.3 is one of 0.1. */
export function isMultipleOf(value: JsonNumber, step: JsonNumber): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) {
    return Number(value) % Number(step) === 0;
  }
  if (value === 0 || isInfinite(value) || isInfinite(step)) {
    return value === 0;
  }
  const [dividend, divisor] = [toDecimal(value), toDecimal(step)];
  // Each further ten only adds a 2 and a 5, and the divisor has fewer of those than it has bits.
  const shift = Math.min(dividend.exponent - divisor.exponent, divisor.digits.toString(16).length * 4);
  return shift >= 0 && (dividend.digits * 10n ** BigInt(shift)) % divisor.digits === 0n;
}

function isInfinite(value: JsonNumber): boolean {
  return typeof value === "number" && !Number.isFinite(value);
}

/** How many digits stand before the point. For 0.01 that is -1. */
function magnitudeOf({ digits, exponent }: Spelling): number {
  return digits.length + exponent;
}

function spell(text: string): Spelling {
  const [mantissa = "", power = "0"] = text.replace(/^[-+]/, "").split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const padded = (whole + fraction).replace(/^0+/, "");
  let end = padded.length;
  while (padded[end - 1] === "0") {
    end -= 1;
  }
  if (end === 0) {
    return { sign: 0, digits: "", exponent: 0 };
  }
  if (Math.abs(Number(power)) >= 10 ** longestExponent) {
    throw new JobError(
      `A number has an exponent of more than ${longestExponent} digits, which is the limit.`,
    );
  }
  const exponent = Number(power) - fraction.length + (padded.length - end);
  return { sign: text.startsWith("-") ? -1 : 1, digits: padded.slice(0, end), exponent };
}

function write(spelling: Spelling): string {
  const { sign, digits, exponent } = spelling;
  if (sign <= 0) {
    return sign === 0 ? "0" : `-${write({ ...spelling, sign: 1 })}`;
  }
  const magnitude = magnitudeOf(spelling);
  if (exponent >= 0 && (magnitude <= longestWrittenOut || exponent < digits.length / 10)) {
    return digits + "0".repeat(exponent);
  }
  if (exponent < 0 && magnitude > 0) {
    return `${digits.slice(0, magnitude)}.${digits.slice(magnitude)}`;
  }
  if (exponent < 0 && magnitude > -6) {
    return `0.${"0".repeat(-magnitude)}${digits}`;
  }
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  return `${digits[0]}${fraction}e${magnitude > 0 ? "+" : ""}${magnitude - 1}`;
}
