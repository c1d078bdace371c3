import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExactJson, stringifyJson } from "../../src/json/exact-json.js";
import { compareSchemas } from "../../src/json-schema/compare/compare.js";

// The judge holds each number as a BigInt count of 10^-40, and shares no code with what it judges.
const places = 40;
const one = 10n ** BigInt(places);
const tiny = 10n ** 15n;

function write(value: bigint) {
  const digits = (value < 0n ? -value : value).toString().padStart(places + 1, "0");
  return `${value < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function read(text: string) {
  const [, whole, fraction = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(text);
  return BigInt(whole + fraction) * 10n ** BigInt(places - fraction.length + Number(exponent));
}

const judges = {
  type: (value, type) => type === "number" || value % one === 0n,
  minimum: (value, limit) => value >= limit,
  maximum: (value, limit) => value <= limit,
  exclusiveMinimum: (value, limit) => value > limit,
  exclusiveMaximum: (value, limit) => value < limit,
  multipleOf: (value, step) => value % step === 0n,
  enum: (value, values) => values.includes(value),
  not: (value, schema) => !accepts(schema, value),
  anyOf: (value, schemas) => schemas.some((schema) => accepts(schema, value)),
};

function accepts(schema, value: bigint) {
  return Object.entries(schema).every(([keyword, operand]) => judges[keyword](value, operand));
}

function source(schema) {
  const marked = JSON.stringify(schema, (_key, each) =>
    typeof each === "bigint" ? `<${write(each)}>` : each,
  );
  return { schema: parseExactJson(marked.replace(/"<|>"/g, "")), resolveRef: () => undefined };
}

const centres = [0n, 2n ** 53n, 2n ** 63n, -(2n ** 63n), 2n ** 64n, 10n ** 21n, 2n ** 128n, 2n ** 256n];
const around = (wholes: bigint[], parts: bigint[]) =>
  wholes.flatMap((whole) => parts.map((part) => whole * one + part));
const offsets = around([-2n, -1n, 0n, 1n, 2n], [0n, 0n, tiny, one / 10n, one / 2n]);
const probes = around(
  Array.from({ length: 25 }, (_, index) => BigInt(index - 12)),
  [0n, 1n, -1n, tiny, tiny * 2n, one / 10n, one / 5n, (one * 3n) / 10n, one / 2n],
);

function schemasNear(centre: bigint) {
  const near = fc.constantFrom(...offsets.map((offset) => centre * one + offset));
  const multipleOf = fc.constantFrom(tiny, one / 10n, (one * 3n) / 10n, one / 2n, one * 2n, one * 3n);
  const bounds = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map((key) => ({
    [key]: near,
  }));
  const shapes = [...bounds, { multipleOf }, { enum: fc.array(near, { minLength: 1, maxLength: 3 }) }];
  const merged = (keywords) =>
    fc
      .array(fc.oneof(...keywords.map((shape) => fc.record(shape))), { minLength: 1, maxLength: 3 })
      .map((list) => Object.assign({}, ...list));
  const flat = merged(shapes);
  const nested = merged([...shapes, { not: flat }, { anyOf: fc.tuple(flat, flat) }]);
  return fc.tuple(fc.constantFrom("integer", "number"), nested).map(([type, rest]) => ({ type, ...rest }));
}

test("large integers and long decimals: no yes has a counter-example, and each witness is real", () => {
  const numRuns = 1000;
  const tally = { yes: 0, no: 0, unknown: 0 };
  const cases = fc.oneof(
    ...centres.map((centre) => fc.tuple(fc.constant(centre), schemasNear(centre), schemasNear(centre))),
  );
  const isSound = fc.property(cases, ([centre, a, b]) => {
    const { answer, differences } = compareSchemas(source(a), source(b));
    const shows = (value: bigint) => accepts(a, value) && !accepts(b, value);
    tally[answer] += 1;
    if (answer === "yes") {
      expect(probes.map((probe) => centre * one + probe).find(shows)).toBeUndefined();
    }
    for (const { witness } of differences.filter((difference) => difference.answer === "no")) {
      expect(shows(read(stringifyJson(witness))), stringifyJson(witness)).toBe(true);
    }
  });
  fc.assert(isSound, { seed: 1, numRuns });
  expect(Math.min(tally.yes, tally.no)).toBeGreaterThan(numRuns / 10);
  expect(tally.unknown).toBeLessThan(numRuns / 100);
});
