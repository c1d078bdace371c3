import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExactJson, stringifyJson } from "../../src/json/exact-json.js";
import {
  compareNumbers,
  ExactNumber,
  formatNumber,
  isInteger,
  isMultipleOf,
  parseNumber,
} from "../../src/json/numbers.js";
import { parseFile } from "../../src/json/read/parse-file.js";
import { jsonEqual } from "../../src/json/values.js";

const read = async (content) => stringifyJson((await parseFile(content, "<stdin>", "file:///a")).value);

test.each([
  ["9007199254740992", "9007199254740992", false],
  ["9007199254740993", "9007199254740993", true],
  ["-9223372036854775808", "-9223372036854775808", true],
  ["1.8446744073709551615e19", "18446744073709551615", true],
  ["1000000000000000000000", "1000000000000000000000", false],
  ["0.10000000000000000000", "0.1", false],
  ["0.10000000000000000001", "0.10000000000000000001", true],
  ["1.7976931348623157E+308", "1.7976931348623157e+308", false],
  ["1e400", "1e+400", true],
  ["-25e-401", "-2.5e-400", true],
  ["0e999", "0", false],
])("%s is %s", (text, printed, needsExact) => {
  expect(formatNumber(parseNumber(text))).toBe(printed);
  expect(parseNumber(text) instanceof ExactNumber).toBe(needsExact);
});

test("arithmetic agrees with that of whole numbers, scaled by 10^30", () => {
  const near = fc.constantFrom(0n, 2n ** 53n, 2n ** 64n, -(2n ** 63n), 10n ** 30n);
  const digits = fc.tuple(near, fc.bigInt(-3n, 3n)).map(([base, step]) => base + step);
  const decimal = fc.tuple(digits, fc.constantFrom(-30, -19, -1, 0, 0, 1, 30)).map(([whole, exponent]) => ({
    number: parseNumber(`${whole}e${exponent}`),
    scaled: whole * 10n ** BigInt(exponent + 30),
  }));
  const agrees = fc.property(decimal, decimal, (one, other) => {
    expect(compareNumbers(one.number, other.number)).toBe(Math.sign(Number(one.scaled - other.scaled)));
    expect(jsonEqual(one.number, other.number)).toBe(one.scaled === other.scaled);
    expect(isInteger(one.number)).toBe(one.scaled % 10n ** 30n === 0n);
    expect(parseExactJson(stringifyJson([one.number]))).toEqual([one.number]);
    if (other.scaled > 0n) {
      expect(isMultipleOf(one.number, other.number)).toBe(one.scaled % other.scaled === 0n);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test("a vast exponent is never written out, and one past the limit is refused", () => {
  const vast = parseNumber("3e999999999999");
  expect([isMultipleOf(vast, 1536), isMultipleOf(vast, 7), isMultipleOf(3, vast)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([compareNumbers(vast, Number.MAX_VALUE), compareNumbers(vast, Number.POSITIVE_INFINITY)]).toEqual([
    1, -1,
  ]);
  expect(() => parseNumber("1e1000000000000000")).toThrow("more than 15 digits, which is the limit");
});

test.each([
  ["18446744073709551615", "18446744073709551615"],
  [
    '{"a": [1, "x, 9007199254740993", {"b":\n-9007199254740993}]}',
    '{"a":[1,"x, 9007199254740993",{"b":-9007199254740993}]}',
  ],
  ['{"__proto__": 9007199254740993}', '{"__proto__":9007199254740993}'],
  ['{"a": 9007199254740993, "a": 1}', '{"a":1}'],
  ['{"a": [9007199254740993], "a": {"0": 1}}', '{"a":{"0":1}}'],
  ['{"a": {"length": 9007199254740993}, "a": []}', '{"a":[]}'],
  [
    "a: [+018446744073709551615, .10000000000000000001, 1e400]",
    '{"a":[18446744073709551615,0.10000000000000000001,1e+400]}',
  ],
  ["a: [0xFFFFFFFFFFFFFFFF, 0o1777777777777777777777]", '{"a":[18446744073709551615,18446744073709551615]}'],
  ["18446744073709551615: '18446744073709551615'", '{"18446744073709551615":"18446744073709551615"}'],
  [{ a: 2n ** 64n - 1n }, '{"a":18446744073709551615}'],
])("a file keeps its digits: %s", async (content, expected) => {
  expect(await read(content)).toBe(expected);
});

test("JSON.stringify gives the nearest double", () => {
  expect(JSON.stringify([parseNumber("9007199254740993")])).toBe("[9007199254740992]");
});

test("a blob hides no number and no repeated key, and a very long number is no blob", async () => {
  const blob = "ab12".repeat(5000);
  for (const number of ["9007199254740993", `1${"0".repeat(20_000)}1`]) {
    const text = `{"a":"${blob}","b":${number},"${blob}":"${blob}"}`;
    expect(await read(text)).toBe(text);
  }
  const { repeatedKeys } = await parseFile(`{"${blob}":"${blob}","${blob}":1}`, "a", "file:///a");
  expect(repeatedKeys).toHaveLength(1);
});
