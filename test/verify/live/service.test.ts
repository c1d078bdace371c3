import { once } from "node:events";
import { createServer } from "node:http";
import { Router, transports } from "@open-rpc/server-js";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { requirements } from "../../../schema/requirements.json";
import { verifyService } from "../../../src/verify/index.js";
import { add, answering, serve, stub } from "../../service/support.js";
import { documentWith, library, refusal, reply, verifyText } from "../support.js";

function rightAnswer(message) {
  const { id, method } = message;
  if (typeof method !== "string") {
    return refusal(null, -32600);
  }
  const results = { "rpc.discover": library, borrow: 52, isOpen: true };
  if (id === undefined) {
    return undefined;
  }
  return method in results ? reply(id, results[method]) : refusal(id, -32601);
}

/** A service on both transports that does all as it should, except for what `fault` changes. */
async function service(fault = {}) {
  const { one = (right) => right, whole = (right) => right } = fault;
  const received = [];
  function answer(text) {
    received.push(text);
    let message: unknown;
    try {
      message = JSON.parse(text);
    } catch {
      return JSON.stringify(whole(refusal(null, -32700)));
    }
    const each = (item) => one(rightAnswer(item), item);
    const replies =
      Array.isArray(message) && message.length > 0 ? message.map(each).filter(Boolean) : each(message);
    return JSON.stringify(whole(replies?.length === 0 ? undefined : replies, message));
  }
  const server = createServer(async (incoming, response) => {
    response.end(answer(Buffer.concat(await incoming.toArray()).toString()));
  });
  new WebSocketServer({ server }).on("connection", (socket) => {
    socket.send('{"jsonrpc":"2.0","method":"welcome"}');
    socket.on("message", (message) => {
      const text = answer(String(message));
      return text && socket.send(text);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { received, host: `127.0.0.1:${server.address().port}` };
}

const kinds = ({ findings }) =>
  [...new Set(findings.map(({ severity, rule }) => `${severity} ${rule}`))].sort();
const when = (isMeant, answer) => ({
  one: (right, message) => (isMeant(message, right) ? answer(message, right) : right),
});
const ofMethod = (name, answer) => when(({ method }, right) => right && method === name, answer);
const code = (from, to) =>
  when(
    (_message, right) => right?.error?.code === from,
    ({ id = null }) => refusal(id, to),
  );

const faults = [
  ["gives another code for an unknown method", code(-32601, -32000), "error service-error-codes"],
  ["gives another code for an invalid request", code(-32600, -32603), "error service-error-codes"],
  [
    "gives another code for broken JSON",
    { whole: (right, message) => (message ? right : refusal(null, -32600)) },
    "error service-error-codes",
  ],
  [
    "leaves out jsonrpc",
    { one: (right) => right && { ...right, jsonrpc: undefined } },
    "error reply-envelope",
  ],
  [
    "replies to a notification",
    when(
      ({ id, method }) => id === undefined && /no-such-method/.test(method),
      () => refusal(null, -32601),
    ),
    "error service-notification",
  ],
  [
    "gives an empty array for an empty batch",
    { whole: (right, message) => (message?.length === 0 ? [] : right) },
    "error service-batch",
  ],
  [
    "answers only the first request of a batch",
    { whole: (right) => (Array.isArray(right) ? right.slice(0, 1) : right) },
    "error service-batch",
  ],
  [
    "takes no batches",
    { whole: (right, message) => (message?.length === 3 ? refusal(null, -32600) : right) },
    "error service-batch",
  ],
  [
    "demands params for rpc.discover",
    when(
      ({ id, method, params }) => id && method === "rpc.discover" && !params,
      ({ id }) => refusal(id, -32602),
    ),
    "error discovery-params",
  ],
  [
    "gives a part of its document",
    ofMethod("rpc.discover", ({ id }) => reply(id, { ...library, info: undefined })),
    "error discovery-result",
  ],
  [
    "gives another document",
    ofMethod("rpc.discover", ({ id }) => reply(id, documentWith([]))),
    "warning discovery-differs",
  ],
  ["restricts rpc.discover", ofMethod("rpc.discover", ({ id }) => refusal(id, -32001)), "warning unjudged"],
  ["gives a result of another type", ofMethod("borrow", ({ id }) => reply(id, "52")), "error result-value"],
  [
    "takes parameters only by position",
    when(
      ({ params }) => params?.isbn,
      ({ id }) => refusal(id, -32602),
    ),
    "error service-structure",
  ],
  ["lacks a method", ofMethod("borrow", ({ id }) => refusal(id, -32601)), "error service-method"],
  ["fails its example", ofMethod("borrow", ({ id }) => refusal(id, -32603)), "warning example-outcome"],
];

describe.each(["http", "ws"])("over %s", (scheme) => {
  test("a sound service has no finding, and none of its methods is called", async () => {
    const { host, received } = await service();
    const result = await verifyService(`${scheme}://${host}`);
    expect(result).toMatchObject({ findings: [], summary: { neverCalled: ["borrow", "isOpen", "ring"] } });
    expect(received.filter((text) => /borrow|isOpen|ring/.test(text))).toEqual([]);
  });

  test("our tool server has no finding", async () => {
    const { httpUrl, wsUrl } = await serve([add]);
    expect((await verifyService(scheme === "ws" ? wsUrl : httpUrl)).findings).toEqual([]);
  });

  // A WebSocket has to wait after each notification, and most faults do not depend on the transport.
  const tried = faults.filter(
    ([name]) => scheme === "http" || /notification|batches|broken JSON|another type/.test(name),
  );
  test.each(tried)("a service that %s", async (_name, fault, expected) => {
    const { host } = await service(fault);
    expect(
      kinds(await verifyService(`${scheme}://${host}`, { document: library, call: ["borrow"] })),
    ).toEqual([expected]);
  });

  test("a reply past the limit is a finding, and the rest goes on", async () => {
    const { host } = await service(ofMethod("borrow", ({ id }) => reply(id, "x".repeat(9000))));
    const result = await verifyService(`${scheme}://${host}`, { call: ["borrow"], maxBytes: 5000 });
    expect(result.findings).toMatchObject(
      Array(2).fill({ rule: "service-reply", message: expect.stringContaining("5000 bytes") }),
    );
  });

  test("a service that never answers is given up", async () => {
    const { host } = await stub(
      () => {},
      () => {},
    );
    await expect(verifyService(`${scheme}://${host}`, { timeoutMilliseconds: 50 })).rejects.toThrow(
      "timed out",
    );
  });
});

test("lists rpc_discover, and lacks rpc.discover", async () => {
  const { host } = await service(ofMethod("rpc.discover", ({ id }) => refusal(id, -32601)));
  const document = documentWith([{ name: "rpc_discover", params: [] }]);
  expect(kinds(await verifyService(`http://${host}`, { document }))).toEqual(["error discovery-method"]);
  expect((await verifyService(`http://${host}`, { document: library })).findings).toEqual([]);
  await expect(verifyService(`http://${host}`)).rejects.toThrow("Name its document");
});

test("the summary tells how it went for the requirements on services", async () => {
  const { host } = await service(code(-32601, -32000));
  const { summary } = await verifyService(`http://${host}`);
  const anchors = requirements
    .filter(
      ({ binds, level, enforcement }) =>
        binds === "services" && level !== "MAY" && enforcement !== "uncheckable",
    )
    .map(({ anchor }) => anchor);
  // An editor can add one that only a case or another test covers.
  expect(anchors).toEqual(expect.arrayContaining(Object.keys(summary.requirements)));
  expect(summary.requirements).toMatchObject({
    "discovery-params": "met",
    "service-error-codes": "broken",
    "service-structure": "untested",
  });
});

test("what does not speak JSON-RPC is refused", async () => {
  const { url } = await answering("Sign in", 401);
  await expect(verifyService(url, { document: library })).rejects.toThrow("wants credentials");
});

test("only the methods that match are called, in each form, and one with no example is reported", async () => {
  const { host, received } = await service();
  const { findings } = await verifyService(`http://${host}`, { call: ["*i*n*"] });
  expect(received.filter((text) => /borrow|isOpen|ring/.test(text))).toEqual([
    '{"jsonrpc":"2.0","method":"ring","params":{}}',
    '{"jsonrpc":"2.0","method":"ring","params":[]}',
  ]);
  expect(findings).toMatchObject([{ message: "There is no example pairing to send for `isOpen`." }]);
  await expect(verifyService(`http://${host}`, { call: ["borow"] })).rejects.toThrow(
    "Did you mean `borrow`?",
  );
});

test("nothing is sent to a server that the document names", async () => {
  const [{ host }, other] = [await service(), await answering("")];
  const servers = [{ name: "other", url: other.url }];
  const document = { ...library, servers, methods: [{ ...library.methods[0], servers }] };
  const { summary } = await verifyService(`http://${host}`, {
    document,
    call: ["*"],
    headers: { key: "secret" },
  });
  expect([summary.neverCalled, other.requests]).toEqual([[], []]);
});

test.each(["calls.io", "calls.jsonl"])(
  "%s holds no secret, and gives the same findings when it is read",
  async (file) => {
    const { host } = await service(ofMethod("borrow", ({ id }) => reply(id, "for s3cret/key and t0ken")));
    let text = "";
    const record = { file, write: (more) => (text += more) };
    const options = { call: ["borrow"], record, headers: { authorization: "Bearer t0ken" } };
    const live = await verifyService(`http://${host}/?key=s3cret/key`, options);
    expect(text + JSON.stringify(live)).not.toMatch(/s3cret|t0ken/);
    const places = ({ findings }) => findings.map(({ line, column, rule }) => [line, column, rule]);
    expect(live.findings).toHaveLength(2);
    expect(places(await verifyText(text))).toEqual(places(live));
  },
);

test("@open-rpc/server-js answers its examples in both forms, and departs from JSON-RPC", async () => {
  const document = { ...library, openrpc: "1.3.2", methods: library.methods.slice(0, 2) };
  const calls = [];
  const transport = new transports.HTTPTransport({ port: 0, middleware: [] });
  transport.addRouter(
    new Router(document, { borrow: async (...values) => calls.push(values), isOpen: async () => true }),
  );
  // Its own `start` would listen on every interface.
  await new Promise((resolve) => transport.server.listen(0, "127.0.0.1", resolve));
  try {
    const result = await verifyService(`http://127.0.0.1:${transport.server.address().port}`, {
      call: ["borrow"],
    });
    // It replies to notifications, and has errors of its own for malformed messages.
    expect(kinds(result)).toEqual(
      ["reply-envelope", "service-batch", "service-error-codes", "service-notification", "service-reply"].map(
        (rule) => `error ${rule}`,
      ),
    );
    expect(calls).toEqual(Array(2).fill(["1", 7]));
    expect(result.findings.filter(({ method }) => method === "borrow")).toEqual([]);
  } finally {
    transport.server.closeAllConnections();
    await transport.stop();
  }
});
