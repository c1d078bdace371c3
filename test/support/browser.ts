import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => names.map((name) => join(folder, name)));

/** `CHROMIUM_PATH`, or the first such browser on the PATH. */
export const chromiumPath = [process.env.CHROMIUM_PATH ?? "", ...onPath].find((path) => existsSync(path));

if (!chromiumPath) {
  console.warn("The browser tests are skipped: no Chromium was found. Install it, or set CHROMIUM_PATH.");
}

export function launchChromium() {
  return chromium.launch({ executablePath: chromiumPath });
}

const mediaTypes: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves a folder under a path prefix, as the plainest static host does: a folder's address is not redirected. */
export async function serveUnderPrefix(folder: string) {
  const prefix = "/some/prefix/";
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const path = join(folder, pathname.slice(prefix.length));
    const exists = pathname.startsWith(prefix) && existsSync(path);
    const found = exists && statSync(path).isDirectory() ? join(path, "index.html") : path;
    const file = exists ? found : join(folder, "404.html");
    response.writeHead(exists ? 200 : 404, { "content-type": mediaTypes[extname(file)] ?? "text/plain" });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    close: () => server.close(),
  };
}
