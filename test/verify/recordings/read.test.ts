import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { found, lines, reply, request, textAt, verifyText } from "../support.js";

const [sent, wrong] = [request(), reply(1, "wrong")];
const [sentText, wrongText] = [JSON.stringify(sent), JSON.stringify(wrong)];
const pretty = (value) => JSON.stringify(value, null, 2);

test.each([
  [".io", lines("// a comment", "", `>> ${sentText}`, `<< ${wrongText}`)],
  ["bare messages", lines(sent, wrong)],
  ["batches", lines([sent], [wrong])],
  [
    "a long batch",
    lines(
      [request(2, "borrow", ["1".repeat(20_000)]), sent],
      [{ ...reply(2), pad: "-".repeat(20_000) }, wrong],
    ),
  ],
  ["pairs", lines({ time: 1, request: sent, response: wrong })],
  ["pairs of texts", lines({ req: pretty(sent), res: pretty(wrong) })],
  [
    "pairs with HTTP around them",
    lines({ request: { method: "POST", body: sentText }, response: { status: 200, body: wrong } }),
  ],
  ["halves of pairs", lines({ request: sent }, { response: wrong })],
  ["pairs as arrays", lines([sent, wrong])],
  [
    "wrapped messages",
    lines({ direction: "out", message: sent }, { direction: "in", fields: { data: wrongText } }),
  ],
  ["a container's log", lines({ log: `sent ${sentText}\n` }, { log: `got ${wrongText}\n` })],
  ["a call with its outcome", lines({ method: "borrow", params: ["1"], result: "wrong" })],
  [
    "lines that open with a time",
    lines(`[12:00:01] INFO --> ${sentText}`, `[12:00:02] INFO <-- ${wrongText}`),
  ],
  ["arrows", lines(`--> ${sentText}`, `<-- ${wrongText}`)],
  ["an indented array", pretty([{ request: sent, response: wrong }])],
  ["indented values, one after another", lines(pretty(sent), pretty(wrong))],
])("in %s, the wrong result is found at its place", async (_shape, text) => {
  const { findings } = await verifyText(text);
  expect(findings).toMatchObject([{ rule: "result-value" }]);
  expect(textAt(text, findings[0])).toMatch(/^\\?"wrong/);
});

describe("a file as people save it", () => {
  const text = lines(`>> ${JSON.stringify(request(1, "borrow", ["é😀".repeat(1000)]))}`, `<< ${wrongText}`);
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const inPieces = (bytes) =>
    Readable.from(
      Array.from({ length: Math.ceil(bytes.length / 7) }, (_, at) => bytes.subarray(at * 7, at * 7 + 7)),
    );

  test.each([
    ["a byte-order mark", () => `\ufeff${text}`],
    ["CRLF", () => text.replaceAll("\n", "\r\n")],
    ["CR", () => text.replaceAll("\n", "\r")],
    ["no last line break", () => text.trimEnd()],
    ["UTF-16", () => inPieces(utf16)],
    ["UTF-16, big end first", () => Buffer.from(utf16).swap16()],
    ["gzip", () => inPieces(gzipSync(text))],
    ["chunks that end inside characters", () => inPieces(Buffer.from(text))],
  ])("with %s gives the same finding", async (_name, content) => {
    expect((await verifyText(content())).findings).toEqual((await verifyText(text)).findings);
  });

  test("a line in a legacy code page is a finding, and the rest is judged", async () => {
    const content = Buffer.from(lines(request(1, "borrow", ["é"]), request(2), reply(2, "x")), "latin1");
    expect(await found(content)).toEqual(["1 error syntax", "3 error result-value"]);
  });

  test("a compressed file that is cut short is refused", async () => {
    await expect(verifyText(gzipSync(text).subarray(0, 40))).rejects.toThrow("Cannot decompress calls");
  });
});

test("a line past the limit is a finding, and the rest is judged", async () => {
  const mebibyte = Buffer.alloc(2 ** 20, "x");
  const content = [...Array(65).fill(mebibyte), Buffer.from(lines("", sent, wrong))];
  expect(await found(content)).toEqual(["1 error syntax", "3 error result-value"]);
});

test("a record that holds no message is reported, and so is a recording with none", async () => {
  expect(
    await found(lines({ level: "info", method: "borrow", http: { method: "post", id: 1 } }, sent, reply())),
  ).toEqual(["1 warning unjudged"]);
  expect(await found("")).toEqual(["1 warning unjudged"]);
});

describe("HAR", () => {
  const base64 = (text) => Buffer.from(text).toString("base64");
  const post = (text, content, status = 200) => ({
    request: { method: "POST", postData: { text } },
    response: { status, content },
  });
  const har = (...entries) => ({ log: { version: "1.2", entries } });
  const frame = (type, message, opcode = 1) => ({
    type,
    opcode,
    data: typeof message === "string" ? message : JSON.stringify(message),
  });

  test.each([pretty, JSON.stringify])(
    "bodies are judged, each with its own reply, and other entries are counted",
    async (write) => {
      const page = { request: { method: "GET" }, response: { status: 200, content: { text: "<html>" } } };
      const text = write(
        har(
          page,
          post('{"event":"click"}', { text: "ok" }),
          post(sentText, { text: wrongText }),
          post(sentText, { text: base64(wrongText), encoding: "base64" }),
          post(sentText, { size: 40 }),
          post(sentText, { text: "<html>Bad Gateway" }, 502),
          { request: { method: "POST", bodySize: 60 }, response: { status: 200, content: {} } },
        ),
      );
      const { findings, summary } = await verifyText(text);
      expect(findings.map(({ rule }) => rule)).toEqual([
        "result-value",
        "result-value",
        "reply-missing",
        "reply-missing",
        "unjudged",
      ]);
      expect(textAt(text, findings[0])).toMatch(/^\\"wrong/);
      expect(textAt(text, findings[1])).toMatch(/^"eyJ/);
      expect(findings[3].message).toContain("502");
      expect(summary).toMatchObject({ calls: 4, skippedEntries: 2 });
    },
  );

  test("the messages of a WebSocket are paired, around what the service sends by itself", async () => {
    const _webSocketMessages = [
      frame("send", sent),
      frame("receive", "ping"),
      frame("receive", { jsonrpc: "2.0", method: "shelved", params: {} }),
      frame("receive", request(1, "whoAreYou")),
      frame("send", reply(1, "a client")),
      frame("receive", base64(wrongText), 2),
    ];
    const { findings } = await verifyText(pretty(har({ request: { method: "GET" }, _webSocketMessages })));
    expect(findings.map(({ rule }) => rule)).toEqual(["unjudged", "unjudged", "unjudged", "result-value"]);
  });

  test("one that is cut short is an error", async () => {
    const { findings } = await verifyText(pretty(har(post(sentText, {}))).slice(0, -10));
    expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { message: expect.stringContaining("cut short") },
    ]);
  });
});
