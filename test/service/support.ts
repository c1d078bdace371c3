import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import { tool } from "@langchain/core/tools";
import { onTestFinished, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { z } from "zod";
import { ToolServer } from "../../src/service/index.js";
import { launcher } from "../support/command.js";

export const add = tool(({ a, b }) => a + b, {
  name: "add",
  description: "Adds two numbers.",
  schema: z.object({ a: z.number(), b: z.number() }),
});

export function plainTool(name, invoke, schema = {}) {
  return { name, description: `The tool ${name}.`, schema, invoke };
}

/** A tool whose calls stay in flight until the test opens the gate. */
export function gate(result = "done") {
  const state = { waiting: 0, open: undefined };
  const opened = new Promise((resolve) => {
    state.open = () => resolve(result);
  });
  const wait = plainTool("wait", () => {
    state.waiting += 1;
    return opened;
  });
  return { tool: wait, open: state.open, reached: (count = 1) => until(() => state.waiting >= count) };
}

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 5 });
}

export async function serve(tools, options = {}) {
  const log = [];
  const settings = { host: "127.0.0.1", port: 0, wsPort: 0, log: (line) => log.push(line), ...options };
  const server = new ToolServer(tools, settings);
  onTestFinished(() => server.stop());
  return { server, log, ...(await server.start()) };
}

/** Runs the `serve` command until the test ends. */
export async function serveCommand(args, { cwd, env = {} }) {
  const ports = { JSON_RPC_PORT: "0", JSON_RPC_WS_PORT: "0", JSON_RPC_HOST: "" };
  const child = spawn(process.execPath, [launcher, "serve", ...args], {
    cwd,
    env: { ...process.env, ...ports, ...env },
  });
  onTestFinished(() => child.kill("SIGKILL"));
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const exited = once(child, "close");
  await until(() => /ws:\S+\n/.test(log) || child.exitCode !== null);
  const [, httpUrl, wsUrl] = /at (http\S+) and (ws\S+)/.exec(log) ?? [];
  if (!httpUrl) {
    throw new Error(log);
  }
  return { child, exited, httpUrl, wsUrl, log: () => log };
}

export function call(method, params, id = 1) {
  return { jsonrpc: "2.0", id, method, params };
}

/** Unlike `fetch`, this can set Host and Origin. */
export async function post(url, body, { headers = {}, method = "POST" } = {}) {
  const sending = request(url, { method, headers: { "content-type": "application/json", ...headers } });
  sending.end(typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  const [response] = await once(sending, "response");
  const text = Buffer.concat(await response.toArray()).toString();
  return {
    status: response.statusCode,
    headers: response.headers,
    text,
    json: text ? JSON.parse(text) : undefined,
  };
}

export async function connect(url, options = {}) {
  const socket = new WebSocket(url, options);
  const received = [];
  socket.on("message", (message) => received.push(JSON.parse(String(message))));
  await once(socket, "open");
  onTestFinished(() => socket.terminate());
  const send = (message) => socket.send(typeof message === "string" ? message : JSON.stringify(message));
  const next = async () => (await until(() => received.length > 0)) && received.shift();
  return { socket, received, send, next };
}

/** Somebody else's server, on loopback. `onMessage` makes it speak WebSocket too. */
export async function stub(
  onRequest: (request: IncomingMessage, response: ServerResponse) => void,
  onMessage?,
) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    requests.push({ method: incoming.method, url: incoming.url, headers: incoming.headers, body });
    onRequest(incoming, response);
  });
  const sockets = onMessage && new WebSocketServer({ server });
  sockets?.on("connection", (socket, { url, headers }) => {
    socket.on("error", () => {});
    socket.on("message", (message) => {
      requests.push({ url, headers, body: String(message) });
      onMessage(socket);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  function close() {
    server.closeAllConnections();
    server.close();
  }
  onTestFinished(close);
  const { port } = server.address();
  return { requests, close, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}/` };
}

/** A server that gives one text to every request, on both transports. */
export function answering(answer, status = 200) {
  const text = typeof answer === "string" ? answer : JSON.stringify({ jsonrpc: "2.0", id: 1, ...answer });
  return stub(
    (_request, response) => response.writeHead(status).end(text),
    (socket) => socket.send(text),
  );
}

export function documentWith(methods = [], rest = {}) {
  return { openrpc: "1.3.2", info: { title: "Test", version: "1.0.0" }, methods, ...rest };
}
