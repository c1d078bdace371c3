import type { Json } from "../json/json.js";
import { toJson } from "../text/json-text.js";

/** One item of a file in `conformance/`. docs/conformance.md describes the fields. */
export interface ConformanceCase {
  /** The anchor of the requirement in the specification. */
  requirement: string;
  description: string;
  expected: "valid" | "invalid";
  /** The document is valid, but departs from the requirement, which is a SHOULD. */
  warns?: true;
  /** The case needs a feature that a tool is free to lack, so it counts in no score. */
  optional?: true;
  document?: Json;
  /** In place of `document`, where the fault does not survive parsing. */
  text?: string;
  /** By default, `openrpc.json`. */
  fileName?: string;
  /** The files that the document refers to, by their paths from its folder. */
  files?: Record<string, Json>;
}

export function fileNameOf({ fileName }: ConformanceCase): string {
  return fileName ?? "openrpc.json";
}

/** The text of each file of a case, by its path. */
export function filesOf(testCase: ConformanceCase): Map<string, string> {
  const others = Object.entries(testCase.files ?? {}).map(([path, value]) => [path, toJson(value)] as const);
  return new Map([[fileNameOf(testCase), testCase.text ?? toJson(testCase.document)], ...others]);
}
