import { once } from "node:events";
import { connect as connectTcp } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { add, call, connect, gate, plainTool, post, serve, stub, until } from "../support.js";

const sum = call("add", { a: 1, b: 2 });

async function rawSocket(url) {
  const socket = connectTcp(Number(new URL(url).port), "127.0.0.1");
  socket.on("error", () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, "connect");
  return socket;
}

test.each([
  [[add, add], 'Two tools are named "add"'],
  [[plainTool("rpc.discover", () => 1)], "reserves"],
  [[add, null], "Tool 2 needs a name"],
  [[plainTool("t", undefined)], 'Tool 1 ("t") needs an invoke function'],
  [[plainTool("t", () => 1, "object")], "neither a Zod schema nor a JSON Schema"],
  [[plainTool("t", () => 1, { type: "text" })], 'The schema of the tool "t" cannot be used'],
  [[plainTool("t", () => 1, { items: { $ref: "#/$defs/gone" } })], '"#/$defs/gone" leads to no schema'],
])("a faulty list of tools is a plain error at start (%#)", async (tools, message) => {
  await expect(serve(tools)).rejects.toThrow(message);
});

test.each([
  [{ port: "80a" }, "HTTP port"],
  [{ wsPort: 70000 }, "WebSocket port"],
  [{ corsOrigins: ["app.example.org"] }, "not an origin"],
  [{ limits: { bodyBytes: 0 } }, "bodyBytes"],
])("the options %j are a plain error", async (options, message) => {
  await expect(serve([add], options)).rejects.toThrow(message);
});

test("a port in use is a plain error, and leaves the other port free", async () => {
  const [taken, free] = [await stub(() => {}), await stub(() => {})];
  free.close();
  await expect(serve([add], { port: free.port, wsPort: taken.port })).rejects.toThrow(
    `Cannot listen on ${taken.host}: the port is in use.`,
  );
  const { httpUrl, wsUrl } = await serve([add], { port: free.port, wsPort: free.port });
  expect([httpUrl, wsUrl]).toEqual([free.url, `ws://${free.host}/`]);
});

test("a body past the limit is refused on both transports", async () => {
  const { httpUrl, wsUrl } = await serve([add]);
  const large = call("add", ["x".repeat(4 * 2 ** 20)]);
  expect(await post(httpUrl, large)).toMatchObject({ status: 413, json: { error: { code: -32600 } } });
  const client = await connect(wsUrl);
  client.send(large);
  expect((await once(client.socket, "close"))[0]).toBe(1009);
  expect((await post(httpUrl, sum)).json.result).toBe(3);
});

test("a call past the limit on calls in flight is refused, until there is room", async () => {
  const slow = gate();
  const { httpUrl } = await serve([add, slow.tool], { limits: { callsInFlight: 2 } });
  const waiting = post(httpUrl, [call("wait"), call("wait")]);
  await slow.reached(2);
  expect((await post(httpUrl, sum)).json.error.code).toBe(-32005);
  slow.open();
  await waiting;
  expect((await post(httpUrl, sum)).json.result).toBe(3);
});

test("bad frames, bad bytes and clients that vanish do not stop it", async () => {
  const slow = gate();
  const { httpUrl, wsUrl, log } = await serve([add, slow.tool]);
  const [garbling, vanishing] = [await connect(wsUrl), await connect(wsUrl)];
  garbling.socket._socket.write(Buffer.from([0xff, 0xff, 0xff, 0xff]));
  vanishing.send(call("wait"));
  const head = "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length:";
  const body = JSON.stringify(call("wait"));
  const [halfway, impatient] = [await rawSocket(httpUrl), await rawSocket(httpUrl)];
  halfway.end(`${head} 99\r\n\r\n{`);
  impatient.write(`${head} ${body.length}\r\n\r\n${body}`);
  (await rawSocket(httpUrl)).end("not HTTP\r\n\r\n");
  await slow.reached(2);
  vanishing.socket.terminate();
  impatient.resetAndDestroy();
  await until(() => log.length === 2);
  slow.open();
  expect((await post(httpUrl, Buffer.from([0x22, 0xff, 0x22]))).json.error.code).toBe(-32700);
  expect((await post(httpUrl, sum)).json.result).toBe(3);
});

test("a client that reads nothing is dropped", async () => {
  const { server, wsUrl, log } = await serve([], { limits: { unreadBytes: 1000 } });
  (await connect(wsUrl)).socket.pause();
  for (let count = 0; count < 32; count += 1) {
    server.notify("large", ["x".repeat(2 ** 20)]);
  }
  expect(log).toEqual([expect.stringContaining("does not read")]);
});

test("stop answers the calls in flight in full, refuses new ones and waits for no idle client", async () => {
  const large = "x".repeat(8 * 2 ** 20);
  const slow = gate(large);
  const { server, httpUrl, wsUrl, log } = await serve([add, slow.tool]);
  await rawSocket(httpUrl);
  const client = await connect(wsUrl);
  const closed = once(client.socket, "close");
  client.send(call("wait"));
  const overHttp = post(httpUrl, call("wait"));
  await slow.reached(2);
  const stopped = server.stop();
  client.send(sum);
  expect((await client.next()).error.code).toBe(-32005);
  slow.open();
  await stopped;
  expect((await overHttp).json.result).toHaveLength(large.length);
  expect((await client.next()).result).toHaveLength(large.length);
  expect((await closed)[0]).toBe(1001);
  expect(log.join()).not.toContain("cut");
});

test("stop gives up on a call that never ends, and the server can start again", async () => {
  const slow = gate();
  const { server, httpUrl } = await serve([add, slow.tool], { limits: { stopMilliseconds: 20 } });
  const cutOff = expect(post(httpUrl, call("wait"))).rejects.toThrow("socket hang up");
  await slow.reached();
  await expect(server.start()).rejects.toThrow("already started");
  await server.stop();
  await cutOff;
  expect((await post((await server.start()).httpUrl, sum)).json.result).toBe(3);
});
