import { isStructuredTool, tool } from "@langchain/core/tools";
import { Client, HTTPTransport, RequestManager, WebSocketTransport } from "@open-rpc/client-js";
import { parseOpenRPCDocument, validateOpenRPCDocument } from "@open-rpc/schema-utils-js";
import { Ajv } from "ajv";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { check } from "../../src/check/check.js";
import { discover, generateTools } from "../../src/service/index.js";
import { add, serve } from "./support.js";

const tree3 = z3.object({ name: z3.string(), children: z3.lazy(() => z3.array(tree3)).optional() });
const tree4 = z.object({ name: z.string(), children: z.lazy(() => z.array(tree4)).optional() });
const point3 = z3.object({ x: z3.number().int().positive(), y: z3.number().nullable() });
const folders = {
  $id: "https://example.org/folders.json",
  type: "object",
  properties: { root: { $ref: "#/$defs/a~1folder" }, $ref: { const: { $ref: "data" } } },
  $defs: {
    "a/folder": { type: "object", properties: { entries: { items: { $ref: "folders.json#/$defs/entry" } } } },
    entry: { anyOf: [{ type: "string" }, { $ref: "#/$defs/a~1folder" }] },
  },
};
const tree = { name: "a", children: [{ name: "b", children: [{ name: "c" }] }] };
const badTree = { name: "a", children: [{ name: "b", children: [{ name: 3 }] }] };

/** A name, a schema, an input that it accepts and one that it refuses. */
const cases = [
  ["tree3", tree3, tree, badTree],
  ["tree4", tree4, tree, badTree],
  ["forest4", z.object({ trees: z.array(tree4) }), { trees: [tree] }, { trees: [badTree] }],
  [
    "shared3",
    z3.object({ from: point3, to: point3 }),
    { from: { x: 1, y: null }, to: { x: 2, y: 3 }, more: 1 },
    { from: { x: 1, y: 1 }, to: { x: 0, y: 1 } },
  ],
  [
    "rich4",
    z.object({ pair: z.tuple([z.email(), z.number()]), n: z.number().default(2), when: z.coerce.date() }),
    { pair: ["a@example.org", 1], when: "2020-01-02" },
    { pair: [1, 1], when: "2020-01-02" },
  ],
  [
    "union4",
    z.discriminatedUnion("is", [z.object({ is: z.literal("a") }), z.object({ is: z.literal("b") })]),
    { is: "b" },
    { is: "c" },
  ],
  ["mini4", mini.object({ n: mini.number() }), { n: 1 }, { n: "1" }],
  [
    "folders",
    folders,
    { root: { entries: ["a", { entries: ["b"] }] } },
    { root: { entries: [{ entries: [1] }] } },
  ],
];
const tools = cases.map(([name, schema]) =>
  tool((input) => ({ name, input }), { name, description: `Is ${name}.`, schema }),
);

function peerClient(transport) {
  const client = new Client(new RequestManager([transport]));
  onTestFinished(() => client.close());
  return client;
}

test.each([
  ["an HTTP URL", ({ httpUrl }) => httpUrl],
  ["a three-part WebSocket string", ({ wsUrl }) => `eip155+openrpc+${wsUrl}?mnemonic=one two`],
  ["client-js over HTTP", ({ httpUrl }) => peerClient(new HTTPTransport(httpUrl))],
  ["client-js over WebSocket", ({ wsUrl }) => peerClient(new WebSocketTransport(wsUrl))],
])("tools generated through %s give the same results as the served ones", async (_name, reach) => {
  const generated = await generateTools(reach(await serve(tools)));
  expect(generated.map(({ name, description }) => [name, description])).toEqual(
    tools.map(({ name, description }) => [name, description]),
  );
  for (const [index, [, , good, bad]] of cases.entries()) {
    expect(isStructuredTool(generated[index])).toBe(true);
    expect(await generated[index].invoke(good)).toEqual(
      JSON.parse(JSON.stringify(await tools[index].invoke(good))),
    );
    await expect(generated[index].invoke(bad)).rejects.toThrow("did not match expected schema");
    const accepts = new Ajv({ strict: false, validateFormats: false }).compile(generated[index].schema);
    expect([accepts(good), accepts(bad)]).toEqual([true, false]);
    expect(JSON.stringify(generated[index].schema)).not.toContain('"if"');
  }
});

test("the document passes check, and both the validator and the parser of schema-utils-js", async () => {
  const document = await discover((await serve(tools)).wsUrl);
  expect(await check(JSON.stringify(document))).toEqual([]);
  // The parser would fetch any other kind of reference.
  expect(JSON.stringify(document).match(/"\$ref":"(?!#\/components\/|data")/g)).toBeNull();
  expect(validateOpenRPCDocument(document)).toBe(true);
  expect((await parseOpenRPCDocument(document)).methods).toHaveLength(tools.length);
});

test("the document's recursive schemas hold at every depth", async () => {
  const { methods, components } = (await serve(tools)).document;
  for (const [index, [, , good, bad]] of cases.entries()) {
    const schema = { ...methods[index].params[0].schema, components };
    const accepts = new Ajv({ strict: false, validateFormats: false }).compile(schema);
    expect([accepts(good), accepts(bad)]).toEqual([true, false]);
  }
});

test("info and servers can be set", async () => {
  const options = {
    info: { title: "Sums", version: "2.0.0" },
    servers: [{ name: "Live", url: "https://example.org/" }],
  };
  expect(await discover((await serve([add], options)).httpUrl)).toMatchObject(options);
});

test("client-js hears the server's notifications, and gets its errors", async () => {
  const { server, wsUrl } = await serve([add]);
  const client = peerClient(new WebSocketTransport(wsUrl));
  await expect(client.request({ method: "add", params: [{ a: 1 }] })).rejects.toMatchObject({ code: -32602 });
  const heard = new Promise((resolve) => client.onNotification(resolve));
  server.notify("changed", { version: 2 });
  expect(await heard).toMatchObject({ method: "changed", params: { version: 2 } });
});
