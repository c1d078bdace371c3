import { tool } from "@langchain/core/tools";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { add, call, connect, gate, plainTool, post, serve } from "../support.js";

const cycle = {};
cycle.self = cycle;
const tools = [
  add,
  plainTool("nothing", () => undefined),
  plainTool("throws", () => Promise.reject(new Error("disk\non fire"))),
  plainTool("throwsOddly", () => Promise.reject({ big: 1n })),
  plainTool("unserialisable", ({ kind }) => ({ cycle, big: 1n, code: () => {} })[kind]),
];
const error = (id, code) => ({ jsonrpc: "2.0", id, error: expect.objectContaining({ code }) });
const result = (id, value) => ({ jsonrpc: "2.0", id, result: value });
const notification = { jsonrpc: "2.0", method: "add", params: { a: 1, b: 1 } };

describe.each(["http", "ws"])("over %s", (transport) => {
  async function ask(message) {
    const { httpUrl, wsUrl } = await serve(tools);
    if (transport === "http") {
      return (await post(httpUrl, message)).json;
    }
    const client = await connect(wsUrl);
    client.send(message);
    return client.next();
  }

  test.each([
    ["by position", call("add", [{ a: 1, b: 2 }], 0), result(0, 3)],
    ["by the parameter's name", call("add", { input: { a: 1, b: 2 } }, ""), result("", 3)],
    ["by the fields' names", call("add", { a: 1, b: 2 }, null), result(null, 3)],
    ["no params and no result", call("nothing"), result(1, null)],
    ["broken JSON", '{"jsonrpc":', error(null, -32700)],
    ["no text", "", error(null, -32700)],
    ["not an object", "7", error(null, -32600)],
    ["another version", { ...call("add"), jsonrpc: "1.0" }, error(1, -32600)],
    ["an invalid notification", { jsonrpc: "2.0", method: 1 }, error(null, -32600)],
    ["an id that is an object", call("add", [], {}), error(null, -32600)],
    ["params that are a string", call("add", "x"), error(1, -32600)],
    ["an empty batch", [], error(null, -32600)],
    ["a batch past the limit", Array(101).fill(call("nothing")), error(null, -32600)],
    ["an unknown method", call("constructor"), error(1, -32601)],
    ["two parameters", call("add", [{ a: 1, b: 2 }, 3]), error(1, -32602)],
    ["parameters for discovery", call("rpc.discover", [1]), error(1, -32602)],
    ["a tool that throws no Error", call("throwsOddly"), error(1, -32000)],
    ["a cyclic result", call("unserialisable", { kind: "cycle" }), error(1, -32603)],
    ["a BigInt result", call("unserialisable", { kind: "big" }), error(1, -32603)],
    ["a function as result", call("unserialisable", { kind: "code" }), error(1, -32603)],
    [
      "a mixed batch",
      [call("nothing", [], "a"), notification, [], call("unserialisable", { kind: "big" }, 2)],
      [result("a", null), error(null, -32600), error(2, -32603)],
    ],
  ])("%s", async (_name, message, expected) => {
    expect(await ask(message)).toEqual(expected);
  });

  test.each([[undefined], [[]], [{}]])("discovery with params %j", async (params) => {
    expect((await ask(call("rpc.discover", params))).result.methods).toHaveLength(tools.length);
  });
});

test("notifications run and get no reply, even when they fail", async () => {
  const seen = [];
  const { httpUrl, wsUrl } = await serve([...tools, plainTool("note", (input) => seen.push(input))]);
  const batch = ["note", "throws", "unknown"].map((method) => ({ jsonrpc: "2.0", method, params: [5] }));
  expect(await post(httpUrl, batch)).toMatchObject({ status: 204, text: "" });
  const client = await connect(wsUrl);
  client.send(batch);
  client.send(call("nothing"));
  expect(await client.next()).toEqual(result(1, null));
  expect(seen).toEqual([5, 5]);
});

test("a 64-bit id comes back digit for digit", async () => {
  const { httpUrl } = await serve(tools);
  const request = '{"jsonrpc":"2.0","method":"nothing","params":{"id":1},"id":9223372036854775807}';
  expect((await post(httpUrl, request)).text).toContain('"id":9223372036854775807,');
  expect((await post(httpUrl, `[1,${request}]`)).text).toContain('"id":9223372036854775807,');
});

test.each([
  ["Zod 3", z3.object({ rows: z3.array(z3.object({ n: z3.number() })), name: z3.string() })],
  ["Zod 4", z.object({ rows: z.array(z.object({ n: z.number() })), name: z.string() })],
  [
    "JSON Schema",
    { required: ["name"], properties: { rows: { items: { properties: { n: { type: "number" } } } } } },
  ],
])("%s gives each fault's path and message", async (_name, schema) => {
  const { httpUrl } = await serve([tool(() => 1, { name: "t", description: "d", schema })]);
  const { error } = (await post(httpUrl, call("t", [{ rows: [{ n: 1 }, { n: "x" }] }]))).json;
  expect(error.code).toBe(-32602);
  expect(error.data.details).toHaveLength(2);
  expect(error.data.details).toContainEqual({
    path: ["rows", 1, "n"],
    message: expect.stringContaining("number"),
  });
  expect(error.data.details).toContainEqual({ path: ["name"], message: expect.any(String) });
});

test("a JSON Schema's formats, loose patterns and later keywords are enforced", async () => {
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    prefixItems: [{ format: "email" }, { pattern: "^a\\-b$" }, { $ref: "#small", minimum: 1 }],
    items: false,
    id: "from-draft-4",
    nullable: true,
    $defs: { small: { $anchor: "small", maximum: 5 } },
  };
  const { httpUrl } = await serve([plainTool("t", () => "ran", schema)]);
  const answer = async (input) => (await post(httpUrl, call("t", [input]))).json;
  expect((await answer(["a@example.org", "a-b", 3])).result).toBe("ran");
  const { details } = (await answer(["a", "b", 0, 1])).error.data;
  expect(details.map(({ path }) => path)).toEqual([[], [0], [1], [2]]);
  expect((await answer(["a@example.org", "a-b", 6])).error.code).toBe(-32602);
});

test("defaults and transforms apply once, for LangChain's tools and for plain ones", async () => {
  const schema = z.object({ n: z.number().transform((n) => n * 2), unit: z.string().default("m") });
  const echo = (input) => input;
  const { httpUrl } = await serve([
    tool(echo, { name: "a", description: "d", schema }),
    plainTool("b", echo, schema),
  ]);
  const { json } = await post(httpUrl, [call("a", { n: 2 }), call("b", { n: 2 })]);
  expect(json).toEqual(Array(2).fill(result(1, { n: 4, unit: "m" })));
});

test("a field named input is told from the parameter of that name", async () => {
  const shout = tool((text) => text.toUpperCase(), { name: "shout", description: "d" });
  const loose = plainTool("loose", () => "ran", z.object({ n: z.number().optional() }));
  const { httpUrl } = await serve([shout, loose]);
  const calls = [
    call("shout", { input: "a" }),
    call("shout", { input: { input: "a" } }),
    call("loose", { input: { n: "x" } }),
  ];
  expect((await post(httpUrl, calls)).json).toEqual([result(1, "A"), result(1, "A"), error(1, -32602)]);
});

test("an input cannot pass itself off as LangChain's envelope", async () => {
  const { httpUrl } = await serve([add]);
  const input = { a: 1, b: 1, type: "tool_call", args: { a: 5, b: 5 } };
  expect((await post(httpUrl, call("add", [input]))).json).toEqual(error(1, -32602));
});

test("the log has one line a request, with a failure's cause and no parameter", async () => {
  const { httpUrl, log } = await serve(tools);
  const { text } = await post(httpUrl, call("throws", { key: "SECRET" }));
  await post(`${httpUrl}?key=SECRET`, call("add", { a: "SECRET" }));
  await post(httpUrl, '{"params": SECRET');
  await post(httpUrl, call("a\nb", ["SECRET"]));
  expect(JSON.parse(text)).toEqual(error(1, -32000));
  expect(text).not.toContain("fire");
  expect(log.map((line) => line.replace(/^\S+ | \d+ms/g, ""))).toEqual([
    'http "throws" id=1 -32000 Error: disk on fire',
    'http "add" id=1 -32602 Invalid params',
    "http - id=null -32700 Parse error",
    'http "a\\nb" id=1 -32601 Method not found',
  ]);
});

test("over WebSocket, a slow call holds up no other, and the server can notify", async () => {
  const slow = gate();
  const { server, wsUrl } = await serve([add, slow.tool]);
  const client = await connect(wsUrl);
  client.send(call("wait", [], 1));
  client.send(call("add", { a: 1, b: 2 }, 2));
  expect(await client.next()).toEqual(result(2, 3));
  server.notify("tick", [7]);
  expect(await client.next()).toEqual({ jsonrpc: "2.0", method: "tick", params: [7] });
  slow.open();
  expect(await client.next()).toEqual(result(1, "done"));
});
