import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { answering, documentWith, stub } from "../service/support.js";
import { run } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const method = (schema) => ({
  name: "m",
  params: [{ name: "p", schema }],
  result: { name: "r", schema: {} },
});

test("prints the document indented, with the headers sent", async () => {
  const document = documentWith([method({ enum: [[], {}, '"result":,'] })]);
  const { url, requests } = await answering({ before: { result: 1 }, result: document, after: 1 });
  const outcome = await run(["discover", url, "-H", "X-A: 1:2", "--header=X-B:3", "--timeout", "60"]);
  expect(outcome).toEqual({ status: 0, stdout: `${JSON.stringify(document, null, 2)}\n`, stderr: "" });
  expect(requests[0].headers).toMatchObject({ "x-a": "1:2", "x-b": "3" });
});

test("keeps large numbers, and escapes what could steer a terminal", async () => {
  const { url } = await answering('{"id":1,"result":{"openrpc":"é\u009b","x-max":18446744073709551615}}');
  expect((await run(["discover", url])).stdout).toBe(
    '{\n  "openrpc": "é\\u009b",\n  "x-max": 18446744073709551615\n}\n',
  );
});

test.each(["discover", "check"])("%s exits with 2 when the service does not answer", async (command) => {
  const { host } = await stub(
    () => {},
    () => {},
  );
  expect(await run([command, `a+openrpc+ws://${host}/?k=SECRET`, "--timeout", "0.2"])).toEqual({
    status: 2,
    stdout: "",
    stderr: `openrpc-spec: Cannot get the document from a+openrpc+ws://${host}/: it timed out after 0.2 s.\n`,
  });
});

test("check places a finding on the line that discover prints, and shows no secret", async () => {
  const servers = [{ url: "http://example.org/?key=SECRET" }];
  const { host } = await answering({ result: documentWith([method({}), method({})], { servers }) });
  const target = `http://ann:SECRET@${host}/?key=SECRET`;
  const { status, stdout } = await run(["check", target, "--format", "json"]);
  const error = JSON.parse(stdout).findings.find(({ severity }) => severity === "error");
  expect([status, error.file, error.pointer]).toEqual([1, `http://${host}/`, "/methods/1/name"]);
  expect((await run(["discover", target])).stdout.split("\n")[error.line - 1]).toBe('      "name": "m",');
  for (const format of ["json", "text", "sarif", "github"]) {
    const { stdout, stderr } = await run(["check", target, "--format", format]);
    expect(stdout + stderr).toContain(host.split(":")[0]);
    expect(stdout + stderr).not.toContain("SECRET");
  }
});

test("a document from the network cannot have a local file read", async () => {
  const cwd = scratch({ "local.json": '{"type": "LOCAL"}' });
  const references = [pathToFileURL(`${cwd}/local.json`).href, `${cwd}/local.json`, "local.json"];
  const { url } = await answering({
    result: documentWith([method({ allOf: references.map(($ref) => ({ $ref })) })]),
  });
  const { status, stdout } = await run(["check", url], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain("cannot refer to a local file");
  expect(stdout).not.toContain("LOCAL");
});

test("with --fetch, a static document's references resolve against its URL", async () => {
  const files = {
    "/api/openrpc.json": documentWith([method({ $ref: "p.json" })]),
    "/api/p.json": { type: "text" },
  };
  const { url } = await stub((request, response) => response.end(JSON.stringify(files[request.url])));
  const { stdout } = await run(["check", `${url}api/openrpc.json`, "--fetch", "--format", "json"]);
  expect(JSON.parse(stdout).findings).toMatchObject([{ file: `${url}api/p.json`, pointer: "/type" }]);
});

test.each([
  ["a+b+grpc://example.org/?k=SECRET"],
  ["discover", "--url=grpc://example.org/?k=SECRET"],
  ["discover", "x", "--heder=Authorization: Bearer SECRET"],
  ["discover", "x", "-XKey:SECRET"],
  ["discover", "--timeout", "grpc://ann:SECRET@example.org/"],
  ["discover", "a+b+grpc://example.org/?k=one", "SECRET"],
  ["discover", "a+b+grpc://example.org/", "--header", "Bearer SECRET"],
  ["check", "--format", "a+b+grpc://example.org/?k=one SECRET"],
  ["check", "a+b+grpc://example.org/?k=one", "SECRET", "SECRET&path=m/44"],
  ["check", "eip155+grpc://example.org/?k=SECRET"],
  ["check", "example.org:3030/?k=SECRET"],
  ["check", "ann:SECRET@example.org"],
  ["check", "Authorization: Bearer SECRET"],
])("a slip on the command line shows no secret: %s %s %s", async (...args) => {
  const { status, stdout, stderr } = await run(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^(error|openrpc-spec): /);
  expect(stderr).not.toContain("SECRET");
});

test("a key in the URL's path is in no message and no finding", async () => {
  const key = "9aa3d95b3bc440fa88ea12eaa4456161";
  const { url, close } = await answering({ result: documentWith([method({ $ref: "p.json" })], { x: 1 }) });
  const checked = await run(["check", `${url}v3/${key}/`]);
  close();
  const refused = await run(["discover", `${url}v3/${key}`]);
  const malformed = await run(["check", `node.example:8545/v3/${key}`]);
  for (const { stdout, stderr } of [checked, refused, malformed]) {
    expect(stdout + stderr).toContain("/v3/***");
    expect(stdout + stderr).not.toContain(key);
  }
});

test("a question mark in a file's name is no secret", async () => {
  expect((await run(["check", "what?.json"], { cwd: scratch() })).stderr).toContain("what?.json");
});

test.each([
  ["JSON", '{"openrpc": "1.4.0", "methods": [], "x-max": 18446744073709551615}'],
  ["YAML", "openrpc: 1.4.0\nmethods: []\nx-max: 18446744073709551615\n"],
])("discover passes the digits of %s through", async (_name, text) => {
  const { url } = await answering(text);
  expect((await run(["discover", `${url}openrpc.yaml`])).stdout).toContain(": 18446744073709551615");
});
