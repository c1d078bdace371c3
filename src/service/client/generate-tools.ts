import { stringifyJson } from "../../json/exact-json.js";
import type { Json, JsonObject } from "../../json/json.js";
import { JobError } from "../../report/job-error.js";
import { ConnectionString } from "../connection-string.js";
import { discoveryMethod } from "../json-rpc.js";
import { Endpoint } from "./endpoint.js";
import { loadRemote, withPlainNumbers } from "./load-remote.js";
import { methodsOf } from "./methods.js";
import type { ConnectOptions, RpcClient } from "./options.js";
import { type RemoteDocument, readDocument } from "./read-document.js";
import { type Call, resultOf } from "./send.js";

/** A LangChain `DynamicStructuredTool`, described without LangChain's types, which not every project has. */
export interface GeneratedTool {
  name: string;
  description: string;
  schema: JsonObject;
  invoke(input: unknown, config?: object): Promise<unknown>;
}

interface ToolConfig {
  signal?: AbortSignal;
  toolCall?: { id?: string };
}

type CallService = (call: Call, signal?: AbortSignal) => Promise<unknown>;

// Model providers take a tool's name only if it has at most 64 of these characters.
const notInToolName = /[^\w-]/g;
const longestToolName = 64;

/**
 * One LangChain tool for each method of a service. For LangChain's own type, ask for it:
 * `generateTools<DynamicStructuredTool>(…)`.
 */
export async function generateTools<Generated extends { name: string } = GeneratedTool>(
  service: string | ConnectionString | RpcClient,
  options: ConnectOptions = {},
): Promise<Generated[]> {
  const { DynamicStructuredTool } = await importLangChain();
  const { call, source } = await connect(service, options);
  const { document, resolveRef } = await loadRemote(source);
  const methods = methodsOf(document, resolveRef);
  const nameOf = toolNamer(methods.map(({ name }) => name));
  const tools: unknown[] = methods.map(({ name: method, description, schema, isNotification, paramsFor }) => {
    async function func(input: unknown, _run: unknown, config: ToolConfig = {}): Promise<unknown> {
      config.signal?.throwIfAborted();
      const id = isNotification ? undefined : 1;
      const result = (await call({ method, params: paramsFor(input as Json), id }, config.signal)) ?? null;
      if (config.toolCall?.id) {
        // This is the content of a message to a model, where LangChain would take an array for content blocks.
        return typeof result === "string" ? result : stringifyJson(result as Json);
      }
      return withPlainNumbers(result);
    }
    const name = nameOf(method);
    return new DynamicStructuredTool({
      name,
      description,
      schema: withPlainNumbers(schema),
      func,
      verboseParsingErrors: true,
    });
  });
  return tools as Generated[];
}

async function importLangChain(): Promise<typeof import("@langchain/core/tools")> {
  try {
    return await import("@langchain/core/tools");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND") {
      throw new JobError('Generating tools needs LangChain. Run "npm install @langchain/core".', {
        cause: error,
      });
    }
    throw error;
  }
}

async function connect(
  service: string | ConnectionString | RpcClient,
  options: ConnectOptions,
): Promise<{ call: CallService; source: RemoteDocument }> {
  if (typeof service === "string" || service instanceof ConnectionString) {
    const endpoint = new Endpoint(service, options);
    const source = await readDocument(endpoint, { canBeFile: false });
    return { call: (call, signal) => resultOf(endpoint, call, signal), source };
  }
  const content = JSON.stringify((await service.request({ method: discoveryMethod, params: [] })) ?? null);
  return {
    call: ({ id, ...call }, signal) =>
      untilAborted(id === undefined ? service.notify(call) : service.request(call), signal),
    source: { file: discoveryMethod, url: "https://service.invalid/", content },
  };
}

/** A client cannot take a call back, so the caller only stops waiting. */
function untilAborted(result: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    Promise.resolve(result)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** A method whose name is fit for a tool keeps it, whichever other name is changed into the same. */
function toolNamer(methodNames: readonly string[]): (method: string) => string {
  const fit = (name: string): string => name.replace(notInToolName, "_").slice(0, longestToolName) || "_";
  const reserved = new Set(methodNames.filter((name) => fit(name) === name));
  const taken = new Set(reserved);
  return (method) => (reserved.delete(method) ? method : uniqueName(fit(method), taken, longestToolName));
}

/** Takes the name, or the first free one of `name_2`, `name_3` and so on. */
function uniqueName(name: string, taken: Set<string>, longest = Number.POSITIVE_INFINITY): string {
  let candidate = name;
  for (let count = 2; taken.has(candidate); count += 1) {
    const suffix = `_${count}`;
    candidate = name.slice(0, longest - suffix.length) + suffix;
  }
  taken.add(candidate);
  return candidate;
}
