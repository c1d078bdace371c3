import { expect, test } from "vitest";
import { verify } from "../../src/verify/index.js";
import { documentWith, lines } from "./support.js";

async function findingsOn(schema, result) {
  const document = documentWith([{ name: "get", params: [], result: { name: "r", schema } }], {
    components: { schemas: { Any: {}, Pair: { prefixItems: [{ type: "integer" }] } } },
  });
  const call = { method: "get", params: [], result };
  const { findings } = await verify(document, [{ file: "calls.jsonl", content: lines(call, call) }]);
  return findings.map(({ rule, message }) => `${rule}: ${message}`);
}

test.each([
  [{ $ref: "#/components/schemas/Pair" }, "does not know `prefixItems`"],
  [{ items: { $ref: "#/components/schemas/Any", maximum: 5 } }, "ignores `maximum` beside `$ref`"],
])("a constraint that draft-07 ignores is reported once: %j", async (schema, cause) => {
  expect(await findingsOn(schema, [9])).toEqual([expect.stringContaining(cause)]);
});

test("annotations are no such constraint", async () => {
  expect(await findingsOn({ $ref: "#/components/schemas/Any", title: "A", "x-a": 1 }, 1)).toEqual([]);
});

test("a method can be named like an HTTP verb", async () => {
  expect(await findingsOn({ type: "string" }, 1)).toEqual(
    Array(2).fill(expect.stringMatching(/^result-value/)),
  );
});
