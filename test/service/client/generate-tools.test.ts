import { once } from "node:events";
import { Router, transports } from "@open-rpc/server-js";
import { expect, test } from "vitest";
import { generateTools, RpcError } from "../../../src/service/index.js";
import { documentWith, stub } from "../support.js";

const result = { name: "result", schema: {} };
const number = (name, required = false) => ({ name, required, schema: { type: "number" } });

/** A client that gives the document, and otherwise tells how it was called. */
function mirror(document) {
  return {
    request: async (call) => (call.method === "rpc.discover" ? document : call),
    notify: async (call) => ({ notified: call }),
  };
}

test("works against @open-rpc/server-js", async () => {
  const document = documentWith([
    { name: "math.subtract", summary: "Subtracts.", params: [number("a", true), number("b", true)], result },
    { name: "range", paramStructure: "by-name", params: [number("from"), number("to")], result },
    { name: "fail", params: [], result },
  ]);
  const handlers = {
    "math.subtract": async (a, b) => a - b,
    range: async (from = 0, to = 9) => [from, to],
    fail: () => Promise.reject(new Error("no")),
  };
  const transport = new transports.HTTPTransport({ port: 0, middleware: [] });
  transport.addRouter(new Router(document, handlers));
  // Its own `start` would listen on every interface.
  await new Promise((resolve) => transport.server.listen(0, "127.0.0.1", resolve));
  try {
    const [subtract, range, fail] = await generateTools(
      `http://127.0.0.1:${transport.server.address().port}`,
    );
    expect([subtract.name, subtract.description]).toEqual(["math_subtract", "Subtracts."]);
    expect(await subtract.invoke({ b: 2, a: 7 })).toBe(5);
    expect(await range.invoke({ to: 3 })).toEqual([0, 3]);
    await expect(fail.invoke({})).rejects.toThrow(RpcError);
  } finally {
    transport.server.closeAllConnections();
    await transport.stop();
  }
});

test.each([
  [undefined, { b: 2, a: 1 }, [1, 2]],
  [undefined, { b: 2 }, { b: 2 }],
  ["by-name", { a: 1 }, { a: 1 }],
  ["by-position", { b: 2 }, [null, 2]],
  ["by-position", {}, []],
])("with paramStructure %s, sends %j as %j", async (paramStructure, input, params) => {
  const method = {
    name: "m",
    paramStructure,
    params: ["a", "b", "constructor"].map((name) => number(name)),
    result,
  };
  const [generated] = await generateTools(mirror(documentWith([method])));
  expect(await generated.invoke(Object.assign(Object.create(null), input))).toEqual({ method: "m", params });
});

test("a method without a result is sent as a notification", async () => {
  const [generated] = await generateTools(mirror(documentWith([{ name: "m", params: [] }])));
  expect(await generated.invoke({})).toEqual({ notified: { method: "m", params: [] } });
});

test("names are distinct and fit for model providers, and each calls its own method", async () => {
  const names = ["a.b", "a_b", "a/b", "x".repeat(70), "x".repeat(71), "rpc.discover"];
  const tools = await generateTools(
    mirror(documentWith(names.map((name) => ({ name, params: [], result })))),
  );
  expect(tools.map(({ name }) => name)).toEqual([
    "a_b_2",
    "a_b",
    "a_b_3",
    "x".repeat(64),
    `${"x".repeat(62)}_2`,
  ]);
  expect(await tools[2].invoke({})).toMatchObject({ method: "a/b" });
});

test("a schema carries what it refers to and nothing else; a remote reference is not fetched", async () => {
  const remote = await stub((_request, response) => response.end("{}"));
  const list = { $ref: "#/components/schemas/List" };
  const components = {
    contentDescriptors: { list: { name: "list", description: "A list.", required: true, schema: list } },
    schemas: { List: { type: "object", properties: { next: list } }, Unused: {} },
  };
  const params = [
    { $ref: "#/components/contentDescriptors/list" },
    { name: "far", schema: { $ref: `${remote.url}far.json` } },
    { name: "loose", schema: { type: "string", pattern: "^\\_$" } },
  ];
  const [generated] = await generateTools(
    mirror(documentWith([{ name: "m", params, result }], { components })),
  );
  const List = { type: "object", properties: { next: { $ref: "#/definitions/List" } } };
  expect(generated.schema).toEqual({
    type: "object",
    properties: { list: { ...List, description: "A list." }, far: {}, loose: { type: "string" } },
    required: ["list"],
    additionalProperties: false,
    definitions: { List },
  });
  expect(remote.requests).toEqual([]);
});

const toolCall = { type: "tool_call", id: "1", name: "m", args: {} };

/** A service with the one method `m`, whose calls `answer` gets. */
async function toolOf(answer, params = []) {
  const document = documentWith([{ name: "m", params, result }]);
  const server = await stub((_request, response) => {
    if (server.requests.length === 1) {
      response.end(JSON.stringify({ jsonrpc: "2.0", id: 1, result: document }));
    } else {
      answer(response);
    }
  });
  return (await generateTools(server.url))[0];
}

test.each(["[]", '[{"type":"text","text":"a"}]', "[18446744073709551615]"])(
  "a model gets the result %s as text, not as content blocks",
  async (json) => {
    const tool = await toolOf((response) => response.end(`{"jsonrpc": "2.0", "id": 1, "result": ${json}}`));
    expect((await tool.invoke(toolCall)).content).toBe(json);
    expect(await tool.invoke({})).toEqual(JSON.parse(json));
  },
);

test("the caller's abort signal ends the call and its connection", async () => {
  const controller = new AbortController();
  let closed: Promise<unknown>;
  const tool = await toolOf((response) => {
    closed = once(response, "close");
    controller.abort(new Error("Enough"));
  });
  await expect(tool.func({}, undefined, { signal: controller.signal })).rejects.toThrow("Enough");
  await closed;
});

test("a generated tool does not refuse a multiple that check accepts", async () => {
  const price = { name: "price", schema: { type: "number", multipleOf: 0.01 } };
  const [tool] = await generateTools(mirror(documentWith([{ name: "m", params: [price], result }])));
  expect(await tool.invoke({ price: 123456789012.34 })).toMatchObject({ params: [123456789012.34] });
});
