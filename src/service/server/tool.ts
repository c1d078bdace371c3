import { JobError } from "../../report/job-error.js";

/** What the server exposes as a method. LangChain's structured tools fit as they are. */
export interface Tool {
  name: string;
  description: string;
  /** Of the input: a Zod 3 schema, a Zod 4 schema or a JSON Schema. */
  schema: object | boolean;
  invoke(input: never): unknown;
}

/** Checks a list that can come from a module without types. */
export function checkTools(tools: unknown): asserts tools is readonly Tool[] {
  if (!Array.isArray(tools)) {
    throw new JobError("The tools have to be an array.");
  }
  const names = new Set<string>();
  for (const [index, tool] of tools.entries()) {
    const lack = lackOf(tool ?? {});
    if (lack) {
      const name = tool?.name ? ` ("${tool.name}")` : "";
      throw new JobError(`Tool ${index + 1}${name} needs ${lack}.`);
    }
    if (names.has(tool.name)) {
      throw new JobError(`Two tools are named "${tool.name}". Each method needs a name of its own.`);
    }
    names.add(tool.name);
  }
}

function lackOf({ name, description, schema, invoke }: Partial<Tool>): string | undefined {
  if (typeof name !== "string" || name === "") {
    return "a name";
  }
  if (name.startsWith("rpc.")) {
    return 'another name: JSON-RPC reserves those that start with "rpc."';
  }
  if (typeof description !== "string") {
    return "a description";
  }
  if (schema === undefined || schema === null) {
    return "a schema";
  }
  return typeof invoke === "function" ? undefined : "an invoke function";
}

export function isLangChainTool(tool: Tool): boolean {
  return "lc_namespace" in tool;
}
