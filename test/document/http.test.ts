import { once } from "node:events";
import { createServer } from "node:http";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { readHttp } from "../../src/document/http.js";

async function listening(respond, port = 0) {
  const server = createServer((_request, response) => respond(response));
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return new URL(`http://127.0.0.1:${server.address().port}/`);
}

async function read(url) {
  const { content } = await readHttp(url, {
    signal: AbortSignal.timeout(60_000),
    maxBytes: 1000,
    maxRedirects: 0,
  });
  return String(content);
}

test("a port on the block list of fetch is reached", async () => {
  const open = (port) => listening((response) => response.end("here"), port);
  // Any one of them can be in use on this machine.
  const url = await open(10080).catch(() => open(6000).catch(() => open(5060)));
  expect(await read(url)).toBe("here");
});

test.each([
  ["gzip", gzipSync],
  ["br", brotliCompressSync],
])("a body in %s is unpacked, up to the limit", async (encoding, pack) => {
  const serving = (text) =>
    listening((response) => response.setHeader("content-encoding", encoding).end(pack(text)));
  expect(await read(await serving("here"))).toBe("here");
  await expect(read(await serving(" ".repeat(100_000)))).rejects.toThrow("which is the limit");
});
