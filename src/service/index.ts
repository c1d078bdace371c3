export { JobError } from "../report/job-error.js";
export { type DiscoverOptions, discover } from "./client/discover.js";
export { type GeneratedTool, generateTools } from "./client/generate-tools.js";
export type { ConnectOptions, RpcClient } from "./client/options.js";
export { ConnectionString } from "./connection-string.js";
export { RpcError } from "./json-rpc.js";
export type { ServerLimits, ToolServerOptions } from "./server/settings.js";
export type { Tool } from "./server/tool.js";
export { type Service, ToolServer } from "./server/tool-server.js";
