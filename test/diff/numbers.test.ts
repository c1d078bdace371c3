import { expect, test } from "vitest";
import { diff } from "../../src/diff/diff.js";
import { formatDiffMarkdown } from "../../src/diff/report/markdown.js";
import { formatDiffText } from "../../src/diff/report/text.js";
import { stringifyJson } from "../../src/json/exact-json.js";
import { withMethods, withParam } from "./documents.js";

const u64 = 2n ** 64n - 1n;
const u256 = 2n ** 256n - 1n;
const integer = (keywords: string) => `{"type": "integer", ${keywords}}`;
const number = (keywords: string) => `{"type": "number", ${keywords}}`;

async function between(before: string, after: string) {
  const { changes } = await diff(withParam(before), withParam(after));
  return changes.map(({ verdict, witness }) => `${verdict} ${stringifyJson(witness)}`.trim());
}

test.each([
  [integer(`"maximum": ${u64}`), integer(`"maximum": ${u64 - 1n}`), u64],
  [integer(`"maximum": ${u256}`), integer(`"exclusiveMaximum": ${u256}`), u256],
  [integer(`"minimum": ${-u64}`), integer(`"minimum": ${1n - u64}`), -u64],
  [integer('"format": "uint64"'), integer(`"format": "uint64", "maximum": ${u64 - 1n}`), u64],
  [`{"enum": [${u64 - 1n}, ${u64}]}`, `{"enum": [${u64 - 1n}]}`, u64],
  [`{"const": {"a": [${u64}]}}`, `{"const": {"a": [${u64 - 1n}]}}`, `{"a":[${u64}]}`],
  [integer(`"minimum": ${u64 - 1n}, "maximum": ${u64}`), integer('"multipleOf": 2'), u64],
  [integer(`"multipleOf": ${u64}`), integer(`"multipleOf": ${u64 * 2n}`), u64],
  [number('"maximum": 0.10000000000000000001'), number('"maximum": 0.1'), "0.100000000000000000001"],
  [number('"maximum": 1e400'), number('"exclusiveMaximum": 1e400'), "1e+400"],
  [number('"maximum": 1e999999999'), number('"maximum": 1e999999998'), "2e+999999998"],
  [number('"maximum": 1e300'), number('"maximum": 3e200'), "6e+200"],
])("%s to %s breaks, with the witness %s", async (before, after, witness) => {
  expect((await between(before, after))[0]).toBe(`breaking ${witness}`);
});

test.each([
  [integer(`"maximum": ${u64}`), integer(`"exclusiveMaximum": ${u64 + 1n}`)],
  [integer(`"maximum": ${u64}`), integer(`"maximum": ${u64}.5`)],
  [integer('"maximum": 1e30'), integer(`"maximum": 1${"0".repeat(30)}.0`)],
  [integer('"format": "uint128"'), integer(`"format": "uint128", "maximum": ${2n ** 128n - 1n}`)],
  [integer(`"minimum": ${u64 - 1n}, "maximum": ${u64}`), `{"enum": [${u64}, ${u64 - 1n}]}`],
  [`{"maxLength": ${u64}}`, `{"allOf": [{"maxLength": ${u64}}, {"maxLength": ${u64 + 1n}}]}`],
])("%s to %s is no change", async (before, after) => {
  expect(await between(before, after)).toEqual([]);
});

test("a length past 2^53 is compared too, with no witness", async () => {
  const [longer, shorter] = [u64, u64 - 1n].map((limit) => `{"type": "string", "maxLength": ${limit}}`);
  expect([await between(longer, shorter), await between(shorter, longer)]).toEqual([["breaking"], ["safe"]]);
});

test("text and Markdown print every digit", async () => {
  const result = await diff(...[u256, u256 - 1n].map((limit) => withParam(integer(`"maximum": ${limit}`))));
  for (const report of [formatDiffText(result), formatDiffMarkdown(result)]) {
    expect(report.match(/\d{9,}/g)).toEqual([`${u256 - 1n}`, `${u256}`]);
  }
});

test("error codes that differ in their last digit are two codes", async () => {
  const listing = (code: bigint) =>
    withMethods(`[{"name": "m", "params": [], "errors": [{"code": ${code}}]}]`);
  const { changes } = await diff(listing(u64), listing(u64 - 1n));
  expect(changes.map(({ message }) => message)).toEqual([
    `The error code ${u64} is no longer listed.`,
    `The error code ${u64 - 1n} was added.`,
  ]);
});

test("no change between Rust's signed and unsigned integers is safe", async () => {
  const [signed, unsigned] = [integer('"format": "int64"'), integer('"format": "uint64", "minimum": 0')];
  expect(await between(unsigned, signed)).toContain("unknown");
  expect(await between(integer('"format": "int128"'), signed)).toEqual(["unknown"]);
  expect(await between(integer('"format": "int32"'), signed)).toEqual([expect.stringMatching(/^safe/)]);
});
