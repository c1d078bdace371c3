import fc from "fast-check";
import { expect, test } from "vitest";
import { SchemaCopier } from "../../src/json-schema/copy.js";
import { validate } from "../../src/json-schema/validate.js";
import { anyValue, localRefs, smallSchema } from "./arbitraries.js";

const to = (name: string | number) => ({ $ref: `#/store/${name}` });

test("a copy allows what its original does, and needs nothing outside itself", () => {
  const values = fc.array(anyValue, { minLength: 10, maxLength: 10 });
  const agrees = fc.property(smallSchema, smallSchema, values, (one, other, samples) => {
    const store = {
      a: one,
      b: { anyOf: [other, { type: "array", items: to("c") }] },
      c: to("b"),
      unused: {},
    };
    const original = { oneOf: [to("a"), to("c")] };
    const copier = new SchemaCopier(localRefs({ store }));
    const copy = copier.attachTo(copier.copyInline(original));
    expect(Object.keys(copy.definitions)).not.toContain("unused");
    for (const value of samples) {
      expect(validate(value, copy, localRefs(copy)).verdict).toBe(
        validate(value, original, localRefs({ store })).verdict,
      );
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 100 });
});

test("only the reference that closes a cycle is wrapped, and names do not clash", () => {
  const root = {
    store: { a: { items: [{ $ref: "#/other/a" }, to("a")] } },
    other: { a: { $id: "x", type: "null" } },
  };
  const copier = new SchemaCopier(localRefs(root), {
    prefix: "#/",
    closeCycle: (reference) => ({ allOf: [reference] }),
  });
  expect(copier.copy(to("a"), "tool")).toEqual({ $ref: "#/tool.a" });
  expect(copier.definitions()).toEqual({
    "tool.a": { items: [{ $ref: "#/tool.a_2" }, { allOf: [{ $ref: "#/tool.a" }] }] },
    "tool.a_2": { type: "null" },
  });
});

test("a chain of 20,000 schemas does not exhaust the stack", () => {
  const store = Array.from({ length: 20_000 }, (_, index) => ({ items: to(index + 1) }));
  const copier = new SchemaCopier(localRefs({ store }));
  copier.copy(to(0));
  expect(copier.definitions()[19_999]).toEqual({ items: true });
});
