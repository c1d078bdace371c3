import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { discover, JobError } from "../../../src/service/index.js";
import { answering, documentWith, stub } from "../support.js";

const document = documentWith();
const reply = JSON.stringify({ jsonrpc: "2.0", id: 1, result: document });

async function failure(target, options = {}) {
  const error = await discover(target, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(JobError);
  expect(inspect(error)).not.toContain("SECRET");
  return error.message;
}

describe.each(["http", "ws"])("over %s", (scheme) => {
  const secretUrl = ({ host }) => `${scheme}://ann:SECRET1@${host}/?key=SECRET2`;

  test("a plain URL is sent whole, with the headers", async () => {
    const { host, requests } = await answering(reply);
    expect(await discover(`${scheme}://ann:p%40ss@${host}/v1?key=k`, { headers: { "X-Team": "a" } })).toEqual(
      document,
    );
    expect(requests).toMatchObject([
      { url: "/v1?key=k", headers: { "x-team": "a", authorization: `Basic ${btoa("ann:p@ss")}` } },
    ]);
    expect(JSON.parse(requests[0].body)).toEqual({
      jsonrpc: "2.0",
      id: 1,
      method: "rpc.discover",
      params: [],
    });
  });

  test("the options of a three-part string are not sent", async () => {
    const { host, requests } = await answering(reply);
    expect(await discover(`eip155+openrpc+${scheme}://${host}/v1?mnemonic=SECRET words`)).toEqual(document);
    expect(JSON.stringify(requests)).not.toMatch(/SECRET|mnemonic/);
  });

  test("a refused connection", async () => {
    const server = await stub(() => {});
    server.close();
    expect(await failure(secretUrl(server))).toBe(
      `Cannot get the document from ${scheme}://${server.host}/: the connection was refused.`,
    );
  });

  test("a time-out", async () => {
    const silent = await stub(
      () => {},
      () => {},
    );
    expect(await failure(secretUrl(silent), { timeoutMilliseconds: 50 })).toContain("timed out after 0.05 s");
  });

  test("an oversized reply", async () => {
    expect(await failure(secretUrl(await answering(reply)), { maxBytes: 20 })).toContain(
      "larger than 20 bytes",
    );
  });

  test("a reply in a legacy code page", async () => {
    const bytes = Buffer.from(reply.replace("Test", "Café"), "latin1");
    const server = await stub(
      (_request, response) => response.end(bytes),
      (socket) => socket.send(bytes),
    );
    expect(await failure(secretUrl(server))).toContain("not in UTF-8");
  });

  test("TLS to a server that has none", async () => {
    expect(await failure(`${scheme}s://${(await answering(reply)).host}`)).toContain("does not speak TLS");
  });

  test.each([
    [{ error: { code: -32601, message: "?" } }, "does not offer rpc.discover (method not found)"],
    [
      { id: null, error: { code: 7, message: "No SECRET1, SECRET2, SECRET3" } },
      'error 7, "No ***, ***, ***"',
    ],
    [{ result: "0x1" }, "no OpenRPC document"],
    [{ result: { status: "up" } }, "not an OpenRPC document"],
    [`{"id":1,"result":{"a":${"[".repeat(9999)}${"]".repeat(9999)}}}`, "nested more than"],
  ])("an answer that is no document (%#)", async (answer, message) => {
    const headers = { authorization: "Bearer SECRET3" };
    expect(await failure(secretUrl(await answering(answer)), { headers })).toContain(message);
  });
});

test("over WebSocket, what comes before the reply is passed over", async () => {
  const early = ["hello", '{"jsonrpc":"2.0","method":"tick"}', '{"jsonrpc":"2.0","id":9,"result":1}'];
  const { host } = await stub(
    () => {},
    (socket) => [...early, reply].map((text) => socket.send(text)),
  );
  expect(await discover(`ws://${host}`)).toEqual(document);
});

test("a WebSocket that closes, or never opens", async () => {
  expect(
    await failure(
      `ws://${
        (
          await stub(
            () => {},
            (socket) => socket.close(1011),
          )
        ).host
      }`,
    ),
  ).toContain("1011");
  expect(await failure(`ws://${(await stub((_, response) => response.end())).host}`)).toContain(
    "no WebSocket",
  );
});

test.each([
  ["\n<!DOCTYPE html><p>/?key=SECRET", 200, "an HTML page"],
  ["<html>Bad gateway", 502, "an HTML page (status 502)"],
  ["OK", 200, "not a JSON-RPC reply"],
  ["No SECRET", 401, "status 401"],
])("the page %j with status %i", async (text, status, message) => {
  expect(await failure(`${(await answering(text, status)).url}?key=SECRET`)).toContain(message);
});

test.each([
  [401, 200, "status 401"],
  [405, 404, "status 404"],
  [404, 200, "an HTML page"],
])("when a POST gets %i and a GET gets a page with %i, the message has %j", async (post, get, message) => {
  const { url } = await stub(({ method }, response) =>
    method === "POST" ? response.writeHead(post).end() : response.writeHead(get).end("<html>"),
  );
  expect(await failure(url)).toContain(message);
});

test("what we do not speak, and a header that cannot be sent", async () => {
  const { host, url, requests } = await answering(reply);
  expect(await failure(`a+openrpc+grpc://${host}/?k=SECRET`)).toContain('transport "grpc" is not supported');
  expect(await failure(`a+graphql+http://${host}/?k=SECRET`)).toContain('"graphql" is not supported');
  expect(await failure(url, { headers: { key: "SECRET\nmore" } })).toContain("Header 1");
  expect(requests).toEqual([]);
});

test.each([
  ["openrpc.json", JSON.stringify(document), ["GET"]],
  ["saved.json", reply, ["GET"]],
  ["api", Buffer.from(`\ufeff${JSON.stringify(document)}`, "utf16le"), ["POST", "GET"]],
  ["api.yaml", "openrpc: 1.3.2\ninfo: {title: Test, version: 1.0.0}\nmethods: []", ["GET"]],
])("a static document at /%s", async (path, content, methods) => {
  const { url, requests } = await stub(({ method }, response) =>
    method === "GET" ? response.end(content) : response.writeHead(405).end("<html>Not allowed"),
  );
  expect(await discover(url + path)).toEqual(document);
  expect(requests.map(({ method }) => method)).toEqual(methods);
});

test("redirects are followed within a limit, and headers do not leave the origin", async () => {
  const other = await answering(reply);
  const redirecting = (location) => stub((_request, response) => response.writeHead(307, { location }).end());
  expect(await discover((await redirecting(other.url)).url, { headers: { key: "SECRET" } })).toEqual(
    document,
  );
  expect(JSON.stringify(other.requests)).not.toContain("SECRET");
  expect(await failure((await redirecting("/again")).url)).toContain("redirects more than 5 times");
  expect(await failure((await redirecting("file:///openrpc.json")).url)).toContain("file: URL");
  expect(await failure((await redirecting(`http://ann:SECRET@${other.host}`)).url)).toContain("password");
});
