import type { JsonObject, JsonSchema } from "../../json/json.js";
import { inputMark, inputParam } from "../tool-input.js";

export interface DocumentOptions {
  /** Fields of the document's Info Object. */
  info?: { title?: string; version?: string; description?: string; [field: string]: unknown };
  /** The document's Server Objects. By default, the two addresses that the server listens on. */
  servers?: readonly { name: string; url: string; [field: string]: unknown }[];
}

interface Described {
  tool: { name: string; description: string };
  schema: JsonSchema;
}

// The document uses nothing newer, and the tools that know only the 1.3 line refuse a later version.
const formatVersion = "1.3.2";

export function describeService(
  inputs: readonly Described[],
  schemas: JsonObject,
  { info, servers, httpUrl, wsUrl }: DocumentOptions & { httpUrl: string; wsUrl: string },
): JsonObject {
  const document = {
    openrpc: formatVersion,
    info: { ...info, title: info?.title ?? "Tools", version: info?.version ?? "0.0.0" },
    servers: servers ?? [
      { name: "HTTP", url: httpUrl },
      { name: "WebSocket", url: wsUrl },
    ],
    methods: inputs.map(describeMethod),
    components: Object.keys(schemas).length > 0 ? { schemas } : undefined,
  };
  return JSON.parse(JSON.stringify(document));
}

function describeMethod({ tool, schema }: Described): JsonObject {
  return {
    name: tool.name,
    description: tool.description,
    params: [{ name: inputParam, required: true, schema, [inputMark]: true }],
    result: { name: "result", schema: {} },
  };
}
