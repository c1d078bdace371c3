import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Comparer, compareSchemas } from "../../src/json-schema/compare/compare.js";
import { Place } from "../../src/json-schema/compare/locate/place.js";
import { accepting } from "../../src/json-schema/compare/search/case.js";
import { found, tooLarge } from "../../src/json-schema/compare/search/result.js";
import { Solver } from "../../src/json-schema/compare/search/solver.js";
import { holds } from "../../src/json-schema/compare/terms/holds.js";
import { SchemaReader } from "../../src/json-schema/compare/terms/read.js";
import { TermTable } from "../../src/json-schema/compare/terms/table.js";
import { validate } from "../../src/json-schema/validate.js";
import { anySchema, anyValue, localRefs } from "./arbitraries.js";

const source = (schema) => ({ schema, resolveRef: localRefs(schema) });
const needing = (name) => ({ type: "object", required: ["a"], properties: { a: { $ref: `#/${name}` } } });

/** A solver, and the term of each schema. They can refer to one another by name. */
function prepare(schemas) {
  const table = new TermTable();
  const reader = new SchemaReader(table, { resolveRef: localRefs(schemas) }, 0);
  const terms = Object.fromEntries(Object.entries(schemas).map(([name, each]) => [name, reader.read(each)]));
  table.settle();
  const solver = new Solver(table);
  return { solver, terms, find: (name) => solver.find([accepting(terms[name])]) };
}

test("terms and the validator give the same verdict on a value", () => {
  const values = fc.sample(anyValue, { seed: 2, numRuns: 100 });
  let accepted = 0;
  const agree = fc.property(anySchema, (schema) => {
    const { resolveRef } = source(schema);
    const term = new Comparer().read(schema, { resolveRef });
    const decided = values.filter((value) => holds(term, value) !== undefined);
    const verdicts = decided.map((value) => validate(value, schema, resolveRef).verdict === "valid");
    expect(decided.map((value) => holds(term, value))).toEqual(verdicts);
    // Terms have a doubt only about a format that is not made for the value's type.
    expect(decided.length === values.length || JSON.stringify(schema).includes('"format"')).toBe(true);
    accepted += verdicts.filter(Boolean).length;
  });
  fc.assert(agree, { seed: 2, numRuns: 400 });
  expect(accepted).toBeGreaterThan(10_000);
  expect(accepted).toBeLessThan(30_000);
});

describe("the solver", () => {
  // While A is being solved, B seems empty, because it needs an A. Then A turns out to have a value.
  const mutual = { A: { anyOf: [needing("B"), { type: "object", required: ["z"] }] }, B: needing("A") };

  test("forgets a proof that relied on a goal which has a value after all", () => {
    const { solver, find } = prepare(mutual);
    expect(solver.ask(() => find("A"))).toEqual(found({ z: null }));
    expect(solver.ask(() => find("B"))).toEqual(found({ a: { z: null } }));
  });

  test("gives up on a question that goes too deep, and answers the next", () => {
    const chain = Array.from({ length: 200 }, (_, index) => [index, needing(index + 1)]);
    const { solver, find } = prepare({ ...Object.fromEntries(chain), 200: { const: 1 } });
    expect(solver.ask(() => find(0))).toMatchObject({
      status: "unknown",
      reason: expect.stringContaining("too intricate"),
    });
    expect(solver.ask(() => find(60)).status).toBe("found");
  });

  test("forgets the proofs of a question on which it gave up", () => {
    const chain = Array.from({ length: 200 }, (_, index) => [index, needing(index + 1)]);
    const A = { anyOf: [needing("B"), needing(0)] };
    const { solver, find } = prepare({ ...Object.fromEntries(chain), 200: true, A, B: needing("A") });
    expect(solver.ask(() => find("A")).status).toBe("unknown");
    expect(solver.ask(() => find("B")).status).toBe("unknown");
  });

  test("gives up when its steps or the stack run out, and hides no other error", () => {
    const { solver, find } = prepare({ A: true });
    const spendAll = () => {
      solver.spend(1e9);
      return find("A");
    };
    const overflow = () => ({ ...overflow() });
    expect([spendAll, overflow].map((question) => solver.ask(question).status)).toEqual([
      "unknown",
      "unknown",
    ]);
    expect(() => solver.ask(() => find("missing"))).toThrow(TypeError);
    expect(solver.ask(() => find("A")).status).toBe("found");
  });
});

describe("a value that the search offers as a witness", () => {
  function report(a, b, ...results) {
    const { solver, terms } = prepare({ a, b });
    const place = new Place({ a: [terms.a], b: terms.b }, solver, false);
    for (const result of results) {
      place.report(result, { kind: "constraint", detail: "be small" });
    }
    return place.differences().map(({ answer, witness }) => ({ answer, witness }));
  }

  test.each([
    ["the validator confirms it", { maximum: 9 }, 7, { answer: "no", witness: 7 }],
    ["A refuses it", { maximum: 9 }, 10, { answer: "unknown" }],
    ["B accepts it", { maximum: 9 }, 5, { answer: "unknown" }],
    ["the validator cannot tell", { $ref: "#/gone" }, 7, { answer: "unknown" }],
  ])("counts only if confirmed: %s", (_name, a, value, expected) => {
    expect(report(a, { maximum: 5 }, found(value))).toEqual([expected]);
  });

  test("replaces a doubt, and is not replaced by one", () => {
    expect(report(true, { maximum: 5 }, found(1), found(7), found(2))).toEqual([
      { answer: "no", witness: 7 },
    ]);
  });

  test("is left out when it is too long to show or to build", () => {
    expect(report(true, { maxLength: 5 }, found("a".repeat(200_000)))).toEqual([{ answer: "no" }]);
    expect(report(true, { maxLength: 5 }, tooLarge)).toEqual([{ answer: "no" }]);
  });

  test("is not made of a format that validators do not check", () => {
    const { differences } = compareSchemas(source({ type: "integer" }), source({ format: "uint8" }));
    expect(differences).toMatchObject([{ answer: "unknown", detail: expect.stringContaining("validators") }]);
  });
});
