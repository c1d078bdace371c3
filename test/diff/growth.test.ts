import { expect, test } from "vitest";
import { diff } from "../../src/diff/diff.js";
import { withMethods } from "./documents.js";

const size = 400;

function cycle(maximum: number) {
  const indexes = Array.from({ length: size }, (_, index) => index);
  const ref = (index: number) => ({ $ref: `#/components/schemas/S${index % size}` });
  const methods = indexes.map((index) => ({
    name: `m${index}`,
    params: [{ name: "p", schema: ref(index) }],
  }));
  const schemas = indexes.map((index) => [
    `S${index}`,
    { type: "object", properties: { n: { maximum }, next: ref(index + 1) } },
  ]);
  return withMethods(methods, JSON.stringify({ schemas: Object.fromEntries(schemas) }));
}

test("where every method reaches every change, the list is abridged and loses no method and no change", async () => {
  const { changes, warnings } = await diff(cycle(10), cycle(9));
  expect(
    changes.map(({ verdict, method, at, schema }) => `${verdict} ${method} ${at} ${schema?.split("#")[1]}`),
  ).toEqual(
    Array.from(
      { length: size },
      (_, index) => `breaking m${index} params.p.n /components/schemas/S${index}/properties/n`,
    ),
  );
  expect(warnings).toEqual([expect.stringContaining("more than 100,000 places")]);
});
