export interface ConnectOptions {
  /** Sent with each HTTP request and each WebSocket handshake. */
  headers?: Record<string, string>;
  /** For a whole discovery or a whole call. By default, 10 seconds. */
  timeoutMilliseconds?: number;
  /** Of a reply. By default, 64 MiB. */
  maxBytes?: number;
}

/** What is used of a `Client` from `@open-rpc/client-js`. */
export interface RpcClient {
  request(call: { method: string; params?: object }): Promise<unknown>;
  notify(call: { method: string; params?: object }): Promise<unknown>;
}
