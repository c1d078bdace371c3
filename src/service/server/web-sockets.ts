import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import { refusalOf } from "./access.js";
import type { Dispatcher } from "./dispatcher.js";
import type { Log } from "./log.js";
import type { Settings } from "./settings.js";

const goingAway = 1001;

/** The server's WebSocket clients. */
export class WebSockets {
  private readonly server: WebSocketServer;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.server = new WebSocketServer({
      noServer: true,
      maxPayload: settings.limits.bodyBytes,
      // One message a turn of the event loop, so that a client's burst does not shut the others out.
      allowSynchronousEvents: false,
      verifyClient: ({ req }, decide) => {
        const refusal = refusalOf(req.headers, settings);
        if (refusal) {
          log("ws", "-", "403", refusal);
        }
        decide(!refusal, 403, refusal, { "Content-Type": "text/plain" });
      },
    });
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.server.handleUpgrade(request, socket, head, (client) => {
      client.on("error", (error) => this.log("ws", "-", `The connection is closed: ${error.message}`));
      client.on("message", (message: Buffer) => {
        this.dispatcher.receive(message, "ws", (reply) => reply && this.send(client, reply));
      });
    });
  }

  broadcast(message: string): void {
    for (const client of this.server.clients) {
      this.send(client, message);
    }
  }

  /** Each client gets what is still queued for it, then the closing frame. */
  close(): void {
    this.server.close();
    for (const client of this.server.clients) {
      client.close(goingAway, "The server is stopping.");
    }
  }

  private send(client: WebSocket, message: string): void {
    if (client.readyState !== client.OPEN) {
      return;
    }
    if (client.bufferedAmount > this.settings.limits.unreadBytes) {
      this.log("ws", "-", "The connection is closed: the client does not read its replies.");
      client.terminate();
      return;
    }
    client.send(message);
  }
}
