import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { findingLimits } from "../../src/check/collector.js";
import { limits } from "../../src/json/limits.js";
import { JobError } from "../../src/report/job-error.js";
import { documentWith, textWith } from "./support.js";

const withSchemas = (schemas: object) => documentWith({ components: { schemas } });

async function refusal(promise: Promise<unknown>) {
  const error = await promise.catch((reason) => reason);
  expect(error).toBeInstanceOf(JobError);
  return error.message;
}

test("deep nesting is refused, in JSON and in YAML", async () => {
  for (const text of [
    "[".repeat(100_000),
    `a: ${"[".repeat(300)}${"]".repeat(300)}`,
    `a:\n${"- ".repeat(20_000)}1`,
  ]) {
    expect(await refusal(check(text))).toContain("nested more than 256 levels");
  }
});

test("nesting up to the limit is checked", async () => {
  const depth = limits.nesting - 4;
  const schema = `${'{"not": '.repeat(depth)}{"type": 7}${"}".repeat(depth)}`;
  expect(await check(textWith(`"methods": [], "components": {"schemas": {"A": ${schema}}}`))).toHaveLength(1);
});

test("a large file is refused", async () => {
  expect(await refusal(check(new Uint8Array(limits.bytes + 1)))).toContain("larger than 64 MiB");
});

test("YAML aliases that multiply are refused", async () => {
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]\n`);
  expect(await refusal(check(`a0: &a0 x\n${levels.join("")}`))).toContain("aliases");
});

test("a parsed value that holds itself is refused", async () => {
  const document = documentWith();
  document["x-self"] = document;
  expect(await refusal(check(document))).toContain("circular");
});

test("an endless chain of files is refused", async () => {
  let count = 0;
  const readFile = () => `{"$ref": "${count++}.json"}`;
  const checking = check(withSchemas({ A: { $ref: "first.json" } }), { readFile });
  expect(await refusal(checking)).toContain("more than 10,000 files");
});

test("references that would expand to 2^200 schemas are checked, with an example", async () => {
  const to = (n: number) => ({ $ref: `#/components/schemas/${n}` });
  const schemas = Object.fromEntries(
    Array.from({ length: 200 }, (_, n) => [n, { allOf: [to(n + 1), to(n + 1)] }]),
  );
  const examples = [{ name: "e", params: [], result: { name: "r", value: 1 } }];
  const methods = [{ name: "a", params: [], result: { name: "r", schema: to(0) }, examples }];
  const findings = await check({ ...withSchemas({ ...schemas, 200: { type: "string" } }), methods });
  expect(findings.map(({ rule }) => rule)).toEqual(["example-matches-schema"]);
});

test("a pattern that backtracks for ever still gives its verdict", async () => {
  const params = [{ name: "p", schema: { pattern: "^(a+)+$" } }];
  const examples = [{ name: "e", params: [{ name: "p", value: `${"a".repeat(80)}!` }] }];
  const findings = await check(documentWith({ methods: [{ name: "a", params, examples }] }));
  expect(findings.map(({ rule }) => rule)).toEqual(["example-matches-schema"]);
});

test("past the limit on findings, each rule says how many more it has, and errors are kept", async () => {
  const reserved = ["rpc.a", "rpc.b", "rpc.c"].map((name) => ({ name, params: [] }));
  const findings = await check(
    documentWith({ methods: [...Array(findingLimits.listed + 1235).fill(1), ...reserved] }),
  );
  expect(findings).toHaveLength(findingLimits.listed + 2);
  expect(findings.at(-2).pointer).toBe(`/methods/${findingLimits.listed}`);
  expect(findings.slice(-2).map(({ rule, message }) => [rule, message.split(" so ").at(-1)])).toEqual([
    ["field-type", "1,234 more of this rule's are not listed."],
    ["method-name-reserved", "2 more of this rule's are not listed."],
  ]);
});

test("an object with too many errors to hold is read in slices, and no other fault of it is lost", async () => {
  const many = Array(findingLimits.listed + 1).fill(1);
  const schemas = Object.fromEntries(Array.from({ length: 250 }, (_, n) => [n === 240 ? "a b" : n, {}]));
  const extensions = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`x-${n}`, 1]));
  const document = {
    ...extensions,
    ...documentWith({ methods: many, stray: 1 }),
    components: { schemas, errors: { ...many } },
  };
  const findings = await check(document, { rules: { "field-type": "off" } });
  expect(findings.map(({ rule, pointer }) => [rule, pointer])).toEqual([
    ["unknown-field", "/stray"],
    ["component-key", "/components/schemas/a b"],
  ]);
});

test("an object with very many unknown keys takes no quadratic time", async () => {
  const keys = Object.fromEntries(Array.from({ length: 40_000 }, (_, n) => [`k${n}`, 1]));
  expect(await check(documentWith({ methods: [{ ...keys, name: "a", params: [] }] }))).toHaveLength(40_000);
});
