import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { add, call, connect, plainTool, post, serve, until } from "../support.js";

const clients = 50;
const requestsEach = 400;

/** Each kind gives a message and the replies that it is owed, as `id:result` or `id:code`. */
const kinds = [
  (id) => [call("add", [{ a: id, b: 1 }], id), `${id}:${id + 1}`],
  (id) => [call("later", { id }, `s${id}`), `s${id}:${id}`],
  (id) => [call("add", { a: "x" }, id), `${id}:-32602`],
  (id) => [call("missing", [], id), `${id}:-32601`],
  (id) => [call("throws", [], id), `${id}:-32000`],
  (id) => [call("big", [], id), `${id}:-32603`],
  (id) => [{ id, method: "add" }, `${id}:-32600`],
  (id) => [`{"id":${id}`, "null:-32700"],
  (id) => [{ jsonrpc: "2.0", method: "later", params: { id } }],
  (id) => [
    [call("later", { id }, `a${id}`), 5, call("throws", {}, `b${id}`)],
    `a${id}:${id}`,
    "null:-32600",
    `b${id}:-32000`,
  ],
];

const summarise = (replies) =>
  replies.flat().map(({ id, result, error }) => `${id}:${error?.code ?? result}`);

async function overHttp(url, messages) {
  const replies = [];
  for (const message of messages) {
    replies.push((await post(url, message)).json ?? []);
  }
  return replies;
}

async function overWebSocket(url, messages, owed) {
  const client = await connect(url);
  messages.forEach(client.send);
  await until(() => client.received.flat().length >= owed);
  return client.received;
}

test("20,000 good and bad requests from 50 clients get exactly one right reply for each call", async () => {
  const { server, httpUrl, wsUrl, log } = await serve([
    add,
    plainTool("later", ({ id }) => nextTurn(id)),
    plainTool("throws", () => Promise.reject(new Error("no"))),
    plainTool("big", () => 1n),
  ]);
  const runs = Array.from({ length: clients }, async (_, client) => {
    const script = Array.from({ length: requestsEach }, (_, step) =>
      kinds[(client + step * 7) % kinds.length](client * requestsEach + step),
    );
    const messages = script.map(([message]) => message);
    const owed = script.flatMap(([, ...replies]) => replies);
    const replies = await (client % 2
      ? overHttp(httpUrl, messages)
      : overWebSocket(wsUrl, messages, owed.length));
    return { owed, replies };
  });
  const finished = await Promise.all(runs);
  // A tenth of the messages are batches of three.
  await until(() => log.length >= 24_000);
  // Once the server has closed each connection, no second reply can be on its way.
  await server.stop();
  for (const { owed, replies } of finished) {
    expect(summarise(replies).sort()).toEqual(owed.sort());
  }
  expect(log).toHaveLength(24_000);
});
