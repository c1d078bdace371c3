import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fetchDocument } from "../../src/document/fetch.js";
import { run } from "../support/command.js";
import { documentWith } from "./support.js";

const requested: string[] = [];
const redirects = { "/moved": "/v2/a.json", "/loop": "/loop", "/local": "file:///a.json" };
const bodies = { "/v2/a.json": '{"items": {"$ref": "b.json"}}', "/v2/b.json": '{"type": 7}' };
const server = createServer(({ url }, response) => {
  requested.push(url);
  if (redirects[url]) {
    response.writeHead(302, { location: redirects[url] }).end();
  } else if (url === "/endless") {
    const write = () => response.write(Buffer.alloc(2 ** 20, " "));
    response.on("drain", write);
    write();
  } else if (url !== "/silent") {
    response.writeHead(bodies[url] ? 200 : Number(url.slice(1))).end(bodies[url]);
  }
});
const at = (path: string) => new URL(path, `http://127.0.0.1:${server.address().port}`);

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());

test("only --fetch makes a request, and references resolve against where a redirect led", async () => {
  const schemas = { A: { $ref: at("/moved").href }, B: { $ref: at("/404").href } };
  const input = JSON.stringify(documentWith({ components: { schemas } }));
  expect((await run(["check", "-"], { input })).status).toBe(0);
  expect(requested).toEqual([]);
  const { stdout } = await run(["check", "-", "--fetch", "--format", "json"], { input });
  expect(JSON.parse(stdout).findings).toMatchObject([
    { rule: "reference-resolves", pointer: "/components/schemas/B/$ref" },
    { rule: "schema-draft-07", file: at("/v2/b.json").href },
  ]);
});

test.each([
  ["/loop", "it redirects more than 5 times"],
  ["/local", "only http: and https: are fetched"],
  ["/500", "the server answered with status 500"],
  ["/endless", "it is larger than 64 MiB"],
])("%s is refused", (path, cause) => expect(fetchDocument(at(path), 120)).rejects.toThrow(cause));

test("a server that does not answer is given up", () =>
  expect(fetchDocument(at("/silent"), 0.05)).rejects.toThrow("it took more than 0.05 seconds"));
