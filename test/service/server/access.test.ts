import { expect, test } from "vitest";
import { call, connect, plainTool, post, serve } from "../support.js";

const app = "https://app.example.org";

async function guarded(options = {}) {
  const runs = [];
  return { runs, ...(await serve([plainTool("run", () => runs.push(1))], options)) };
}

test.each([
  [{}, { origin: app }],
  [{}, { origin: "null" }],
  [{}, { origin: "http://localhost:5173" }],
  [{}, { host: "rebound.example.org" }],
  [{}, { host: "127.0.0.1.example.org", origin: "http://127.0.0.1.example.org" }],
  [{ allowedHosts: ["*"] }, { host: "rebound.example.org", origin: "http://rebound.example.org" }],
  [{ corsOrigins: [app] }, { origin: `${app}.example.com` }],
  [{ corsOrigins: ["*"] }, { host: "rebound.example.org" }],
])("with %j, both transports refuse %j", async (options, headers) => {
  const { httpUrl, wsUrl, runs } = await guarded(options);
  const response = await post(httpUrl, call("run"), { headers });
  expect(response.status).toBe(403);
  expect(response.headers).not.toHaveProperty("access-control-allow-origin");
  await expect(connect(wsUrl, { headers })).rejects.toThrow("403");
  expect(runs).toEqual([]);
});

test.each([
  [{}, { host: "LOCALHOST:8080" }],
  [{}, { host: "[::1]:3030" }],
  [{}, { host: "localhost:3031", origin: "http://localhost:3031" }],
  [{ allowedHosts: ["Tools.example.org"] }, { host: "tools.example.org:3030" }],
  [{ corsOrigins: [`${app}/`] }, { origin: app }],
  [{ corsOrigins: ["*"] }, { origin: app }],
])("with %j, both transports admit %j", async (options, headers) => {
  const { httpUrl, wsUrl } = await guarded(options);
  const response = await post(httpUrl, call("run"), { headers });
  expect(response.json.result).toBe(1);
  expect(response.headers["access-control-allow-origin"]).toBe(headers.origin);
  const client = await connect(wsUrl, { headers });
  client.send(call("run"));
  expect((await client.next()).result).toBe(2);
});

test.each(["text/plain", "text/plain; x=application/json", "application/x-www-form-urlencoded", ""])(
  "a post that needs no preflight, as %j, runs nothing",
  async (type) => {
    const { httpUrl, runs } = await guarded();
    expect((await post(httpUrl, call("run"), { headers: { "content-type": type } })).status).toBe(415);
    expect(runs).toEqual([]);
  },
);

test("an allowed origin's preflight is answered, and a GET is not", async () => {
  const { httpUrl } = await guarded({ corsOrigins: [app] });
  const headers = { origin: app, "access-control-request-headers": "content-type" };
  expect(await post(httpUrl, "", { method: "OPTIONS", headers })).toMatchObject({
    status: 204,
    headers: { "access-control-allow-origin": app, "access-control-allow-headers": "content-type" },
  });
  expect((await post(httpUrl, "", { method: "GET" })).status).toBe(405);
});
