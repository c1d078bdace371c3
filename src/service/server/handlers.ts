import { isJsonObject, type Json, type JsonObject } from "../../json/json.js";
import { faults } from "../json-rpc.js";
import { inputParam } from "../tool-input.js";
import type { CallResult, Handler } from "./dispatcher.js";
import type { ToolInput } from "./input.js";
import type { Params } from "./request.js";
import { isLangChainTool } from "./tool.js";
import type { Detail } from "./validators.js";

const mostDetails = 100;

export function discoveryHandler(document: JsonObject): Handler {
  return async (params) => {
    const isEmpty = Object.keys(params ?? {}).length === 0;
    return isEmpty ? { result: document } : invalid([{ path: [], message: "Expected no parameters" }]);
  };
}

export function toolHandler(input: ToolInput): Handler {
  return async (params) => {
    if (Array.isArray(params) && params.length > 1) {
      return invalid([{ path: [], message: "Expected one parameter, the tool's input" }]);
    }
    let details: Detail[] = [];
    for (const sent of readingsOf(params, input)) {
      const verdict = await input.validate(sent);
      if ("value" in verdict) {
        return invoke(input, sent, verdict.value);
      }
      details = verdict.details;
    }
    return invalid(details);
  };
}

/** By name, `params` is `{"input": …}` or the input itself. Only a tool with a field of that name has both. */
function readingsOf(params: Params, { hasFieldNamedInput }: ToolInput): Json[] {
  if (params === undefined || Array.isArray(params)) {
    return params?.length ? params : [{}];
  }
  const named = params[inputParam];
  if (named === undefined || Object.keys(params).length > 1) {
    return [params];
  }
  return hasFieldNamedInput ? [named, params] : [named];
}

async function invoke({ tool }: ToolInput, sent: Json, parsed: unknown): Promise<CallResult> {
  if (!isLangChainTool(tool)) {
    return { result: await tool.invoke(parsed as never) };
  }
  // LangChain would take this for an envelope, and run the tool on its unchecked `args`.
  if (isJsonObject(sent) && sent.type === "tool_call") {
    return invalid([{ path: ["type"], message: 'LangChain reserves the value "tool_call"' }]);
  }
  // Such a tool parses its input itself, and a transform must not run on its own output.
  return { result: await tool.invoke(sent as never) };
}

/** The log gets no details, since they can quote a value. */
function invalid(details: Detail[]): CallResult {
  return { error: { ...faults.invalidParams, data: { details: details.slice(0, mostDetails) } } };
}
