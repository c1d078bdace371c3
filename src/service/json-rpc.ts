export const discoveryMethod = "rpc.discover";

/** The errors that the server gives. */
export const faults = {
  parse: { code: -32700, message: "Parse error" },
  invalidRequest: { code: -32600, message: "Invalid Request" },
  methodNotFound: { code: -32601, message: "Method not found" },
  invalidParams: { code: -32602, message: "Invalid params" },
  internal: { code: -32603, message: "Internal error" },
  toolFailed: { code: -32000, message: "The tool failed" },
  unavailable: { code: -32005, message: "Server unavailable" },
} as const;

export interface RpcErrorObject {
  code: number;
  message: string;
  data?: unknown;
}

/** An error that a service gave in reply to a call. */
export class RpcError extends Error {
  override readonly name = "RpcError";
  readonly code: number;
  readonly data: unknown;

  constructor({ code, message, data }: RpcErrorObject) {
    super(message);
    this.code = code;
    this.data = data;
  }
}
