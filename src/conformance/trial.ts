import { stringifyJson } from "../json/exact-json.js";
import type { Json } from "../json/json.js";
import { fileNameOf, filesOf } from "./case.js";
import type { FiledCase, ToolCase } from "./suite.js";

/** A case as a command meets it: files to write, and the one that each placeholder stands for. */
export interface Trial extends Pick<FiledCase, "requirement" | "description" | "source" | "expected"> {
  files: Map<string, string>;
  placeholders: Record<string, string>;
}

export function documentTrial(testCase: FiledCase): Trial {
  const { requirement, description, source, expected } = testCase;
  const placeholders = { "{}": fileNameOf(testCase) };
  return { requirement, description, source, expected, files: filesOf(testCase), placeholders };
}

export function callTrial({ requirement, description, source, expected, given }: ToolCase): Trial {
  const line = (arrow: string, text: Json | undefined, value: Json | undefined): string =>
    text === undefined && value === undefined ? "" : `${arrow} ${text ?? stringifyJson(value)}\n`;
  const calls = line(">>", given.requestText, given.request) + line("<<", given.replyText, given.reply);
  return {
    requirement,
    description,
    source,
    expected: expected === "valid" ? "valid" : "invalid",
    files: new Map([
      ["openrpc.json", stringifyJson(given.document, 2)],
      ["calls.io", calls],
    ]),
    placeholders: { "{}": "openrpc.json", "{calls}": "calls.io" },
  };
}
