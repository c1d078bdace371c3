// A registry and GitHub's token service on loopback. It has its own process, since the code under test
// waits for npm without yielding.
import { appendFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const [log] = process.argv.slice(2);
const shelf = {
  name: "shelf",
  "dist-tags": { latest: "1.0.0" },
  versions: { "1.0.0": { version: "1.0.0" } },
};

async function answer(request) {
  const token = request.headers.authorization?.replace("Bearer ", "");
  if (request.url.startsWith("/id-token")) {
    return [200, { value: "identity" }];
  }
  if (request.url.includes("/oidc/token/exchange/")) {
    return token === "identity" ? [200, { token: "short-lived" }] : [401, {}];
  }
  if (request.method !== "PUT") {
    return request.url === "/shelf" ? [200, shelf] : [404, {}];
  }
  const published = await json(request);
  if (token !== "valid" && token !== "short-lived") {
    return [401, { error: "The token has expired." }];
  }
  Object.assign(shelf.versions, published.versions);
  appendFileSync(log, `${JSON.stringify({ token, ...published["dist-tags"] })}\n`);
  return [200, {}];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}).listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
