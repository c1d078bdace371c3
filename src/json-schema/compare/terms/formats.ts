import { compareNumbers, isInteger, isNumber, type JsonNumber, parseNumber } from "../../../json/numbers.js";
import { fitsFormat, isCheckedFormat } from "../../formats.js";

export interface IntegerRange {
  min: JsonNumber;
  max: JsonNumber;
}

/** The integers that a format such as `int32` or `uint8` allows. */
export function integerRange(format: string): IntegerRange | undefined {
  const [, unsigned, width] = /^(u?)int(8|16|32|64|128)$/.exec(format) ?? [];
  if (width === undefined) {
    return undefined;
  }
  const count = 2n ** BigInt(width);
  const min = unsigned ? 0n : -count / 2n;
  return { min: parseNumber(String(min)), max: parseNumber(String(min + count - 1n)) };
}

/** Whether `hasFormat` can answer for this type. */
export function isKnownFormat(format: string, type: "string" | "number"): boolean {
  return isCheckedFormat(format, "string") || (type === "number" && integerRange(format) !== undefined);
}

export function hasFormat(value: string | JsonNumber, format: string): boolean | undefined {
  if (!isKnownFormat(format, typeof value === "string" ? "string" : "number")) {
    return undefined;
  }
  const range = integerRange(format);
  if (range && isNumber(value)) {
    return isInteger(value) && compareNumbers(range.min, value) <= 0 && compareNumbers(value, range.max) <= 0;
  }
  return fitsFormat(value, format);
}

/** Whether each string of the first format is of the second, though they differ. */
export function isSubformat(narrow: string, wide: string): boolean {
  return ["uri uri-reference", "iri iri-reference", "uri iri", "date-time iso-date-time"].includes(
    `${narrow} ${wide}`,
  );
}

/** Strings that fit one format or another. Those that can grow do so by `padding`. */
export function formatSamples(padding: string): string[] {
  return [
    ...["2020-01-01", "1999-12-31", "12:00:00Z", "23:59:59.5+01:00", "P1D", "PT1H"],
    ...["2020-01-01T12:00:00Z", "1999-12-31T23:59:59.5+01:00", "192.0.2.1", "2001:db8::1", "0", "#/a"],
    ...["123e4567-e89b-42d3-a456-426614174000", "urn:uuid:123E4567-E89B-12D3-A456-426614174000", "YQ=="],
    ...[`https://example.org/${padding}`, `http://example.org/${padding}`, `urn:a${padding}`],
    ...[`a${padding}@example.org`, `A${padding}@b.example`, "example.org", `/a${padding}`, "{a}", "(", "a b"],
  ];
}
