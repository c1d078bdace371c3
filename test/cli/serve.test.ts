import { expect, test } from "vitest";
import { call, connect, post, serveCommand, stub, until } from "../service/support.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const tool = (name, invoke) => `{ name: "${name}", description: "d", schema: {}, invoke: ${invoke} }`;
const anyPorts = ["--host", "127.0.0.1", "--port", "0", "--ws-port", "0"];

test("on SIGTERM it finishes the calls in flight and exits, though the module has a timer running", async () => {
  const wait = `() => new Promise((resolve) => { console.error("waiting"); process.stdin.once("data", () => resolve(7)); })`;
  const cwd = scratch({
    "tools.mjs": `setInterval(() => {}, 1000); export default [${tool("wait", wait)}];`,
  });
  const { child, exited, httpUrl, wsUrl, log } = await serveCommand(["tools.mjs"], { cwd });
  const client = await connect(wsUrl);
  client.send(call("wait"));
  const overHttp = post(httpUrl, call("wait"));
  await until(() => log().match(/waiting/g)?.length === 2);
  child.kill("SIGTERM");
  await until(() => log().includes("SIGTERM"));
  child.stdin.write("go");
  expect([(await overHttp).json.result, (await client.next()).result]).toEqual([7, 7]);
  expect(await exited).toEqual([0, null]);
});

test("a flag overrides its variable, and a forgotten await does not stop it", async () => {
  const [taken, free] = [await stub(() => {}), await stub(() => {})];
  free.close();
  const careless = tool("careless", `() => { Promise.reject(new Error("stray")); return 1; }`);
  const cwd = scratch({ "tools.cjs": `module.exports = [${careless}];` });
  const env = { JSON_RPC_PORT: String(free.port), JSON_RPC_WS_PORT: String(taken.port) };
  const flags = ["--ws-port", "0", "--cors-origin", "https://example.org", "--allow-host", "example.org"];
  const { httpUrl, log } = await serveCommand(["tools.cjs", ...flags], { cwd, env });
  expect(httpUrl).toBe(free.url);
  const headers = { origin: "https://example.org", host: "example.org" };
  await post(httpUrl, call("careless"), { headers });
  await until(() => log().includes("stray"));
  expect((await post(httpUrl, call("careless"))).json.result).toBe(1);
});

test.each([
  ["missing.mjs", "", "Cannot load missing.mjs: there is no such file."],
  ["tools.mjs", "export default [", "Cannot load tools.mjs: SyntaxError"],
  ["openrpc.json", "{}", "`serve` takes a JavaScript module of tools, not a document."],
  ["tools.mjs", "throw null", "Cannot load tools.mjs: null"],
  ["tools.mjs", "export const tools = [];", "has to be an array of tools"],
  [
    "tools.mjs",
    `export default [${tool("a", "() => 1")}, ${tool("a", "() => 2")}];`,
    'Two tools are named "a"',
  ],
])("%s holding %j is a plain error", async (path, text, message) => {
  const { status, stderr } = await run(["serve", path, ...anyPorts], {
    cwd: scratch({ "tools.mjs": text, "openrpc.json": "{}" }),
  });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr.trimEnd()).not.toContain("\n");
});
