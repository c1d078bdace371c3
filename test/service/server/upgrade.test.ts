import { connect } from "node:net";
import { expect, test } from "vitest";
import { add, call, post, serve } from "../support.js";

// What Java's HttpClient and `curl --http2` send.
const headers = {
  connection: "Upgrade, HTTP2-Settings",
  upgrade: "h2c",
  "http2-settings": "AAMAAABkAAQAoAAAAAIAAAAA",
};

test.each([0, 200_000])(
  "a POST that offers HTTP/2 is answered, with %i bytes of padding",
  async (padding) => {
    const { httpUrl } = await serve([add]);
    const body = " ".repeat(padding) + JSON.stringify(call("add", { a: 1, b: 2 }));
    expect(await post(httpUrl, body, { headers })).toMatchObject({ status: 200, json: { result: 3 } });
  },
);

test("the offer opens no way round the check of the origin", async () => {
  const { httpUrl } = await serve([add]);
  const foreign = { ...headers, origin: "https://other.example" };
  expect((await post(httpUrl, call("add", { a: 1, b: 2 }), { headers: foreign })).status).toBe(403);
});

test("one connection can make the offer again and again", async () => {
  const { httpUrl } = await serve([add]);
  const socket = connect(Number(new URL(httpUrl).port), "127.0.0.1");
  const body = JSON.stringify(call("add", { a: 1, b: 2 }));
  const head = "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nUpgrade: h2c\r\n";
  const request = (connection) =>
    `${head}Connection: ${connection}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
  let received = "";
  let sent = 1;
  socket.write(request("Upgrade"));
  for await (const chunk of socket) {
    received += chunk;
    if (received.split('"result":3').length > sent && sent < 15) {
      sent += 1;
      socket.write(request(sent < 15 ? "Upgrade" : "Upgrade, close"));
    }
  }
  expect(received.match(/200 OK/g)).toHaveLength(15);
});
