import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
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
  const server = createServer({ keepAlive: true, keepAliveInitialDelay: 30_000 }, onRequest);
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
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
    busy.add(socket);
    webSockets.upgrade(request, socket, head);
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

function authorityOf(host: string, port: number): string {
  return isIPv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}
