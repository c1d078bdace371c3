import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import metaSchema from "../../schema/schema.json";
import { check } from "../../src/check/check.js";
import { readCases } from "../../src/conformance/read-cases.js";
import { isContainer } from "../../src/json/json.js";
import { constraintKeywords } from "../../src/json-schema/keywords.js";
import { validate } from "../../src/json-schema/validate.js";
import { anyValue, localRefs } from "../json-schema/arbitraries.js";

/** The errors that can rest on more than the meta-schema can say. */
const beyondShape =
  /^(reference-(resolves|kind|cycle)|narrowed-field|param-order|link-method-exists|.*-unique)$/;

function containersIn(value: unknown): object[] {
  return isContainer(value) ? [value, ...Object.values(value).flatMap(containersIn)] : [];
}

test("on mutated documents, the generated validators, the interpreter and Ajv give one verdict", async () => {
  const judge = addFormats(new Ajv({ strict: false })).compile(metaSchema);
  const documents = readCases()
    .filter(({ expected, document, files }) => expected === "valid" && document && !files)
    // `check` also judges what a reference leads to, where the meta-schema sees only data or another kind.
    .filter(({ requirement }) => requirement !== "reference-kind")
    .map(({ document }) => JSON.stringify(document))
    .filter((text) => !/\$defs|"#\/x-/.test(text))
    // Ajv's test of equality throws on this key.
    .filter((text) => !text.includes('"valueOf"'));
  const mutation = fc.record({
    text: fc.constantFrom(...documents),
    place: fc.nat(),
    key: fc.oneof(fc.nat(), fc.constantFrom(...constraintKeywords)),
    value: fc.option(anyValue, { nil: undefined }),
  });
  const verdicts = { valid: 0, invalid: 0 };
  const agrees = fc.asyncProperty(mutation, async ({ text, place, key, value }) => {
    const mutated = JSON.parse(text);
    const containers = containersIn(mutated);
    const container = containers[place % containers.length];
    const keys = Object.keys(container);
    container[typeof key === "string" ? key : (keys[key % keys.length] ?? 0)] = value;
    const document = JSON.parse(JSON.stringify(mutated));
    const verdict = judge(document) ? "valid" : "invalid";
    verdicts[verdict] += 1;
    expect(validate(document, metaSchema, localRefs(metaSchema)).verdict).toBe(verdict);
    const errors = (await check(document)).filter(
      ({ severity, rule }) => severity === "error" && (verdict === "invalid" || !beyondShape.test(rule)),
    );
    expect(errors.length === 0 ? "valid" : "invalid", JSON.stringify({ document, errors })).toBe(verdict);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 1500, endOnFailure: true });
  expect(Math.min(verdicts.valid, verdicts.invalid)).toBeGreaterThan(150);
});
