import type { JsonObject } from "../../json/json.js";
import { JobError } from "../../report/job-error.js";
import { discoveryMethod } from "../json-rpc.js";
import { Dispatcher } from "./dispatcher.js";
import { describeService } from "./document.js";
import { discoveryHandler, toolHandler } from "./handlers.js";
import { httpListener } from "./http.js";
import { readToolInputs } from "./input.js";
import { type Listener, listen } from "./listener.js";
import { createLog, type Log } from "./log.js";
import { type Settings, settle, type ToolServerOptions } from "./settings.js";
import { checkTools, type Tool } from "./tool.js";
import { WebSockets } from "./web-sockets.js";

/** Where a server listens, and what `rpc.discover` returns. */
export interface Service {
  httpUrl: string;
  wsUrl: string;
  document: JsonObject;
}

interface Running {
  service: Service;
  dispatcher: Dispatcher;
  webSockets: WebSockets;
  listeners: Listener[];
}

/** Serves a list of tools as JSON-RPC 2.0 methods, over HTTP and WebSocket. */
export class ToolServer {
  private readonly settings: Settings;
  private readonly log: Log;
  private starting?: Promise<Running>;
  private running?: Running;
  private stopping?: Promise<void>;

  constructor(
    private readonly tools: readonly Tool[],
    private readonly options: ToolServerOptions = {},
  ) {
    this.settings = settle(options);
    this.log = createLog(options.log);
  }

  /** Resolves when both ports are open. When it fails, neither is. */
  async start(): Promise<Service> {
    if (this.starting) {
      throw new JobError("The server is already started.");
    }
    this.starting = this.open();
    try {
      this.running = await this.starting;
      return this.running.service;
    } catch (error) {
      this.starting = undefined;
      throw error;
    }
  }

  /** Sends a notification to every WebSocket client. */
  notify(method: string, params?: object): void {
    this.running?.webSockets.broadcast(JSON.stringify({ jsonrpc: "2.0", method, params }));
  }

  /** Takes no more calls, answers those in flight, and closes every connection. */
  stop(): Promise<void> {
    this.stopping ??= this.close().finally(() => {
      this.stopping = undefined;
    });
    return this.stopping;
  }

  private async open(): Promise<Running> {
    const { settings, log } = this;
    checkTools(this.tools);
    const { inputs, schemas } = await readToolInputs(this.tools);
    const handlers = new Map(inputs.map((input) => [input.tool.name, toolHandler(input)]));
    const dispatcher = new Dispatcher(handlers, settings.limits, log);
    const webSockets = new WebSockets(dispatcher, settings, log);
    const [http, ws] = await listenOnBoth(settings, (port) =>
      listen({ host: settings.host, port }, httpListener(dispatcher, settings, log), webSockets),
    );
    const urls = { httpUrl: `http://${http.authority}/`, wsUrl: `ws://${ws.authority}/` };
    const document = describeService(inputs, schemas, { ...this.options, ...urls });
    handlers.set(discoveryMethod, discoveryHandler(document));
    return { service: { ...urls, document }, dispatcher, webSockets, listeners: [...new Set([http, ws])] };
  }

  private async close(): Promise<void> {
    const running = await this.starting?.catch(() => undefined);
    if (!running) {
      return;
    }
    const { stopMilliseconds } = this.settings.limits;
    await new Promise<void>((resolve) => {
      const deadline = setTimeout(() => {
        this.log(`The connections are cut: not every call was answered within ${stopMilliseconds}ms.`);
        resolve();
      }, stopMilliseconds);
      finishCalls(running).then(() => resolve(clearTimeout(deadline)));
    });
    for (const listener of running.listeners) {
      listener.hangUpAll();
    }
    this.starting = undefined;
    this.running = undefined;
  }
}

async function listenOnBoth(
  { port, wsPort }: Settings,
  listenOn: (port: number) => Promise<Listener>,
): Promise<[Listener, Listener]> {
  const http = await listenOn(port);
  try {
    return [http, wsPort === port && port !== 0 ? http : await listenOn(wsPort)];
  } catch (error) {
    http.hangUpAll();
    await http.close();
    throw error;
  }
}

async function finishCalls({ dispatcher, webSockets, listeners }: Running): Promise<void> {
  const closed = listeners.map((listener) => listener.close());
  await dispatcher.drain();
  webSockets.close();
  for (const listener of listeners) {
    listener.hangUpIdle();
  }
  await Promise.all(closed);
}
