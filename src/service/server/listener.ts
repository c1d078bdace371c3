import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import { type AddressInfo, isIPv6, type Socket } from "node:net";
import { JobError, messageOf } from "../../report/job-error.js";
import type { WebSockets } from "./web-sockets.js";

export interface Listener {
  /** `host:port`, as a client on this machine writes it in a URL. */
  authority: string;
  /** Takes no more connections, and resolves when the last has ended. */
  close(): Promise<void>;
  /** Ends the connections that have no reply on its way. */
  hangUpIdle(): void;
  hangUpAll(): void;
}

const causes: Record<string, string> = {
  EADDRINUSE: "the port is in use",
  EACCES: "permission is denied",
  EADDRNOTAVAIL: "this machine does not have that address",
  ENOTFOUND: "the host is not known",
};

const wildcards: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

/** Opens one port, which speaks both transports. */
export async function listen(
  { host, port }: { host: string; port: number },
  onRequest: RequestListener,
  webSockets: WebSockets,
): Promise<Listener> {
  const sockets = new Set<Socket>();
  const busy = new WeakSet<object>();
  // Keep-alive probes find the clients that vanish without a word.
  const options = { keepAlive: true, keepAliveInitialDelay: 30_000, shouldUpgradeCallback: asksForWebSocket };
  const server = createServer(options, onRequest);
  server.on("connection", (socket) => {
    if (!sockets.has(socket)) {
      sockets.add(socket);
      socket.on("close", () => sockets.delete(socket));
    }
  });
  server.on("request", (request, response) => {
    const { socket } = request;
    request.on("end", () => response.writableEnded || busy.add(socket));
    response.on("finish", () => {
      busy.delete(socket);
      if (!server.listening) {
        socket.destroySoon();
      }
    });
  });
  server.on("upgrade", (request, socket, head) => {
    if (asksForWebSocket(request)) {
      busy.add(socket);
      webSockets.upgrade(request, socket, head);
    } else {
      // Node.js 20 does not ask `shouldUpgradeCallback`, so the request is read again without its offer.
      socket.unshift(Buffer.concat([headWithoutUpgrade(request), head]));
      server.emit("connection", socket);
    }
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new JobError(`Cannot listen on ${authorityOf(host, port)}: ${cause}.`);
  }
  function hangUp(chosen: Socket[]): void {
    for (const socket of chosen) {
      socket.destroy();
    }
  }
  return {
    authority: authorityOf(wildcards[host] ?? host, (server.address() as AddressInfo).port),
    close: () => new Promise((resolve) => server.close(() => resolve())),
    hangUpIdle: () => hangUp([...sockets].filter((socket) => !busy.has(socket))),
    hangUpAll: () => hangUp([...sockets]),
  };
}

/** Java's HttpClient and `curl --http2` offer an upgrade to HTTP/2, which a server is free to ignore. */
function asksForWebSocket({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === "websocket";
}

function headWithoutUpgrade({ method, url, httpVersion, headersDistinct }: IncomingMessage): Buffer {
  const { upgrade, ...kept } = headersDistinct;
  const lines = Object.entries(kept).flatMap(([name, values = []]) =>
    values.map((value) => `${name}: ${value}`),
  );
  return Buffer.from([`${method} ${url} HTTP/${httpVersion}`, ...lines, "", ""].join("\r\n"), "latin1");
}

function authorityOf(host: string, port: number): string {
  return isIPv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}
