import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { unescape as unescapePath } from "node:querystring";
import { JobError, messageOf } from "../../report/job-error.js";
import { html } from "../render/html.js";
import { type LiveSite, type LiveSiteOptions, watchSite } from "./live-site.js";

const eventsPath = "/.preview/events";

const mediaTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".ts": "text/plain; charset=utf-8",
};

export interface Preview {
  url: string;
  stop(): void;
}

/** Serves a site from memory, on loopback only, and tells open pages when it has changed. */
export async function startPreview(options: LiveSiteOptions & { port: number }): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  const live: LiveSite = await watchSite({
    ...options,
    onRebuild: (result) => {
      for (const listener of listeners) {
        announce(listener, live);
      }
      options.onRebuild(result);
    },
  });
  const server = createServer((request, response) => {
    answer(request, response, live, listeners).catch((error) => sendText(response, 500, messageOf(error)));
  });
  await once(server.listen(options.port, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
    live.stop();
    const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
    throw new JobError(`Cannot serve on port ${options.port}: ${cause}. Choose another with --port.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => {
      live.stop();
      server.close();
      server.closeAllConnections();
    },
  };
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  live: LiveSite,
  listeners: Set<ServerResponse>,
): Promise<void> {
  // Another site can point a name of its own at loopback, and so read an unpublished draft.
  if (!/^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/.test(request.headers.host ?? "")) {
    return sendText(response, 403, "The preview answers only as localhost.");
  }
  const [pathname = "/"] = (request.url ?? "/").split("?");
  if (pathname === eventsPath) {
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    listeners.add(response.on("close", () => listeners.delete(response)));
    return announce(response, live);
  }
  const path = unescapePath(pathname.slice(1));
  if (live.files.has(`${path}/index.html`)) {
    response.writeHead(302, { location: `${pathname}/` }).end();
    return;
  }
  const wanted = pathname.endsWith("/") ? `${path}index.html` : path;
  const file = live.files.has(wanted) ? wanted : "404.html";
  const extras = previewExtras(live);
  const made = await live.files.get(file)?.();
  const content = typeof made === "object" && "copyOf" in made ? readFileSync(made.copyOf) : made;
  const type = mediaTypes[extname(file)] ?? `image/${extname(file).slice(1).toLowerCase()}`;
  response.writeHead(file === wanted ? 200 : 404, { "content-type": type, "cache-control": "no-store" });
  response.end(
    file.endsWith(".html") ? String(content).replace("</main>", () => `${extras}</main>`) : content,
  );
}

function announce(listener: ServerResponse, { revision }: LiveSite): void {
  listener.write(`data: ${revision}\n\n`);
}

/** A page knows its own revision, so that it also catches a save made while it was loading. */
function previewExtras({ report, revision }: LiveSite): string {
  const faults = report && html`<pre class="preview-report" role="alert" tabindex="0">${report}</pre>`;
  return html`${faults}<script>
new EventSource("${eventsPath}").onmessage = (event) => event.data === "${revision}" || location.reload();
</script>`.source;
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}
